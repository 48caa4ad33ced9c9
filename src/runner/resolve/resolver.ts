// Merges an unmerged file again, formatted. It overwrites only what git wrote.

import { dirname, join } from "node:path";
import type { Diagnostic } from "../../format/diagnostics.js";
import { plainText } from "../../format/line-ends.js";
import { decode } from "../../workspace/files/encoding.js";
import { isInside } from "../../workspace/files/paths.js";
import { writeSafely } from "../../workspace/files/write.js";
import {
  type Versions,
  conflictsIn,
  mapVersions,
  mergeTexts,
} from "../../workspace/git/merge-file.js";
import type { Repository } from "../../workspace/git/repository.js";
import { type UnmergedFile, markResolved, readStages } from "../../workspace/git/stopped-merge.js";
import type { StoredSnapshot } from "../../workspace/git/stored-snapshot.js";
import { IGNORE_FILE } from "../../workspace/search/ignore-rules.js";
import { type Formatted, type Runner, formattedBytes } from "../runner.js";
import { mergeFormatted } from "./merge-formatted.js";
import { inForm, mergedForm } from "./text-form.js";

export type Resolution =
  | { readonly status: "resolved"; readonly warnings: readonly Diagnostic[] }
  | { readonly status: "conflicted"; readonly conflicts: number }
  | { readonly status: "edited" }
  /** The reason ends the sentence "Left alone, because …". */
  | { readonly status: "left"; readonly reason: string };

const VERSION_NAMES = ["the sides' common base", "our side", "their side"];

class Obstacle extends Error {}

export class Resolver {
  /** The files as git wrote them, if it has noted that. `git am` and older gits do not. */
  private readonly asWritten: StoredSnapshot | undefined;

  constructor(
    private readonly repository: Repository,
    private readonly runner: Runner,
    private readonly unmerged: readonly UnmergedFile[],
  ) {
    const tree = repository.git.idOf("AUTO_MERGE");
    this.asWritten = tree === undefined ? undefined : repository.commit(tree);
  }

  /** @throws {UserError} if git, the disk or a config fails. */
  resolve(file: UnmergedFile): Resolution {
    try {
      this.requireMergeable(file);
      return this.merge(file);
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      return { status: "left", reason: error.message };
    }
  }

  private requireMergeable({ path, stages }: UnmergedFile): void {
    const { configs, snapshot } = this.runner;
    const applies = (settings: string): boolean =>
      settings === configs.sourceFor(path) ||
      (settings === join(dirname(settings), IGNORE_FILE) && isInside(dirname(settings), path));
    const undecided = this.unmerged.find(
      ({ path }) => applies(path) && conflictsIn(plainText(snapshot.readSettings(path) ?? "")),
    );
    if (undecided) throw new Obstacle(`${undecided.name} has a conflict; resolve that first`);
    if (!stages[1] || !stages[2]) throw new Obstacle("one side deleted or moved it");
    if (stages.some((stage) => stage && stage.kind !== "file")) {
      throw new Obstacle("it is a link or a submodule on one side");
    }
    if (snapshot.kindOf(path) !== "file") throw new Obstacle("it is not in the working tree");
  }

  private merge(file: UnmergedFile): Resolution {
    const { path } = file;
    const { git } = this.repository;
    const options = this.runner.configs.optionsFor(path);
    const versions = mapVersions(readStages(git, file), (bytes, i) =>
      this.format(file, bytes, VERSION_NAMES[i]),
    );
    const form = mergedForm(
      mapVersions(versions, ({ source, result }) => ({ ...source, text: result.text })),
    );
    if (!form) throw new Obstacle("its two sides have no encoding in common");

    const current = this.runner.snapshot.read(path);
    const markers = conflictsIn(textOf(current, path))?.markers;
    const isUntouched = this.isAsGitWrote(path, current, versions);
    // Git takes UTF-16 for binary. Other files lack markers for a reason, such as a moved folder.
    if (isUntouched && !markers && !current.includes(0)) {
      throw new Obstacle("git marked no conflict in its text; see git status");
    }

    const texts = mapVersions(versions, ({ source }) => plainText(source.text));
    const { text, hasConflicts } = mergeFormatted(git, texts, options, markers);
    const merged = inForm(text, form);
    const clean = hasConflicts ? undefined : this.format(file, merged, "the merged text");
    const bytes = clean ? formattedBytes(clean) : merged;
    // An earlier run, or git's rerere, may have put the result there.
    if (!bytes.equals(current)) {
      if (!isUntouched) return { status: "edited" };
      writeSafely(path, bytes, current);
    }
    if (!clean) return { status: "conflicted", conflicts: conflictsIn(text)?.bases.length ?? 1 };
    markResolved(git, file);
    return { status: "resolved", warnings: this.format(file, bytes, "the result").result.warnings };
  }

  private format({ path, name }: UnmergedFile, bytes: Buffer, what: string): Formatted {
    const outcome = this.runner.check({ path, name, content: () => bytes });
    if (outcome.status === "ignored") throw new Obstacle(outcome.reason);
    if (outcome.status !== "failed") return outcome;
    const { message, place } = outcome.error;
    throw new Obstacle(
      `${what} cannot be formatted (${place ? `line ${place.line}: ` : ""}${message})`,
    );
  }

  private isAsGitWrote(path: string, current: Buffer, versions: Versions<Formatted>): boolean {
    const text = textOf(current, path);
    const noted = this.asWritten?.kindOf(path) === "file" && this.asWritten.read(path);
    if (noted && textOf(noted, path) === text) return true;
    const found = conflictsIn(text);
    if (!found && current.includes(0)) return current.equals(versions[1].bytes);

    // Git's commands mark one conflict in several ways, but agree on what each side has.
    const sources = mapVersions(versions, ({ source }) => source.text);
    const again = plainText(mergeTexts(this.repository.git, sources).text);
    const expected = conflictsIn(again);
    if (!found || !expected) return text === again;
    const base = `${plainText(sources[0])}\n`;
    return (
      found.ours === expected.ours &&
      found.theirs === expected.theirs &&
      found.bases.every((lines) => base.includes(lines))
    );
  }
}

function textOf(bytes: Buffer, path: string): string {
  return plainText(decode(bytes, path).text);
}
