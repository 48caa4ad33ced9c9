// The two ways to show a result: plain, and as a diff.

import { linesOf } from "../../../src/format/infer/infer-options.js";
import type { FormatResult } from "../../../src/format/format.js";
import { type LineChange, joinAdjacent, lineChanges } from "../../../src/format/line-changes.js";

/** Longer runs of changed lines are split, so that the old lines stay in view with the new. */
const LONGEST_HUNK = 10;

export interface Listing {
  readonly text: string;
  /** For each line, the line of the source that it stands beside. The numbers never fall. */
  readonly sourceLines: Uint32Array;
}

export interface Diff extends Listing {
  /** For each line: `-` if it is removed, `+` if it is added, or else a space. */
  readonly signs: string;
  /** For each line, its number in the result, or 0 if it is removed. */
  readonly resultLines: Uint32Array;
  /** The start and end of each stretch of white space that is removed or added, in order. */
  readonly marks: Uint32Array;
}

export function listingsOf(source: string, result: FormatResult): { plain: Listing; diff: Diff } {
  const changes = [...lineChanges(source, result.text)];
  const hunks = joinAdjacent(changes, (above, below) => below.last - above.first < LONGEST_HUNK);
  const diff = new DiffBuilder(source, result.edits).build(hunks);
  return { plain: { text: result.text, sourceLines: originsOf(source, changes) }, diff };
}

function originsOf(source: string, changes: readonly LineChange[]): Uint32Array {
  const origins: number[] = [];
  let line = 1;
  for (const { first, last, after } of changes) {
    while (line < first) origins.push(line++);
    linesOf(after).forEach((_, i) => origins.push(Math.min(first + i, last)));
    line = last + 1;
  }
  const lineCount = linesOf(source).length;
  while (line <= lineCount) origins.push(line++);
  return Uint32Array.from(origins);
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

class DiffBuilder {
  private text = "";
  private signs = "";
  private readonly sourceLines: number[] = [];
  private readonly resultLines: number[] = [];
  private readonly marks: number[] = [];
  private resultLine = 0;
  private nextEdit = 0;

  constructor(
    private readonly source: string,
    private readonly edits: FormatResult["edits"],
  ) {}

  build(hunks: readonly LineChange[]): Diff {
    const lines = linesOf(this.source);
    let [done, offset] = [0, 0];
    const copyUpTo = (last: number, sign: string): void => {
      for (; done < last; offset += lines[done++].length + 1) this.add(sign, lines[done], done + 1);
    };
    for (const { first, last, after } of hunks) {
      copyUpTo(first - 1, " ");
      const [start, oldAt] = [offset, this.text.length];
      copyUpTo(last, "-");
      this.markEdits(start, offset, oldAt);
      for (const line of linesOf(after)) this.add("+", line, last);
    }
    copyUpTo(lines.length, " ");
    return {
      text: this.text.slice(0, -1),
      signs: this.signs,
      sourceLines: Uint32Array.from(this.sourceLines),
      resultLines: Uint32Array.from(this.resultLines),
      marks: Uint32Array.from(this.marks).sort(),
    };
  }

  private add(sign: string, line: string, sourceLine: number): void {
    this.text += `${line}\n`;
    this.signs += sign;
    this.sourceLines.push(sourceLine);
    this.resultLines.push(sign === "-" ? 0 : ++this.resultLine);
  }

  /** The source from `from` to `to` has been added at `oldAt`, and its new form comes next. */
  private markEdits(from: number, to: number, oldAt: number): void {
    const oldShift = oldAt - from;
    let newShift = this.text.length - from;
    while (this.nextEdit < this.edits.length && this.edits[this.nextEdit].start < to) {
      const { start, end, text } = this.edits[this.nextEdit++];
      const same = commonPrefixLength(this.source.slice(start, end), text);
      this.mark(start + same + oldShift, end + oldShift);
      this.mark(start + same + newShift, start + text.length + newShift);
      newShift += text.length - (end - start);
    }
  }

  private mark(start: number, end: number): void {
    if (start < end) this.marks.push(start, end);
  }
}
