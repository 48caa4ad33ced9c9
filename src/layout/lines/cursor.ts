import { countUpTo } from "../../lexer/line-index.js";
import {
  type Anchor,
  Base,
  Breaking,
  type Document,
  Form,
  Gap,
  type Group,
  Indent,
  type Origin,
  SINGLE_LINE,
} from "./document.js";

export interface Page {
  readonly lineWidth: number;
  readonly indentWidth: number;
  /** In levels. */
  readonly continuationIndent: number;
}

/** The indentation of a line: whole levels, and then spaces that align. */
interface Indentation {
  readonly levels: number;
  readonly spaces: number;
}

const MARGIN: Indentation = { levels: 0, spaces: 0 };

/** After a comment of several lines, which may yet move, a column is a guess. */
const UNKNOWN = -1;

/** The place that a layout has reached, and the indentation that follows from a group's form. */
export class Cursor {
  column = 0;
  line: Indentation = MARGIN;
  private isExact = true;

  /** The arrays hold where each token of the document has come to stand. Copies share them. */
  constructor(
    private readonly page: Page,
    private readonly document: Document,
    private readonly columns: number[] = [],
    private readonly lines: Indentation[] = [],
  ) {}

  copy(): Cursor {
    return Object.assign(new Cursor(this.page, this.document), this);
  }

  startLine(index: number): void {
    const gap = this.document.gaps[index];
    const group = this.document.gapGroups[index];
    this.line = gap & Gap.Margin ? MARGIN : this.indentationAt(gap, group, index);
    this.isExact = true;
    this.column = this.widthOf(this.line);
  }

  private indentationAt(gap: Gap, group: Group, index: number): Indentation {
    const levels = gap & Gap.Continuation ? this.page.continuationIndent : 0;
    if (gap & Gap.Outer) return this.deeper(group.parent ?? group, levels);
    const usual = this.deeper(group, levels);
    const moves = gap & (Gap.Written | Gap.Anchored) && this.followAnchor(group, index, usual);
    if (levels > 0 && !moves) return usual;
    // Operands line up behind operators of any width.
    const shift = group.lead > 0 ? group.lead - (gap & Gap.Lead) / Gap.LeadUnit : 0;
    const line = this.shifted(group, shift);
    return levels > 0 && this.widthOf(line) === this.widthOf(usual) ? usual : line;
  }

  /** Moves past a token. Returns the column where its first line ends. */
  pass(index: number): number {
    const { widths, endColumns } = this.document;
    this.columns[index] = this.isExact ? this.column : UNKNOWN;
    this.lines[index] = this.line;
    const end = this.column + widths[index];
    const isSingleLine = endColumns[index] === SINGLE_LINE;
    this.column = isSingleLine ? end : endColumns[index];
    this.isExact &&= isSingleLine;
    return end;
  }

  /** The column of a continuation line of a group that has not been placed. */
  columnBelow({ parent }: Group): number {
    const { indentWidth, continuationIndent } = this.page;
    return ((parent?.levels ?? 0) + continuationIndent) * indentWidth + (parent?.spaces ?? 0);
  }

  /** Gives a form, and so an indentation, to a group whose first token would start in `column`. */
  place(group: Group, form: Form, index: number, column: number): void {
    group.form = form;
    group.lead = 0;
    const indent = form === Form.Flat ? Indent.Same : indentOf(group);
    const outer = group.parent ?? group;
    if (indent === Indent.Aligned) indentAs(group, this.under(column, this.line));
    else if (indent === Indent.Same) indentAs(group, outer);
    else {
      indentAs(
        group,
        this.deeper(outer, indent === Indent.Block ? 1 : this.page.continuationIndent),
      );
    }
    if (!group.anchor) return;
    group.column = this.isExact ? column : UNKNOWN;
    group.lineLevels = this.line.levels;
    if (form !== Form.Flat && !group.anchor.waits) this.followAnchor(group, index, group);
  }

  /** Indents a group by its anchor, unless that leads where it would go anyway. Says if it did. */
  private followAnchor(group: Group, index: number, usual: Indentation): boolean {
    const { anchor } = group;
    const origin = anchor && this.locate(anchor.origin, group, index);
    if (!anchor || !origin) return false;
    const anchored = this.deeper(origin, anchor.levels);
    if (anchor.isGuess && this.widthOf(anchored) !== anchor.written) return false;
    const hasRoom = !anchor.standsOut || this.widthOf(anchored) >= anchor.lead;
    const shifted = anchor.standsOut && hasRoom ? this.shifted(anchored, -anchor.lead) : anchored;
    const asWritten = this.withOwnTabs(anchor, group, this.widthOf(shifted));
    const wanted = asWritten ?? shifted;
    group.lead = hasRoom ? anchor.lead : 0;
    const differsFrom = (other: Indentation): boolean =>
      this.widthOf(wanted) !== this.widthOf(other) ||
      (asWritten !== undefined && wanted.levels !== other.levels);
    if (!differsFrom(usual)) return false;
    if (differsFrom(group)) indentAs(group, wanted);
    return true;
  }

  /** Lines that do not move keep their tabs, if those cover the blocks around them. */
  private withOwnTabs(
    { tabs, written }: Anchor,
    group: Group,
    width: number,
  ): Indentation | undefined {
    if (tabs === undefined || width !== written) return undefined;
    let block = group;
    while (block.parent && block.indent !== Indent.Block) block = block.parent;
    return tabs < block.levels ? undefined : this.under(width, { levels: tabs, spaces: 0 });
  }

  private locate(origin: Origin, group: Group, before: number): Indentation | undefined {
    if (origin.base === Base.Group) return origin.group;
    if (origin.base === Base.Start) {
      if (group.column === UNKNOWN) return undefined;
      return this.under(group.column, { levels: group.lineLevels, spaces: 0 });
    }
    const { tokens } = this.document;
    const index = countUpTo(tokens, origin.token) - 1;
    if (tokens[index] !== origin.token) return undefined;
    if (index >= before) {
      return index === before && origin.base === Base.Line ? this.line : undefined;
    }
    if (origin.base === Base.Line) return this.lines[index];
    const column = this.columns[index];
    return column === UNKNOWN ? undefined : this.under(column, this.line);
  }

  private widthOf({ levels, spaces }: Indentation): number {
    return levels * this.page.indentWidth + spaces;
  }

  /** The indentation that reaches a column of a line, whatever the width of a tab. */
  private under(column: number, line: Indentation): Indentation {
    const { indentWidth } = this.page;
    const levels = Math.min(line.levels, Math.floor(column / indentWidth));
    return { levels, spaces: column - levels * indentWidth };
  }

  private shifted(line: Indentation, columns: number): Indentation {
    return this.under(Math.max(this.widthOf(line) + columns, 0), line);
  }

  private deeper({ levels, spaces }: Indentation, more: number): Indentation {
    if (spaces > 0) return { levels, spaces: spaces + more * this.page.indentWidth };
    return { levels: levels + more, spaces };
  }
}

function indentAs(group: Group, { levels, spaces }: Indentation): void {
  group.levels = levels;
  group.spaces = spaces;
}

/** What the group's `indent` comes to, now that its form and its parents' are known. */
function indentOf({ form, indent, breaking, parent }: Group): Indent {
  if (form === Form.Aligned) return Indent.Aligned;
  if (breaking === Breaking.Never || breaking === Breaking.Fill) return indent;
  if (breaking === Breaking.Annotations) return indent;
  if (form !== Form.Broken) return Indent.Same;
  if (indent === Indent.WithParent && parent?.form === Form.Broken) return Indent.Same;
  if (indent !== Indent.WithParent && indent !== Indent.Operands) return indent;
  return followsBracket(parent) ? Indent.Aligned : Indent.Continuation;
}

/**
 * Whether an expression in this group stands behind a bracket that does not hang. Its operands then
 * line up, or they would look like more of the list, or like the body:
 *
 *     count(port, header_length +
 *                 payload_length);
 */
function followsBracket(innermost: Group | undefined): boolean {
  for (let group = innermost; group && group.form !== Form.Broken; group = group.parent) {
    if (group.breaking === Breaking.List) return true;
    if (group.breaking === Breaking.Together && group.indent === Indent.Aligned) return true;
    if (group.breaking !== Breaking.Together && group.breaking !== Breaking.Fluid) return false;
  }
  return false;
}
