import { FormatError } from "../format/diagnostics.js";
import { type FormatResult, MAX_SIZE, TOO_LARGE, formatWith } from "../format/format.js";
import type { LineRange } from "../format/ranges.js";
import { type ConfigChoice, Configs } from "../workspace/config.js";
import { type Decoded, decode, encode } from "../workspace/encoding.js";
import { FileError, UserError, causeOf } from "../workspace/file-error.js";
import { IGNORE_FILE, IgnoreRules } from "../workspace/ignore-rules.js";
import { isInside, isRepositoryRoot, repositoryRoot } from "../workspace/paths.js";
import { type ReadSettings, readBytes, readSettings } from "../workspace/read.js";
import { writeSafely } from "../workspace/write.js";

export interface RunSettings extends ConfigChoice {
  readonly cwd: string;
  readonly strict: boolean;
  readonly read?: ReadSettings;
}

export interface Job {
  /** Absolute. It decides the config and ignore rules, even if the content comes from elsewhere. */
  readonly path: string;
  /** What reports call the file. */
  readonly name: string;
  /** Instead of what is at `path`. */
  readonly content?: () => Buffer;
  readonly ranges?: () => readonly LineRange[];
}

export interface Formatted {
  readonly status: "unchanged" | "changed";
  readonly job: Job;
  readonly bytes: Buffer;
  readonly source: Decoded;
  readonly result: FormatResult;
}

export interface Failed {
  readonly status: "failed";
  readonly job: Job;
  readonly error: FileError;
}

export type Outcome = Formatted | Failed | { readonly status: "ignored"; readonly job: Job };

export const contentOf = (job: Job): Buffer => job.content?.() ?? readBytes(job.path);

export const formattedBytes = ({ result, source }: Formatted): Buffer =>
  encode(result.text, source.encoding);

/** Files in, outcomes out. The command, the hooks and the Action all go through it. */
export class Runner {
  readonly configs: Configs;
  readonly ignored: IgnoreRules;
  readonly read: ReadSettings;

  constructor(readonly settings: RunSettings) {
    this.read = settings.read ?? readSettings;
    this.configs = new Configs(settings, this.read);
    // The current repository's rules also cover its submodules.
    const root = repositoryRoot(settings.cwd);
    const isTop = (folder: string): boolean =>
      root !== undefined && isInside(root, folder) ? folder === root : isRepositoryRoot(folder);
    this.ignored = new IgnoreRules({ fileName: IGNORE_FILE, read: this.read, isTop });
  }

  /** Never throws, so that one file cannot stop the others. */
  check(job: Job): Outcome {
    try {
      return this.ignored.ignoresFile(job.path) ? { status: "ignored", job } : this.format(job);
    } catch (error) {
      return failed(job, error);
    }
  }

  /** Like `check`, but also writes a changed file back. */
  fix(job: Job): Outcome {
    const outcome = this.check(job);
    if (outcome.status !== "changed") return outcome;
    try {
      writeSafely(job.path, formattedBytes(outcome), outcome.bytes);
      return outcome;
    } catch (error) {
      return failed(job, error);
    }
  }

  private format(job: Job): Formatted {
    const options = this.configs.optionsFor(job.path);
    const bytes = contentOf(job);
    if (bytes.length > MAX_SIZE) throw new FileError(job.path, TOO_LARGE);
    const source = decode(bytes, job.path);
    const request = { strict: this.settings.strict, ranges: job.ranges?.() };
    const result = formatWith(source.text, options, request);
    return {
      status: result.text === source.text ? "unchanged" : "changed",
      job,
      bytes,
      source,
      result,
    };
  }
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
