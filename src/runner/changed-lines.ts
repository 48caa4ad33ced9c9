import { FormatError } from "../format/diagnostics.js";
import { formatWith } from "../format/format.js";
import { withLineFeeds } from "../format/line-ends.js";
import type { Options } from "../format/options.js";
import type { LineRange } from "../format/ranges.js";
import { decode } from "../workspace/files/encoding.js";
import { FileError } from "../workspace/files/file-error.js";
import { type Hunk, addedLines, followRanges } from "../workspace/git/hunks.js";
import { diffLines } from "../workspace/git/line-diff.js";
import type { Change } from "./job.js";

const MAX_ROUNDS = 4;

/**
 * The lines of `text` to format after a change, or nothing for all of them. A file that was
 * formatted stays so: a new `if` around old lines, for one, must indent them too.
 */
export function linesToFormat(
  text: string,
  change: Change,
  options: Options,
): LineRange[] | undefined {
  const before = change.before ? textOf(change.before) : "";
  if (change.before && formatted(before, options) === before) return undefined;
  const after = change.after ? textOf(change.after) : text;
  const added = addedLines(hunksBetween(before, after));
  if (after !== text) return followRanges(added, hunksBetween(after, text));
  return settled(added, before, text, options);
}

/** The lines of one version of a file that an earlier one lacks. */
export const linesAdded = (before: Buffer, after: Buffer): LineRange[] =>
  addedLines(hunksBetween(textOf(before), textOf(after)));

/**
 * Formatted lines may pair up with the old ones in another way, so that others then count as
 * changed. Those are taken at once, or a check would still fail after the fix.
 */
function settled(lines: LineRange[], before: string, text: string, options: Options): LineRange[] {
  let ranges = lines;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixed = formatted(text, options, ranges);
    if (fixed === undefined || fixed === text) break;
    const next = addedLines(hunksBetween(before, fixed));
    if (formatted(fixed, options, next) === fixed) break;
    ranges = ranges.concat(followRanges(next, hunksBetween(fixed, text)));
  }
  return ranges;
}

/** A new encoding, byte-order mark or kind of line end changes no line. */
function hunksBetween(before: string, after: string): Hunk[] {
  const plain = (text: string): string => withLineFeeds(text.replace(/^\ufeff/, ""));
  return diffLines(plain(before), plain(after));
}

/** A version that cannot be decoded has no line in common with any other. */
function textOf(bytes: Buffer): string {
  try {
    return decode(bytes, "").text;
  } catch (error) {
    if (error instanceof FileError) return "";
    throw error;
  }
}

/** Nothing if the text cannot be formatted. */
function formatted(text: string, options: Options, ranges?: LineRange[]): string | undefined {
  try {
    return formatWith(text, options, { ranges }).text;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
