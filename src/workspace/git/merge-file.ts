// Git's merge of three versions of a text, and the conflict markers that it leaves.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onFile } from "../files/file-error.js";
import type { Git } from "./git.js";

/** In the order of the index's stages. */
export type Versions<T> = readonly [base: T, ours: T, theirs: T];

export const mapVersions = <T, U>(
  [base, ours, theirs]: Versions<T>,
  convert: (version: T, index: number) => U,
): Versions<U> => [convert(base, 0), convert(ours, 1), convert(theirs, 2)];

export interface Markers {
  readonly size: number;
  readonly labels: Versions<string>;
  readonly showsBase: boolean;
}

const DEFAULT_MARKERS: Markers = { size: 7, labels: ["base", "ours", "theirs"], showsBase: false };

/** `git merge-file` exits with the number of conflicts, up to this. */
const MAX_CONFLICTS = 127;

export interface Merged {
  readonly text: string;
  readonly hasConflicts: boolean;
}

/** @throws {UserError} */
export function mergeTexts(git: Git, texts: Versions<string>, markers = DEFAULT_MARKERS): Merged {
  const { size, labels, showsBase } = markers;
  // Git follows `merge.conflictStyle` by itself, and a flag would turn zdiff3 into diff3.
  const needsFlag = showsBase && git.tryLine("config", "merge.conflictStyle") !== "zdiff3";
  const flags = ["--stdout", `--marker-size=${size}`, ...(needsFlag ? ["--diff3"] : [])];
  const folder = onFile(tmpdir(), "write", () => mkdtempSync(join(tmpdir(), "p4fmt-")));
  try {
    const sides = [1, 0, 2].flatMap((index) => {
      const path = join(folder, String(index));
      onFile(path, "write", () => writeFileSync(path, texts[index]));
      return ["-L", labels[index], path];
    });
    const { stdout, status } = git.run(["merge-file", ...flags, ...sides], "", MAX_CONFLICTS);
    return { text: stdout.toString(), hasConflicts: status > 0 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export interface Conflicts {
  readonly markers: Markers;
  /** The whole text, if every conflict were decided for that side. */
  readonly ours: string;
  readonly theirs: string;
  /** What each conflict shows of the base. */
  readonly bases: readonly string[];
}

/** Nothing if there are none. The text must have only `\n` line ends. */
export function conflictsIn(text: string): Conflicts | undefined {
  const sizes = new Set(text.match(/^<+(?= )/gm)?.map(({ length }) => length));
  for (const size of sizes) {
    const [label, lines] = ["([^\\n]*)\\n", "((?:[^\\n]*\\n)*?)"];
    const conflict = new RegExp(
      `^<{${size}} ${label}${lines}(?:\\|{${size}} ${label}${lines})?={${size}}\\n${lines}>{${size}} ${label}`,
      "gm",
    );
    const found: (string | undefined)[][] = [...text.matchAll(conflict)];
    if (found.length === 0) continue;
    const [, ours = "", , base, , , theirs = ""] = found[0];
    return {
      markers: { size, labels: [base ?? "base", ours, theirs], showsBase: base !== undefined },
      ours: text.replace(conflict, "$2"),
      theirs: text.replace(conflict, "$5"),
      bases: found.map((groups) => groups[4] ?? ""),
    };
  }
  return undefined;
}
