import { FormatError } from "../diagnostics.js";
import { formatWith } from "../format.js";
import type { Options } from "../options.js";

/** Text that can be formatted alone, and the lines of it that are being judged. */
export interface Excerpt {
  readonly text: string;
  readonly lines: readonly string[];
  /** That of the whole file, since a part may be too short to show it. */
  readonly language: Options["language"];
}

export function linesOf(text: string): string[] {
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Those of `lines` that `formatted` lacks. A line that only moved up or down is there. */
function changedLines(lines: readonly string[], formatted: string): string[] {
  const unclaimed = new Map<string, number>();
  for (const line of linesOf(formatted)) unclaimed.set(line, (unclaimed.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = unclaimed.get(line);
    if (count) unclaimed.set(line, count - 1);
    return !count;
  });
}

export const countChangedLines = (lines: readonly string[], formatted: string): number =>
  changedLines(lines, formatted).length;

/** The lines of a sample that change under the options. */
export function tryOptions(sample: readonly Excerpt[], options: Options): string[] {
  return sample.flatMap(({ text, lines, language }) => {
    try {
      // Other line ends would change every line, and hide what the options do.
      const result = formatWith(text, { ...options, language, lineEnding: "auto" }, {});
      return changedLines(lines, result.text);
    } catch (error) {
      // An excerpt may have lost a bracket to an `#if` outside it. It then favours no options.
      if (!(error instanceof FormatError)) throw error;
      return lines;
    }
  });
}
