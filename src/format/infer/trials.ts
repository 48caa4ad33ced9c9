// Tries options on one file. Blank lines have no vote, so they are never counted.

import { FormatError } from "../diagnostics.js";
import { formatWith } from "../format.js";
import { withLineFeeds } from "../line-ends.js";
import type { Options } from "../options.js";
import { diffOf, linesOf } from "./line-counts.js";

export interface SourceFile {
  readonly text: string;
  /** From the config's folder, with forward slashes. A file without one gets no override. */
  readonly path?: string;
}

const isFilled = (line: string): boolean => line.trim() !== "";

export class Trials {
  readonly text: string;
  readonly path: string;
  readonly lineCount: number;
  private readonly tried = new Map<string, string[]>();

  constructor({ text, path = "" }: SourceFile) {
    // Other line ends would change every line, and hide what the options do.
    this.text = withLineFeeds(text);
    this.path = path;
    this.lineCount = linesOf(this.text).filter(isFilled).length;
  }

  changedWith(options: Options): string[] {
    const key = JSON.stringify(options);
    const changed =
      this.tried.get(key) ??
      diffOf(this.text, this.formattedWith(options)).removed.filter(isFilled);
    this.tried.set(key, changed);
    return changed;
  }

  /** A file that cannot be formatted favours no options. The caller meets its error later. */
  formattedWith(options: Options): string {
    try {
      return formatWith(this.text, { ...options, lineEnding: "lf" }, {}).text;
    } catch (error) {
      if (error instanceof FormatError) return this.text;
      throw error;
    }
  }
}

const SAMPLE_LINES = 15_000;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** Files from all over the code, with no fixed period that generated code could fall in step with. */
export function sampleOf(files: readonly Trials[]): Trials[] {
  let room = SAMPLE_LINES;
  const sample = files
    .map((file, index) => ({ file, rank: (index * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ file }) => file)
    .filter(({ lineCount }) => lineCount <= room && (room -= lineCount) >= 0);
  if (room < SAMPLE_LINES / 2) return sample;
  // Most of the code may be in files that are each too large.
  return [...sample, ...files.filter((file) => !sample.includes(file)).slice(0, 1)];
}
