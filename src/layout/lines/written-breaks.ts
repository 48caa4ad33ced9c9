// A group keeps the author's line breaks, and gets no others, if every line then fits.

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
  const { breaking, hasWrittenBreak } = group;
  if (!group.mayHang) return Form.Aligned;
  if (breaking === Breaking.List && (group.wasHung || group.wasHalfHung)) return Form.Broken;
  if (breaking === Breaking.List && group.sharesInnerBreaks && group.mustHang) return Form.Broken;
  const sharesBreak =
    group.holds & (Holds.StrayBreak | (group.sharesInnerBreaks ? Holds.WrittenBreak : 0));
  if (breaking === Breaking.Together && sharesBreak) return Form.Broken;
  if (!hasWrittenBreak || breaking === Breaking.Fill) return Form.Unbroken;
  return breaking === Breaking.List ? Form.Aligned : Form.Broken;
}

/** A trial of one group's layout as written. It leaves every group undecided. */
export class Trial {
  private readonly placed: Group[] = [];

  constructor(
    private readonly document: Document,
    private readonly measure: Measure,
    private readonly cursor: Cursor,
    private readonly lineWidth: number,
  ) {}

  /** `isPastGap` says that the gap before the first token has been dealt with. */
  fits(group: Group, first: number, isPastGap: boolean): boolean {
    const fits = this.run(group, first, isPastGap);
    for (const placed of this.placed) placed.form = Form.Undecided;
    return fits;
  }

  private run({ end }: Group, first: number, isPastGap: boolean): boolean {
    const { cursor } = this;
    const { gaps, gapGroups, tokenGroups, widths, endColumns, count } = this.document;
    for (let index = first; index < count; index++) {
      const gap = gaps[index];
      if (index >= end) {
        if (endColumns[index - 1] !== SINGLE_LINE || this.measure.mayEndLineBefore(index)) break;
        cursor.column += gap & Gap.Space;
      } else {
        if (index > first || !isPastGap) this.passGap(gap, gapGroups[index]);
        this.enter(tokenGroups[index], cursor.column);
      }
      cursor.column += widths[index];
      if (widths[index] > 0 && cursor.column > this.lineWidth) return false;
      if (endColumns[index] !== SINGLE_LINE) cursor.resumeAt(endColumns[index]);
    }
    return true;
  }

  private passGap(gap: Gap, group: Group): void {
    const { cursor } = this;
    this.enter(group, cursor.column + (gap & Gap.Space));
    if (breaksAsWritten(gap)) cursor.startLine(gap, group);
    else cursor.column += gap & Gap.Space;
  }

  private enter(group: Group, column: number): void {
    if (group.form !== Form.Undecided) return;
    if (group.parent) this.enter(group.parent, column);
    this.cursor.place(group, formAsWritten(group), column);
    this.placed.push(group);
  }
}
