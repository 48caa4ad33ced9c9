import { join } from "node:path";
import { FormatError } from "../format/diagnostics.js";
import { Difference } from "../format/difference.js";
import { MAX_SIZE, TOO_LARGE } from "../format/format.js";
import { CONFIG_FILE, type ConfigChoice, Configs } from "../workspace/config/configs.js";
import { decode, encode } from "../workspace/files/encoding.js";
import { FileError, UserError, causeOf } from "../workspace/files/file-error.js";
import { IGNORE_FILE, IgnoreRules, forgiving } from "../workspace/search/ignore-rules.js";
import {
  foldersAbove,
  isInside,
  isP4File,
  isRepositoryRoot,
  repositoryRoot,
} from "../workspace/files/paths.js";
import { type ReadSettings, readBytes } from "../workspace/files/read.js";
import type { Snapshot } from "../workspace/files/snapshot.js";
import { WorkingTree } from "../workspace/files/working-tree.js";
import { writeSafely } from "../workspace/files/write.js";
import type { ResultCache } from "./cache/result-cache.js";
import { formatChange } from "./changed-lines.js";
import { type Claim, formatSource } from "./format-source.js";
import {
  type Failed,
  type Formatted,
  type Ignored,
  type Job,
  type Outcome,
  pathsOf,
} from "./job.js";
import { reasonOfKind, standInReason } from "./not-p4/placeholder-files.js";

export type { Failed, Formatted, Ignored, Job, Outcome };

export interface RunSettings extends ConfigChoice {
  readonly cwd: string;
  readonly strict: boolean;
  /** Whether nothing is asked of a file but its status and its warnings. */
  readonly onlyCompares?: boolean;
  /** Where files, configs and ignore files come from. By default, the working tree. */
  readonly snapshot?: Snapshot;
  /** Reads configs and ignore files instead of the snapshot. */
  readonly read?: ReadSettings;
}

export const IGNORED_REASON = `a ${IGNORE_FILE} names it`;

/** For a job of the working tree. */
export const contentOf = (job: Job): Buffer => job.content?.() ?? readBytes(job.path);

export const formattedBytes = ({ result, source }: Formatted): Buffer =>
  encode(result.text, source.encoding);

/** Files in, outcomes out, for every front end. It reads each config and ignore file once. */
export class Runner {
  readonly snapshot: Snapshot;
  readonly configs: Configs;
  readonly ignored: IgnoreRules;

  /** @throws {FileError} if a config is named and cannot be used. */
  constructor(readonly settings: RunSettings) {
    this.snapshot = settings.snapshot ?? new WorkingTree();
    const read = settings.read ?? this.snapshot.readSettings;
    this.configs = new Configs(settings, read);
    // The current repository's rules also cover its submodules.
    const root = repositoryRoot(settings.cwd);
    const isTop = (folder: string): boolean =>
      root !== undefined && isInside(root, folder) ? folder === root : isRepositoryRoot(folder);
    this.ignored = new IgnoreRules({ fileName: IGNORE_FILE, read: forgiving(read), isTop });
  }

  /** Whether the name ends in `.p4`, or in one of its config's `extensions`. */
  isCalledP4(path: string): boolean {
    if (isP4File(path)) return true;
    const extensions = this.configs.extensionsFor(path);
    return extensions.some((extension) => path.toLowerCase().endsWith(extension));
  }

  /** Has the snapshot fetch, in bulk, the settings above `paths` and the P4 files among them. */
  preload(paths: readonly string[]): void {
    const settings = foldersAbove(paths).flatMap((folder) =>
      [CONFIG_FILE, IGNORE_FILE].map((name) => join(folder, name)),
    );
    this.snapshot.preload([...settings, ...paths.filter(isP4File)]);
    this.snapshot.preload(paths.filter((path) => this.isCalledP4(path)));
  }

  /** Never throws, so that one file cannot stop the others. */
  check(job: Job, cache?: ResultCache): Outcome {
    try {
      return this.skipUnread(job) ?? this.format(job, cache);
    } catch (error) {
      return failed(job, error);
    }
  }

  /** Like `check`, but also writes a changed file, if the disk still holds what was judged. */
  fix(job: Job, cache?: ResultCache): Outcome {
    const outcome = this.check(job, cache);
    if (outcome.status !== "changed") return outcome;
    try {
      writeSafely(job.path, formattedBytes(outcome), outcome.bytes);
      return outcome;
    } catch (error) {
      return failed(job, error);
    }
  }

  private skipUnread(job: Job): Ignored | undefined {
    const isIgnored = (): boolean => pathsOf(job).some((path) => this.ignored.ignoresFile(path));
    if (job.skipReason !== undefined || isIgnored()) {
      return { status: "ignored", job, reason: job.skipReason ?? IGNORED_REASON, isStandIn: false };
    }
    const found = job.content || job.kind === "file" ? "file" : this.snapshot.kindOf(job.path);
    const reason = reasonOfKind(found);
    return reason === undefined ? undefined : standIn(job, reason);
  }

  private format(job: Job, cache: ResultCache | undefined): Formatted | Ignored {
    const { path, linkedPath } = job;
    const options = this.configs.optionsFor(path, linkedPath);
    const bytes = job.content?.() ?? this.snapshot.read(path);
    if (bytes.length > MAX_SIZE) throw new FileError(path, TOO_LARGE);
    const reason = standInReason(path, bytes, job.kind);
    if (reason !== undefined) return standIn(job, reason);

    const source = decode(bytes, path);
    const claim = this.claimOf(job);
    // Without a claim, the verdict depends on the file's name too.
    const cached = claim === "none" ? undefined : cache?.entryFor(bytes, options, claim);
    if (cached?.language) {
      const result = { text: source.text, edits: [], warnings: [], language: cached.language };
      return { status: "unchanged", job, bytes, source, result };
    }

    const { strict, onlyCompares } = this.settings;
    const claimed = { ...source, path, claim };
    const result = job.change
      ? formatChange(claimed, job.change(), options, strict)
      : formatSource(claimed, options, { strict, onlyCompares, ranges: job.ranges?.() });
    const status =
      result instanceof Difference || result.text !== source.text ? "changed" : "unchanged";
    if (status === "unchanged" && !job.change && !job.ranges && result.warnings.length === 0) {
      cached?.markFormatted(result.language);
    }
    return { status, job, bytes, source, result };
  }

  private claimOf(job: Job): Claim {
    if (this.settings.flags?.language !== undefined) return "user";
    return job.isP4 || pathsOf(job).some((path) => this.isCalledP4(path)) ? "name" : "none";
  }
}

function standIn(job: Job, reason: string): Ignored {
  return { status: "ignored", job, reason, isStandIn: true };
}

export function failed(job: Job, error: unknown): Failed {
  return { status: "failed", job, error: toFileError(job.path, error) };
}

function toFileError(path: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  if (error instanceof FormatError) return new FileError(path, error.message, error);
  if (error instanceof UserError) return new FileError(path, error.message);
  return new FileError(path, `internal error: ${causeOf(error)}; please report this`);
}
