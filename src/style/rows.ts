// Which items and list elements are rows, and where their cells start.

import { type RowCell, Side } from "../layout/columns/rows.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Child,
  type LabelledKind,
  type Node,
  type NodeOf,
  type Phrase,
  type Token,
  firstToken,
  isNode,
  isToken,
  lastToken,
  withoutAnnotations,
} from "../parser/cst.js";
import type { Writer } from "./writer.js";

/** The order of the columns. Each element of a tuple has a place of its own, from `Element` on. */
const enum Place {
  Type,
  Name,
  Equals,
  Mask,
  Element,
  Colon = Element + 64,
  Value,
  Annotation,
}

type Cells = [Place, Child | undefined, Side?][];

/** Collects the rows of one block, list or file. */
export class RowCollector {
  private readonly hasPadding: boolean;
  private section: Token;

  constructor(
    private readonly writer: Writer,
    private readonly open: Token,
    close: Token,
  ) {
    this.hasPadding = writer.author.padsBetween(Math.max(open, 0), close);
    this.section = open;
  }

  addItem(item: Child): void {
    const { kinds } = this.writer.view;
    const last = lastToken(item);
    const endsInBlock = kinds[kinds[last] === Kind.Semicolon ? last - 1 : last] === Kind.RightBrace;
    // An action, a table or an `if` parts the rows above it from those below.
    if (!this.add(item, last, false) && endsInBlock) this.section = last;
  }

  addElement(value: Child | undefined, comma: Token | undefined): void {
    if (value === undefined || !this.hasPadding) return;
    this.add(value, comma ?? lastToken(value), firstToken(value) === this.open + 1);
  }

  private add(child: Child, last: Token, opensList: boolean): boolean {
    const node = withoutAnnotations(child);
    if (isToken(node)) return false;
    const alignsUnasked = node.kind === "field" || node.kind === "typedef";
    const cells = alignsUnasked || this.hasPadding ? cellsOf(this.writer, node) : [];
    if (cells.length === 0) return false;
    const { tokenAt } = this.writer.view;
    const starts: RowCell[] = [];
    for (let i = 0; i < cells.length; i++) {
      const { 0: place, 1: cell, 2: side = Side.Left } = cells[i];
      if (cell === undefined) continue;
      starts.push({
        place,
        token: tokenAt[firstToken(cell)],
        last: tokenAt[lastToken(cell)],
        side,
      });
    }
    this.writer.context.rows.push({
      kind: alignsUnasked ? "field" : node.kind,
      section: this.section < 0 ? this.section : tokenAt[this.section],
      first: tokenAt[firstToken(child)],
      start: tokenAt[node.first],
      last: tokenAt[last],
      opensList,
      cells: starts,
      alignsUnasked,
    });
    return true;
  }
}

function cellsOf(writer: Writer, node: Node): Cells {
  switch (node.kind) {
    case "field":
    case "typedef":
      return [[Place.Name, node.name]];
    case "constant":
    case "variable":
      return [[Place.Name, node.name], ...initializerCells(writer, node.initializer)];
    case "parameter":
      return [
        [Place.Type, node.keyword === undefined ? undefined : node.type],
        [Place.Name, node.name],
        [Place.Equals, node.initializer],
      ];
    case "instance":
      return node.methods ? [] : [[Place.Name, node.name]];
    case "argument":
    case "member":
    case "statement":
      return initializerCells(writer, node.initializer);
    case "case":
    case "entry":
    case "key":
      return labelledCells(node);
    case "property":
      return propertyCells(writer, node);
    case "declaration":
      // P4_14's `header vlan_t vlan;`
      return isNode(node.children[2], "name") ? [[Place.Name, node.children[2]]] : [];
    default:
      return [];
  }
}

/** Numbers may line up by their last digits. */
function initializerCells({ view }: Writer, initializer: NodeOf<"initializer"> | undefined): Cells {
  const value = initializer?.value;
  const isNumber = isToken(value) && view.kinds[value] === Kind.Number;
  return [
    [Place.Equals, initializer],
    [Place.Value, isNumber ? value : undefined, Side.Right],
  ];
}

function labelledCells(node: NodeOf<LabelledKind>): Cells {
  const { label, colon, value, annotations } = node;
  const elements =
    isNode(label, "tuple") || isNode(label, "braces")
      ? label.elements.slice(0, Place.Colon - Place.Element)
      : [];
  return [
    ...elements.map((element, i): Cells[number] => [
      Place.Element + i,
      element.value,
      i === 0 ? Side.Right : Side.Either,
    ]),
    [Place.Mask, isNode(label, "range") ? label.operations[0].operator : undefined],
    [Place.Colon, colon],
    [Place.Value, value],
    [Place.Annotation, annotations],
  ];
}

/** `size = 1024;`, and P4_14's `size: 1024;` and `bit<8> ttl;`. */
function propertyCells({ view }: Writer, { children }: Phrase): Cells {
  const kinds = children.map((child): Kind => view.kinds[firstToken(child)]);
  const [colon, equals] = [kinds.indexOf(Kind.Colon), kinds.indexOf(Kind.Assign)];
  if (colon > 0) {
    return [
      [Place.Colon, children[colon]],
      [Place.Value, children[colon + 1]],
    ];
  }
  if (equals > 0) return [[Place.Equals, children[equals]]];
  const isField = kinds.at(-1) === Kind.Semicolon && isToken(children[1]) && kinds[1] >= Kind.Name;
  return isField ? [[Place.Name, children[1]]] : [];
}
