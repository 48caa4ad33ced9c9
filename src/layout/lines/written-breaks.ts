// A group keeps the author's line breaks if every line then fits, or does once it is broken again.

import type { Cursor } from "./cursor.js";
import { Breaking, type Document, Form, Gap, type Group, Holds, SINGLE_LINE } from "./document.js";
import type { Measure } from "./measure.js";

/** Whether the group has breaks to keep, and is one that could be laid out afresh instead. */
export const mayStayAsWritten = ({ holds, breaking }: Group): boolean =>
  (holds & Holds.WrittenBreak) !== 0 &&
  breaking !== Breaking.Never &&
  breaking !== Breaking.Annotations;

export const breaksAsWritten = (gap: Gap): boolean => (gap & (Gap.Written | Gap.Forced)) !== 0;

/** The form that the author's breaks amount to. Indentation follows from forms alone. */
export function formAsWritten(group: Group): Form {
  const { breaking, writtenForm } = group;
  if (!group.mayHang) return Form.Aligned;
  if (breaking === Breaking.List && group.sharesInnerBreaks && group.mustHang) return Form.Broken;
  const sharesBreak =
    group.holds & (Holds.StrayBreak | (group.sharesInnerBreaks ? Holds.WrittenBreak : 0));
  if (breaking === Breaking.Together && sharesBreak) return Form.Broken;
  return breaking === Breaking.Fill || breaking === Breaking.Annotations
    ? Form.Unbroken
    : writtenForm;
}

/** So many lines are not all moved for the sake of one that stays too long. */
const MANY_LINES = 10;

/** Where a line of a trial starts, so that it can be tried again. */
interface LineStart {
  readonly index: number;
  readonly cursor: Cursor;
  /** How many groups were placed before it. */
  readonly placed: number;
}

/** A trial of one group's layout as written. It leaves every group undecided. */
export class Trial {
  private readonly placed: Group[] = [];
  /** Each takes back a break that the trial has added. */
  private readonly undoes: (() => void)[] = [];
  private readonly lines: LineStart[] = [];
  /** Where the one line starts that no break could make fit. */
  private longLine: number | undefined;

  constructor(
    private readonly document: Document,
    private readonly measure: Measure,
    private cursor: Cursor,
    private readonly lineWidth: number,
  ) {}

  /**
   * `isPastGap` says that the gap before the first token has been dealt with. The breaks that mend
   * a group stay in the document, as if they had been written.
   */
  run(group: Group, first: number, isPastGap: boolean): "fits" | "mended" | "too long" {
    const firstGap = isPastGap ? first + 1 : first;
    let excess = this.findExcess(first, firstGap, group.end);
    while (excess !== undefined) {
      const gap = this.gapToBreak(Math.min(excess, group.end - 1));
      if (gap === undefined && this.longLine !== undefined) break;
      if (gap === undefined) this.longLine = this.lines[this.lines.length - 1].index;
      const from = gap === undefined ? this.goBack(this.placed.length) : this.breakAt(gap);
      excess = this.findExcess(from, firstGap, group.end);
    }
    this.unplace(0);
    const isWorthKeeping = this.longLine === undefined || this.lines.length >= MANY_LINES;
    if (excess === undefined && isWorthKeeping) return this.undoes.length > 0 ? "mended" : "fits";
    for (const undo of this.undoes.reverse()) undo();
    return "too long";
  }

  /** The first token from `first` on that passes the width. */
  private findExcess(first: number, firstGap: number, end: number): number | undefined {
    const { cursor } = this;
    const { gaps, gapGroups, tokenGroups, widths, endColumns, count } = this.document;
    for (let index = first; index < count; index++) {
      const gap = gaps[index];
      if (index >= end) {
        if (endColumns[index - 1] !== SINGLE_LINE || this.measure.mayEndLineBefore(index)) break;
        cursor.column += gap & Gap.Space;
      } else {
        if (index === first || breaksAsWritten(gap)) {
          this.lines.push({ index, cursor: cursor.copy(), placed: this.placed.length });
        }
        if (index >= firstGap) {
          this.enter(gapGroups[index], index, cursor.column + (gap & Gap.Space));
          if (breaksAsWritten(gap)) cursor.startLine(index);
          else cursor.column += gap & Gap.Space;
        }
        this.enter(tokenGroups[index], index, cursor.column);
      }
      const isExcess = cursor.pass(index) > this.lineWidth && widths[index] > 0;
      if (isExcess && this.lines[this.lines.length - 1].index !== this.longLine) return index;
    }
    return undefined;
  }

  /**
   * The line's last comma or operator up to `last`. Groups that are broken already come first, and
   * then outer ones, so that `a == 1 && b == 2` does not break at `==`.
   */
  private gapToBreak(last: number): number | undefined {
    const { gaps, gapGroups, endColumns } = this.document;
    let best: number | undefined;
    let bestRank = Infinity;
    for (let index = last; index > this.lines[this.lines.length - 1].index; index--) {
      if (endColumns[index - 1] !== SINGLE_LINE) return undefined;
      const group = gapGroups[index];
      // Version 1.0 lets the `);` after hugged braces pass the width, so it must stay there.
      if (gaps[index] & Gap.Outer && group.hugged && group.form === Form.Unbroken) return best;
      if (!(gaps[index] & Gap.Mends && gaps[index] & Gap.Breakable)) continue;
      const rank = formAsWritten(group) === Form.Unbroken ? depthOf(group) : 0;
      if (rank < bestRank) [best, bestRank] = [index, rank];
    }
    return best;
  }

  /** Breaks a gap, and goes back to the first line that this may move. Returns where that starts. */
  private breakAt(index: number): number {
    const { gaps, gapGroups } = this.document;
    const group = gapGroups[index];
    const { writtenForm, form } = group;
    gaps[index] |= Gap.Written;
    group.noteWrittenBreak();
    this.undoes.push(() => {
      gaps[index] &= ~Gap.Written;
      group.writtenForm = writtenForm;
    });
    const { placed } = this;
    return this.goBack(formAsWritten(group) === form ? placed.length : placed.lastIndexOf(group));
  }

  /** Goes back to the last line before which at most so many groups were placed. */
  private goBack(placed: number): number {
    const { lines } = this;
    while (lines.length > 1 && lines[lines.length - 1].placed > placed) lines.pop();
    const [line] = lines.splice(-1);
    this.unplace(line.placed);
    this.cursor = line.cursor;
    return line.index;
  }

  private enter(group: Group, index: number, column: number): void {
    if (group.form !== Form.Undecided) return;
    if (group.parent) this.enter(group.parent, index, column);
    this.cursor.place(group, formAsWritten(group), index, column);
    this.placed.push(group);
  }

  private unplace(from: number): void {
    for (const group of this.placed.splice(from)) group.form = Form.Undecided;
  }
}

const depthOf = ({ parent }: Group): number => (parent ? depthOf(parent) + 1 : 0);
