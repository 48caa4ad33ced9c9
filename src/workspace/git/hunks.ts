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

/** For each of the new text's `count` lines, its number in the old one. Nothing for a new line. */
export function oldNumbers(hunks: readonly Hunk[], count: number): (number | undefined)[] {
  const starts = hunks.map(({ newStart }) => newStart);
  return Array.from({ length: count }, (_, index) => {
    const line = index + 1;
    const above = countUpTo(starts, line);
    if (above === 0) return line;
    const past = line - newEnd(hunks[above - 1]);
    return past < 0 ? undefined : oldEnd(hunks[above - 1]) + past;
  });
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
