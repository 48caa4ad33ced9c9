// Blocks and files: one item to a line.

import { Breaking, Indent } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Block,
  type Child,
  type NodeOf,
  type Token,
  childrenOf,
  firstToken,
  isEmpty,
  isMistake,
  isNode,
  isToken,
  lastToken,
  withoutAnnotations,
} from "../parser/cst.js";
import { Branches } from "./branches.js";
import { Join } from "./joins.js";
import { writeEmpty, writeMembers } from "./lists.js";
import { RowCollector } from "./rows.js";
import type { Writer } from "./writer.js";

/** What stands before a `{`. */
export interface Head {
  readonly first: Token;
  readonly isDeclaration?: boolean;
  readonly isProperty?: boolean;
}

/** Whether `braceStyle` puts the brace of a declaration here on the next line. */
export const movesBracesDown = ({ context, depth }: Writer): boolean =>
  context.style.braceStyle === "next-line" && depth === 0;

/** A block or an enum's members, after its head. */
export function writeBraced(writer: Writer, body: Block | NodeOf<"members">, head: Head): void {
  const { author, view } = writer;
  const { open, close } = body;
  const movesDown = head.isDeclaration && movesBracesDown(writer) && !isEmpty(body);
  const mayStayUp = movesDown && author.keepsOnOneLine(open - 1, close);
  if (mayStayUp) writer.open(Breaking.Together, Indent.Same);
  if (movesDown) writer.gap(mayStayUp ? Join.Line : Join.NewLine);
  else if (author.breaksBefore(open)) {
    writer.gapAfterConstruct(Join.BraceBelowHead, head.first, open);
  } else writer.gap(Join.LevelSpace);
  if (!isEmpty(body) && author.leavesBlankLineAfter(open)) {
    const [first, last, brace] = [head.first, open - 1, open].map((token) => view.tokenAt[token]);
    writer.context.spacedHeads.push({ first, last, brace });
  }
  writer.keepIfSkipped(body);
  if (body.kind === "members") writeMembers(writer, body);
  else writeBlock(writer, body, head.isProperty);
  if (mayStayUp) writer.close();
}

export function writeBlock(writer: Writer, block: Block, isProperty = false): void {
  if (isEmpty(block)) return writeEmpty(writer, block);
  const { open, close } = block;
  const fewItems = writer.author.keepsOnOneLine(open, close) ? [...block.items] : undefined;
  const isOneLiner = fewItems !== undefined && mayBeOneLiner(writer, block, fewItems, isProperty);
  writer.write(open);
  writer.open(isOneLiner ? Breaking.Together : Breaking.Never, Indent.Block);
  writer.depth++;
  writeItems(writer, open, fewItems ?? block.items, close, isOneLiner);
  writer.depth--;
  writer.joined(isOneLiner ? Join.OneLinerCloser : Join.BlockCloser, close);
  writer.close();
}

/** The block of a table property, or one of a single item. Neither may hold a block itself. */
function mayBeOneLiner(
  { view }: Writer,
  { open, close }: Block,
  all: readonly Child[],
  isProperty: boolean,
): boolean {
  const hasBraces = view.kinds.subarray(open + 1, close).includes(Kind.LeftBrace);
  if (all.some((item) => isMistake(item) || (hasBraces && holdsBlock(item)))) return false;
  return isProperty || all.length === 1;
}

function holdsBlock(child: Child): boolean {
  if (isToken(child)) return false;
  return child.kind === "block" || child.kind === "members" || childrenOf(child).some(holdsBlock);
}

/** The items between two positions: a block's braces, or the ends of the file. */
export function writeItems(
  writer: Writer,
  open: Token,
  items: Iterable<Child>,
  close: Token,
  isOneLiner = false,
): void {
  const rows = new RowCollector(writer, open, close);
  const branches = new Branches(writer, close);
  let previous: Child | undefined;
  for (const item of items) {
    let join = previous === undefined ? Join.FirstItem : joinBetween(writer, previous, item);
    if (isOneLiner && join === Join.FirstItem) join = Join.OneLinerFirst;
    if (isOneLiner && join === Join.Item) join = Join.OneLinerItem;
    if (join === Join.Item) writer.flushIfFull();
    if (writer.skipper.hasMarkers) {
      writer.skipper.keepIfMarkedAfter(firstToken(item), lastToken(item));
    }
    writer.item = firstToken(item);
    writer.joined(branches.passTo(writer.item, join), item);
    rows.addItem(item);
    previous = item;
  }
  branches.passTo(close, Join.Item);
  writer.item = close;
}

function joinBetween({ view, author }: Writer, previous: Child, item: Child): Join {
  const first = firstToken(item);
  if (isNode(item, "emptyStatement")) {
    const endsBlock = view.kinds[first - 1] === Kind.RightBrace && !view.hasTriviaBefore(first);
    return endsBlock || !view.hasBreakBefore(first) ? Join.Tight : Join.Item;
  }
  // `} ELSE_IF(valid) {`
  const isHead = isNode(item, "macroUse") && item.body !== undefined;
  if (
    isHead &&
    view.kinds[first - 1] === Kind.RightBrace &&
    author.keepsOnOneLine(first - 1, first)
  ) {
    if (/EL(?:SE|IF)/i.test(view.textAt(first))) return Join.Space;
  }
  // In `HIDDEN action a() {}` the macro may well be the item's annotation or its type.
  const before = withoutAnnotations(previous);
  const isBareMacro = isNode(before, "macroUse") && before.last === lastToken(before.call);
  const mayBePrefix = isBareMacro && !isNode(item, "macroUse");
  return mayBePrefix && !view.hasBreakBefore(first) ? Join.Space : Join.Item;
}
