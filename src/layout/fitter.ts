import { Breaking, type Document, Form, Gap, Indent, SINGLE_LINE, type Scope } from "./document.js";
import { Choice, type Gaps } from "./gaps.js";

export interface Page {
  readonly lineWidth: number;
  readonly indentWidth: number;
}

/** Whether a scope's form alone makes a breakable gap break. */
const breaksIn = (form: Form, gap: Gap): boolean =>
  form === Form.Broken || (form === Form.Aligned && (gap & Gap.Separator) !== 0);

/**
 * Turns a document into gaps in one pass. Each scope is decided once, outermost first, by measuring
 * at most a line's width ahead.
 */
export class Fitter {
  private column = 0;
  /** The levels of indentation of the current line. */
  private lineLevels = 0;

  constructor(
    private readonly document: Document,
    private readonly output: Gaps,
    private readonly page: Page,
  ) {}

  /** Lays out and drops what the document holds. A line break must come next. */
  flush(): void {
    const { document } = this;
    const { gaps, gapScopes, tokenScopes, widths, endColumns, count } = document;
    for (let index = 0; index < count; index++) {
      const gap = gaps[index];
      const scope = gapScopes[index];
      const space = gap & Gap.Space;
      if (scope.form === Form.Undecided) this.enter(scope, index, this.column + space);
      if (gap & Gap.Forced || (gap & Gap.Breakable && this.breaks(scope, index))) {
        this.startLine(index, gap, scope);
      } else {
        this.choose(index, 0, 0, space);
        this.column += space;
      }
      const inner = tokenScopes[index];
      if (inner.form === Form.Undecided) this.enter(inner, index, this.column);
      const endColumn = endColumns[index];
      this.column = endColumn === SINGLE_LINE ? this.column + widths[index] : endColumn;
    }
    document.count = 0;
  }

  private breaks(scope: Scope, index: number): boolean {
    const gap = this.document.gaps[index];
    const fills = scope.breaking === Breaking.Fill || (scope.fills && (gap & Gap.Separator) !== 0);
    if (!fills || scope.form === Form.Flat || scope.form === Form.Aligned) {
      return breaksIn(scope.form, gap);
    }
    return !this.pieceFits(scope, index, this.column + (gap & Gap.Space));
  }

  private startLine(index: number, gap: Gap, scope: Scope): void {
    const { indentWidth } = this.page;
    let { levels, spaces } = (gap & Gap.Outer && scope.parent) || scope;
    if (gap & Gap.Margin) levels = spaces = 0;
    else if (gap & Gap.Continuation && spaces > 0) spaces += indentWidth;
    else if (gap & Gap.Continuation) levels++;
    this.choose(index, 1 + this.document.blankLines[index], levels, spaces);
    this.lineLevels = levels;
    this.column = levels * indentWidth + spaces;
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

  /** Decides a scope whose first token, at `index`, would start in `column`. */
  private enter(scope: Scope, index: number, column: number): void {
    const { parent } = scope;
    if (parent) {
      if (parent.form === Form.Undecided) this.enter(parent, index, column);
      scope.levels = parent.levels;
      scope.spaces = parent.spaces;
    }
    const form = parent?.form === Form.Flat ? Form.Flat : this.decide(scope, index, column);
    scope.form = form;
    if (form === Form.Flat) return;
    if (form === Form.Aligned || scope.indent === Indent.Aligned) {
      scope.levels = Math.min(this.lineLevels, Math.floor(column / this.page.indentWidth));
      scope.spaces = column - scope.levels * this.page.indentWidth;
    } else if (scope.indent !== Indent.Same) {
      if (scope.indent === Indent.DeeperIfBroken && form !== Form.Broken) return;
      if (scope.spaces > 0) scope.spaces += this.page.indentWidth;
      else scope.levels++;
    }
  }

  private decide(scope: Scope, index: number, column: number): Form {
    if (scope.breaking === Breaking.Never || scope.breaking === Breaking.Fill) return Form.Unbroken;
    const mayBeFlat = scope.mayBeFlat && !scope.holdsForcedBreak && !scope.mustHang;
    if (mayBeFlat && this.fits(index, scope.end, column)) return Form.Flat;
    if (scope.breaking === Breaking.Together || scope.mustHang) return Form.Broken;
    if (scope.breaking === Breaking.List) return this.decideList(scope, index, column);

    const below = (scope.levels + 1) * this.page.indentWidth + scope.spaces;
    if (scope.breaking === Breaking.SpillWhole && mayBeFlat && this.fits(index, scope.end, below)) {
      return Form.Broken;
    }
    return column <= below || this.fits(index, index, column) ? Form.Unbroken : Form.Broken;
  }

  private decideList(list: Scope, index: number, column: number): Form {
    const { hugged } = list;
    if (hugged && (list.alwaysHugs || this.fitsWhole(index, hugged.start, column))) {
      hugged.mustHang = true;
      return Form.Unbroken;
    }
    const opensInLeftHalf = column * 2 <= this.page.lineWidth;
    // Measured as if it were aligned.
    list.form = Form.Aligned;
    const aligns = list.mayAlign && opensInLeftHalf && this.elementsFit(list, index, column);
    return aligns ? Form.Aligned : Form.Broken;
  }

  /** Whether the tokens before `end`, and those that cannot be parted from them, fit on the line. */
  private fits(first: number, end: number, firstColumn: number): boolean {
    const { gaps, widths, endColumns, count } = this.document;
    const { lineWidth } = this.page;
    let column = firstColumn + widths[first];
    for (let index = first + 1; index < count && column <= lineWidth; index++) {
      const gap = gaps[index];
      if (endColumns[index - 1] !== SINGLE_LINE) return true;
      if (index >= end && gap > Gap.Space && this.endsMeasure(index)) return true;
      if (gap & Gap.Forced) return false;
      column += (gap & Gap.Space) + widths[index];
    }
    return column <= lineWidth;
  }

  /** Like `fits`, which is content with the first line of a token of several lines. */
  private fitsWhole(first: number, end: number, column: number): boolean {
    if (!this.fits(first, end, column)) return false;
    let index = first;
    while (index < end && this.document.endColumns[index] === SINGLE_LINE) index++;
    return index === end;
  }

  private endsMeasure(index: number): boolean {
    const gap = this.document.gaps[index];
    if (gap & (Gap.Stop | Gap.Forced)) return true;
    return (gap & Gap.Breakable) !== 0 && breaksIn(this.document.gapScopes[index].form, gap);
  }

  /** Whether the text up to the scope's next gap, or to the next forced one, fits on the line. */
  private pieceFits(scope: Scope, first: number, column: number): boolean {
    const { gaps, gapScopes, count } = this.document;
    const limit = Math.min(scope.end, count, first + this.page.lineWidth + 1);
    let end = first + 1;
    while (end < limit && !(gaps[end] & (Gap.Forced | Gap.Aside))) {
      if (gapScopes[end] === scope && gaps[end] & Gap.Stop) break;
      end++;
    }
    const isCut = end < limit && gapScopes[end] !== scope && (gaps[end] & Gap.Imposed) !== 0;
    return !isCut && this.fits(first, end, column);
  }

  private elementsFit(list: Scope, first: number, column: number): boolean {
    const { gaps, gapScopes, endColumns } = this.document;
    let start = first;
    for (let index = first; index < list.end; index++) {
      const gap = gaps[index];
      const separates = gapScopes[index] === list && gap & Gap.Separator;
      if (endColumns[index] !== SINGLE_LINE || (gap & Gap.Forced && !separates)) return false;
      if (!separates) continue;
      if (start >= 0 && !this.fits(start, index, column)) return false;
      // A comment that trails an element is not measured.
      start = gap & (Gap.Breakable | Gap.Forced) ? index : -1;
    }
    return start < 0 || this.fits(start, list.end, column);
  }
}
