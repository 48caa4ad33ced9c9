import type { LineRange } from "../../format/ranges.js";
import { countUpTo } from "../../lexer/line-index.js";

/** One change of a diff without context lines. A start is the first line, even of no lines. */
export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
}

/** The first line below a hunk. */
export const oldEnd = (hunk: Hunk): number => hunk.oldStart + hunk.oldLines;
export const newEnd = (hunk: Hunk): number => hunk.newStart + hunk.newLines;

/** With their line ends. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export function addedLines(hunks: readonly Hunk[]): LineRange[] {
  return hunks
    .filter(({ newLines }) => newLines > 0)
    .map(({ newStart, newLines }) => ({ first: newStart, last: newStart + newLines - 1 }));
}

/** Where lines of the old text are in the new one. A line that changed stands for its successors. */
export function followRanges(ranges: readonly LineRange[], hunks: readonly Hunk[]): LineRange[] {
  const starts = hunks.map(({ oldStart }) => oldStart);
  const follow = (line: number): LineRange => {
    const count = countUpTo(starts, line);
    if (count === 0) return { first: line, last: line };
    const hunk = hunks[count - 1];
    const past = line - oldEnd(hunk);
    const end = newEnd(hunk);
    return past < 0
      ? { first: hunk.newStart, last: end - 1 }
      : { first: end + past, last: end + past };
  };
  return ranges
    .map(({ first, last }) => ({ first: follow(first).first, last: follow(last).last }))
    .filter(({ first, last }) => first <= last);
}
