import { Breaking, type Document, Form, Gap, type Group, SINGLE_LINE } from "./document.js";

/** Whether a group's form alone makes a breakable gap break. */
export const breaksIn = (form: Form, gap: Gap): boolean =>
  form === Form.Broken || (form === Form.Aligned && (gap & Gap.Separator) !== 0);

/** Tells whether parts of a document fit, by looking at most a line's width ahead. */
export class Measure {
  constructor(
    private readonly document: Document,
    private readonly lineWidth: number,
  ) {}

  /** Whether the tokens before `end`, and those that cannot be parted from them, fit on the line. */
  fits(first: number, end: number, firstColumn: number): boolean {
    const { gaps, widths, endColumns, count } = this.document;
    const { lineWidth } = this;
    let column = firstColumn + widths[first];
    for (let index = first + 1; index < count && column <= lineWidth; index++) {
      const gap = gaps[index];
      if (endColumns[index - 1] !== SINGLE_LINE) return true;
      if (index >= end && gap > Gap.Space && this.mayEndLineBefore(index)) return true;
      if (gap & Gap.Forced) return false;
      column += (gap & Gap.Space) + widths[index];
    }
    return column <= lineWidth;
  }

  /** Like `fits`, which is content with the first line of a token of several lines. */
  fitsWhole(first: number, end: number, column: number): boolean {
    if (!this.fits(first, end, column)) return false;
    let index = first;
    while (index < end && this.document.endColumns[index] === SINGLE_LINE) index++;
    return index === end;
  }

  mayEndLineBefore(index: number): boolean {
    const gap = this.document.gaps[index];
    if (gap & (Gap.Stop | Gap.Forced)) return true;
    return (gap & Gap.Breakable) !== 0 && breaksIn(this.document.gapGroups[index].form, gap);
  }

  /** Whether any gap between the tokens from `first` up to `end` has one of the flags. */
  hasGap(first: number, end: number, flags: Gap): boolean {
    for (let index = first + 1; index < end; index++) {
      if (this.document.gaps[index] & flags) return true;
    }
    return false;
  }

  /** Whether the text up to the group's next gap, or to the next sure break, fits on the line. */
  pieceFits(group: Group, first: number, column: number): boolean {
    const { gaps, gapGroups, count } = this.document;
    const limit = Math.min(group.end, count, first + this.lineWidth + 1);
    const ofAnnotations = group.breaking === Breaking.Annotations ? Gap.Written | Gap.Boundary : 0;
    const ends = Gap.Forced | Gap.BeforeComment | ofAnnotations;
    let end = first + 1;
    while (end < limit && !(gaps[end] & ends)) {
      if (gapGroups[end] === group && gaps[end] & Gap.Stop) break;
      end++;
    }
    const isCut = end < limit && gapGroups[end] !== group && (gaps[end] & Gap.Imposed) !== 0;
    return !isCut && this.fits(first, end, column);
  }

  /** Whether each element fits on one line, if all start in `column`. */
  elementsFit(list: Group, first: number, column: number): boolean {
    const { gaps, gapGroups, endColumns } = this.document;
    let start = first;
    for (let index = first; index < list.end; index++) {
      const gap = gaps[index];
      const separates = gapGroups[index] === list && gap & Gap.Separator;
      if (endColumns[index] !== SINGLE_LINE || (gap & Gap.Forced && !separates)) return false;
      if (!separates) continue;
      if (start >= 0 && !this.fits(start, index, column)) return false;
      // A comment that trails an element is not measured.
      start = gap & (Gap.Breakable | Gap.Forced) ? index : -1;
    }
    return start < 0 || this.fits(start, list.end, column);
  }
}
