import { Cursor, type Page } from "./cursor.js";
import { Base, Breaking, type Document, Form, Gap, type Group, Holds, Indent } from "./document.js";
import { Choice, type Gaps } from "../gaps.js";
import { Measure, breaksIn } from "./measure.js";
import { Trial, breaksAsWritten, formAsWritten, mayStayAsWritten } from "./written-breaks.js";

/** Turns a document into gaps in one pass. Each group is decided once, outermost first. */
export class Fitter {
  private readonly cursor: Cursor;
  private readonly measure: Measure;
  /** Up to this index, the author's breaks are known to fit. */
  private keptUntil = 0;

  constructor(
    private readonly document: Document,
    private readonly output: Gaps,
    private readonly page: Page,
  ) {
    this.cursor = new Cursor(page, document);
    this.measure = new Measure(document, page.lineWidth);
  }

  /** Lays out and drops what the document holds. A line break must come next. */
  flush(): void {
    const { document, cursor } = this;
    const { gaps, gapGroups, tokenGroups, count } = document;
    for (let index = 0; index < count; index++) {
      const gap = gaps[index];
      const group = gapGroups[index];
      const space = gap & Gap.Space;
      if (group.form === Form.Undecided) this.enter(group, index, cursor.column + space, false);
      if (gap > Gap.Space && this.breaks(group, index)) {
        cursor.startLine(index);
        this.choose(index, 1 + document.blankLines[index], cursor.line.levels, cursor.line.spaces);
      } else {
        this.choose(index, 0, 0, space);
        cursor.column += space;
      }
      const inner = tokenGroups[index];
      if (inner.form === Form.Undecided) this.enter(inner, index, cursor.column, true);
      cursor.pass(index);
    }
    document.clear();
    this.keptUntil = 0;
  }

  private breaks(group: Group, index: number): boolean {
    const gap = this.document.gaps[index];
    if (index < this.keptUntil) return breaksAsWritten(gap);
    if (gap & Gap.Forced) return true;
    if (!(gap & Gap.Breakable)) return false;
    const column = this.cursor.column + (gap & Gap.Space);
    if (gap & Gap.BelowOneLiner) return this.followsOneLine(index);
    if (gap & Gap.BelowLongHead) {
      return !this.followsOneLine(index) || !this.measure.fits(index, index, column);
    }
    const { breaking, form } = group;
    if (breaking === Breaking.Fill && gap & Gap.Written) return true;
    const isFill = breaking === Breaking.Fill || breaking === Breaking.Annotations;
    const fills = isFill || (group.fills && (gap & Gap.Separator) !== 0);
    if (!fills || form === Form.Flat || form === Form.Aligned) return breaksIn(form, gap);
    return !this.measure.pieceFits(group, index, column);
  }

  /** Whether the construct before the gap has come out on one line. */
  private followsOneLine(index: number): boolean {
    const token = this.document.tokens[index];
    const first = this.document.constructStarts.get(token) ?? token;
    return this.output.newlines.subarray(first + 1, token).every((count) => count === 0);
  }

  private choose(index: number, newlines: number, levels: number, spaces: number): void {
    const { output, document } = this;
    const token = document.tokens[index];
    const gap = document.gaps[index];
    const choice = gap & Gap.Tentative ? Choice.Tentative : Choice.Final;
    if (output.choices[token] >= choice) return;
    output.choices[token] = choice;
    output.newlines[token] = newlines;
    output.levels[token] = levels;
    output.spaces[token] = spaces;
    output.boundaries[token] = newlines > 0 && gap & Gap.Boundary ? 1 : 0;
  }

  /** Decides a group whose first token, at `index`, would start in `column`. */
  private enter(group: Group, index: number, column: number, isPastGap: boolean): void {
    const { parent } = group;
    if (parent?.form === Form.Undecided) this.enter(parent, index, column, isPastGap);
    let form = Form.Flat;
    if (parent?.form !== Form.Flat) {
      const isKept = this.staysAsWritten(group, index, isPastGap);
      form = isKept ? formAsWritten(group) : this.decide(group, index, column);
      if (!isKept && !this.keepsAnchor(group, form)) group.anchor = undefined;
    }
    this.cursor.place(group, form, index, column);
  }

  /** Laid out afresh, a group needs the same form for its anchor, and loses one under `=` or `?`. */
  private keepsAnchor(group: Group, form: Form): boolean {
    const { anchor, breaking, indent, start } = group;
    if (!anchor || form !== formAsWritten(group)) return false;
    if (breaking === Breaking.List && form === Form.Broken) {
      const { gaps } = this.document;
      let first = start;
      while (gaps[first] & Gap.BeforeComment && !(gaps[first] & Gap.Written)) first++;
      return (gaps[first] & Gap.Written) !== 0;
    }
    return anchor.origin.base !== Base.Token || indent === Indent.Continuation;
  }

  private staysAsWritten(group: Group, index: number, isPastGap: boolean): boolean {
    if (index < this.keptUntil) return true;
    if (!mayStayAsWritten(group)) return false;
    const trial = new Trial(this.document, this.measure, this.cursor.copy(), this.page.lineWidth);
    const outcome = trial.run(group, index, isPastGap);
    // A new break can take away an inner line's reason, as one before `g` does for `y`:
    //     f(x, g(long,
    //         y));
    this.output.isUnsettled ||= outcome !== "fits";
    if (outcome === "too long") return false;
    this.keptUntil = group.end;
    return true;
  }

  private decide(group: Group, index: number, column: number): Form {
    const { measure } = this;
    const { breaking, end } = group;
    if (breaking === Breaking.Never || breaking === Breaking.Fill) return Form.Unbroken;
    if (breaking === Breaking.Annotations) return Form.Unbroken;
    const mayBeFlat = group.mayBeFlat && !(group.holds & Holds.ForcedBreak) && !group.mustHang;
    if (breaking === Breaking.BeforeTail) {
      const isFlat = mayBeFlat && measure.fitsWhole(index, end, column);
      return isFlat ? Form.Flat : this.decideTail(group, index, column);
    }
    if (mayBeFlat && measure.fits(index, end, column)) return Form.Flat;
    if (breaking === Breaking.Row) {
      const below = this.cursor.columnBelow(group);
      const helps = measure.fits(index, group.tail, column) && measure.fits(group.tail, end, below);
      return helps || !mayBeFlat ? Form.Unbroken : Form.Flat;
    }
    if (!group.mayHang) return Form.Aligned;
    if (breaking === Breaking.Together || group.mustHang) return Form.Broken;
    if (breaking === Breaking.List) return this.decideList(group, index, column);

    const below = this.cursor.columnBelow(group);
    if (breaking === Breaking.FluidWhole && mayBeFlat && measure.fits(index, end, below)) {
      return Form.Broken;
    }
    return column <= below || measure.fits(index, index, column) ? Form.Unbroken : Form.Broken;
  }

  /** The gap before the tail breaks if that keeps the head whole. */
  private decideTail(group: Group, index: number, column: number): Form {
    const { measure } = this;
    const { tail, tailEnd, end } = group;
    if (tail === 0 || measure.hasGap(index, tail, Gap.Written)) return Form.Unbroken;
    const wasBroken = group.writtenForm === Form.Broken;
    // A comment of several lines ends the line in time.
    if (!wasBroken && measure.fits(index, end, column)) return Form.Unbroken;
    const mayBreakAnyway = measure.hasGap(index, tail, Gap.Breakable) || group.tailMayBreak;
    if (!mayBreakAnyway && !wasBroken && !group.mayBreakUnasked) return Form.Unbroken;
    // Measured as if it were broken.
    group.form = Form.Broken;
    if (!measure.fitsWhole(index, tail, column)) return Form.Unbroken;
    if (measure.fits(tail, end, this.cursor.columnBelow(group))) return Form.Broken;
    return measure.fits(index, tailEnd, column) ? Form.Unbroken : Form.Broken;
  }

  private decideList(list: Group, index: number, column: number): Form {
    const { measure } = this;
    const { hugged } = list;
    if (hugged && (list.alwaysHugs || measure.fitsWhole(index, hugged.start, column))) {
      hugged.mustHang = true;
      return Form.Unbroken;
    }
    if (this.hangsInVain(list, index)) return Form.Flat;
    if (list.writtenForm === Form.Broken && list.holds & Holds.ForcedBreak) return Form.Broken;
    const opensInLeftHalf = column * 2 <= this.page.lineWidth;
    // Measured as if it were aligned.
    list.form = Form.Aligned;
    const aligns = list.mayAlign && opensInLeftHalf && measure.elementsFit(list, index, column);
    return aligns ? Form.Aligned : Form.Broken;
  }

  /** Whether the list has a single element, with no gap to break, that fits on no line. */
  private hangsInVain(list: Group, index: number): boolean {
    const closer = list.end - 1;
    if (list.writtenForm === Form.Broken || list.holds & Holds.ForcedBreak) return false;
    if (this.measure.hasGap(index, closer, Gap.Breakable)) return false;
    // Measured as if it hung.
    list.form = Form.Broken;
    return !this.measure.fits(index, closer, this.cursor.columnBelow(list));
  }
}
