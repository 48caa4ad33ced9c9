// The core knows only `\n`. Other line ends are taken out before it and put back after it.

import { countUpTo } from "../lexer/line-index.js";
import { Removals } from "../lexer/removals.js";
import type { Edit } from "./edits.js";
import type { Options } from "./options.js";

/**
 * `\r\r\n` is one line end that was converted twice. After a backslash it is two, as it is to the
 * preprocessor, which joins only the first.
 */
const LINE_END = /\n|\r(?:\n|(?<!\\[ \t]*\r|\r\r)\r+\n)?/g;

export const withLineFeeds = (text: string): string =>
  text.includes("\r") ? text.replace(LINE_END, "\n") : text;

/** Without a byte-order mark, and with only `\n`. */
export const plainText = (text: string): string => withLineFeeds(text.replace(/^\ufeff/, ""));

/** The carriage returns that `withLineFeeds` drops, as opposed to those that it replaces. */
const DROPPED_RETURNS = /\r(?:(?<!\\[ \t]*\r|\r\r)\r+)?(?=\n)/g;

export class LineEnds {
  /** The source with only `\n`. */
  readonly text: string;
  /** What the output's lines end in. */
  private readonly target: string;
  private removals: Removals | undefined;

  constructor(
    private readonly source: string,
    option: Options["lineEnding"],
  ) {
    this.text = withLineFeeds(source);
    if (option === "auto") this.target = source.includes("\r") ? commonestLineEnd(source) : "\n";
    else this.target = option === "crlf" ? "\r\n" : "\n";
  }

  restore(text: string): string {
    return this.target === "\n" ? text : text.replaceAll("\n", this.target);
  }

  /** The source's offset for one in `text`. */
  sourceOffset(offset: number): number {
    if (this.text.length === this.source.length) return offset;
    this.removals ??= new Removals(this.source, DROPPED_RETURNS);
    return this.removals.before(offset);
  }

  restoreEdit({ start, end, text }: Edit): Edit {
    return {
      start: this.sourceOffset(start),
      end: this.sourceOffset(end),
      text: this.restore(text),
    };
  }

  /** Edits of the source, with one more for each line end that they leave unlike the target. */
  withLineEndEdits(edits: Edit[]): Edit[] {
    if (this.text === this.source && this.target === "\n") return edits;
    const starts = edits.map(({ start }) => start);
    const all = [...edits];
    for (const { 0: lineEnd, index: start } of this.source.matchAll(LINE_END)) {
      const isEdited = start < (edits[countUpTo(starts, start) - 1]?.end ?? 0);
      if (lineEnd === this.target || isEdited) continue;
      all.push({ start, end: start + lineEnd.length, text: this.target });
    }
    return all.sort((a, b) => a.start - b.start || a.end - b.end);
  }
}

/** On a tie, the one that comes first. Bare carriage returns count only if there is no other. */
function commonestLineEnd(source: string): string {
  const counts = new Map<string, number>();
  for (const [lineEnd] of source.matchAll(/\r?\n/g)) {
    counts.set(lineEnd, (counts.get(lineEnd) ?? 0) + 1);
  }
  if (counts.size === 0) return "\r";
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}
