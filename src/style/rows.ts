// Notes the items and list elements that may be rows.

import type { Part } from "../layout/columns/rows.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Child,
  type Node,
  type Token,
  firstToken,
  isMistake,
  isToken,
  lastToken,
  withoutAnnotations,
} from "../parser/cst.js";
import { partsOf } from "./parts.js";
import type { Writer } from "./writer.js";

/** Collects the rows of one block, list or file. Where its author lined up nothing, only fields are. */
export class RowCollector {
  private readonly hasPadding: boolean;

  constructor(
    private readonly writer: Writer,
    private readonly open: Token,
    close: Token,
  ) {
    this.hasPadding = writer.author.padsBetween(open, close);
  }

  addItem(item: Child): void {
    this.add(item, lastToken(item), false);
  }

  /** `comma` ends its row, and `lead` starts it. */
  addElement(value: Child | undefined, comma: Token | undefined, lead: Token | undefined): void {
    if (value === undefined || !this.hasPadding) return;
    this.add(value, comma ?? lastToken(value), firstToken(value) === this.open + 1, lead);
  }

  private add(child: Child, last: Token, opensList: boolean, lead?: Token): void {
    const { writer, open } = this;
    const node = withoutAnnotations(child);
    if (isToken(child) || isToken(node) || isMistake(node)) return;
    const isField = node.kind === "field" || node.kind === "typedef";
    if (!isField && !this.hasPadding) return;
    const { tokenAt } = writer.view;
    const hasBody = this.hasBody(node);
    let parts: Part[] = [];
    if (!this.hasPadding && isField) {
      const token = tokenAt[firstToken(node.name)];
      parts = [{ slot: writer.context.paths.to("name"), token, end: undefined, needs: token }];
    } else if (!hasBody || this.mayBeOneLine(node)) parts = partsOf(writer, child);
    writer.context.rows.push({
      kind: isField ? "field" : node.kind,
      parent: open < 0 ? open : tokenAt[open],
      first: tokenAt[lead ?? child.first],
      start: tokenAt[node.first],
      last: tokenAt[last],
      opensList,
      hasBody,
      isField,
      parts,
    });
  }

  /** The braces of a value, a case or a table's property are no body. */
  private hasBody(node: Node): boolean {
    const isValue = "initializer" in node || "label" in node || "elements" in node;
    return !isValue && node.kind !== "property" && this.closingBrace(node) !== undefined;
  }

  private mayBeOneLine(node: Node): boolean {
    const { view, author } = this.writer;
    const brace = this.closingBrace(node) ?? node.last;
    return view.kinds[brace - 1] === Kind.LeftBrace || !author.breaksBefore(brace);
  }

  private closingBrace({ last }: Node): Token | undefined {
    const { kinds } = this.writer.view;
    const end = kinds[last] === Kind.Semicolon ? last - 1 : last;
    return kinds[end] === Kind.RightBrace ? end : undefined;
  }
}
