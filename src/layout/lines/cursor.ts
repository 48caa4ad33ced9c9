import { Breaking, Form, Gap, type Group, Indent } from "./document.js";

export interface Page {
  readonly lineWidth: number;
  readonly indentWidth: number;
  /** In levels. */
  readonly continuationIndent: number;
}

/** The place that a layout has reached, and the indentation that follows from a group's form. */
export class Cursor {
  column = 0;
  /** The indentation of the current line: whole levels, and then spaces that align. */
  levels = 0;
  spaces = 0;
  /** After a comment of several lines, which may yet move, the column is a guess. */
  private isExact = true;

  constructor(private readonly page: Page) {}

  copy(): Cursor {
    return Object.assign(new Cursor(this.page), this);
  }

  startLine(gap: Gap, group: Group): void {
    const { indentWidth, continuationIndent } = this.page;
    let { levels, spaces } = (gap & Gap.Outer && group.parent) || group;
    if (gap & Gap.Margin) levels = spaces = 0;
    else if (gap & Gap.Continuation && spaces > 0) spaces += continuationIndent * indentWidth;
    else if (gap & Gap.Continuation) levels += continuationIndent;
    this.isExact = true;
    this.levels = levels;
    this.spaces = spaces;
    this.column = levels * indentWidth + spaces;
  }

  /** Goes on from where a token of several lines ends. */
  resumeAt(column: number): void {
    this.column = column;
    this.isExact = false;
  }

  /** The column of a continuation line of a group that has not been placed. */
  columnBelow({ parent }: Group): number {
    const { indentWidth, continuationIndent } = this.page;
    return ((parent?.levels ?? 0) + continuationIndent) * indentWidth + (parent?.spaces ?? 0);
  }

  /** Gives a form, and so an indentation, to a group whose first token would start in `column`. */
  place(group: Group, form: Form, column: number): void {
    group.form = form;
    group.column = column;
    group.levels = group.parent?.levels ?? 0;
    group.spaces = group.parent?.spaces ?? 0;
    if (form === Form.Flat) return;
    const indent = indentOf(group);
    if (indent === Indent.Aligned) return this.align(group, column);
    if (indent === Indent.Block) this.deepen(group, 1);
    if (indent === Indent.Continuation) {
      this.deepen(
        group,
        Math.max(
          writtenLevels(group, this.page) ?? group.leastLevels,
          this.page.continuationIndent,
        ),
      );
    }
    const { wasAligned, wasBelow } = group;
    if (form !== Form.Broken && group.breaking !== Breaking.Annotations) return;
    const isBelow = wasBelow !== undefined && wasBelow.list.form !== Form.Broken;
    const wanted = isBelow ? wasBelow.list.column + wasBelow.offset : column;
    const isInPlace = group.levels * this.page.indentWidth + group.spaces === wanted;
    if ((wasAligned || isBelow) && !isInPlace && this.isExact) this.align(group, wanted);
  }

  private align(group: Group, column: number): void {
    const { indentWidth } = this.page;
    group.levels = Math.min(this.levels, Math.floor(column / indentWidth));
    group.spaces = column - group.levels * indentWidth;
  }

  private deepen(group: Group, levels: number): void {
    if (group.spaces > 0) group.spaces += levels * this.page.indentWidth;
    else group.levels += levels;
  }
}

function writtenLevels({ writtenColumn, levels, spaces }: Group, page: Page): number | undefined {
  const written = (writtenColumn - spaces) / page.indentWidth - levels;
  return written === 1 || written === 2 ? written : undefined;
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
