// Keys, cases and entries: a label, a colon and a value.

import { Breaking, type Group, Indent } from "../layout/lines/document.js";
import {
  type Node,
  type NodeOf,
  type Phrase,
  type Token,
  firstToken,
  isNode,
  lastToken,
  withoutAnnotations,
} from "../parser/cst.js";
import { writeBraced } from "./blocks.js";
import { Join, writtenIf } from "./joins.js";
import { linesAt } from "./operators.js";
import { writeTail } from "./tails.js";
import type { Writer } from "./writer.js";

/** Under `"keep"`, the colons of neighbouring rows are made to agree when columns are placed. */
export function joinBeforeColon(
  { context, author, view }: Writer,
  colon: Token,
  isKey: boolean,
): Join {
  const isSpaced = {
    always: true,
    keys: isKey,
    keep:
      author.hasSay &&
      !author.joinsToPrevious(colon) &&
      !author.breaksBefore(colon) &&
      !view.hasTriviaBefore(colon),
    never: false,
  }[context.style.spaceBeforeColon];
  return isSpaced ? Join.Space : Join.Tight;
}

/** A key or case that is too long first breaks after its colon. */
export function writeKeyOrCase(writer: Writer, node: NodeOf<"key" | "case">): void {
  const { label, colon, value, annotations, semicolon } = node;
  const isSwitchCase = value === undefined || isNode(withoutAnnotations(value), "block");
  const row = isSwitchCase || node.kind === "key" ? undefined : openRow(writer, node);
  const group = isSwitchCase ? undefined : writer.open(Breaking.BeforeTail, Indent.Same);
  writer.write(label);
  writer.joined(joinBeforeColon(writer, colon, node.kind === "key"), colon);
  if (isNode(value, "block")) return writeBraced(writer, value, { first: node.first });
  if (!group || value === undefined) return writer.joined(Join.Space, value);
  writeTail(writer, group, value, Join.ContinuedTail);
  group.tailMayBreak = isNode(annotations, "annotations") && mayMoveDown(writer, annotations);
  writer.write(annotations);
  writer.close();
  closeRow(writer, row, group.tail);
  writer.write(semicolon);
}

/** A table of long rows reads better than one with each key on a line of its own. */
function openRow(writer: Writer, { first, last }: Node): Group | undefined {
  const isOneLine = writer.author.hasSay && !writer.author.breaksBetween(first, last);
  return isOneLine ? writer.open(Breaking.Row, Indent.Same) : undefined;
}

function closeRow(writer: Writer, row: Group | undefined, tail: number): void {
  if (!row) return;
  row.tail = tail;
  writer.close();
}

/** Whether the first annotation is on its key's line, and could take the next one whole. */
function mayMoveDown({ view, author }: Writer, { children: [first] }: Phrase): boolean {
  const start = firstToken(first);
  return !view.hasBreakBefore(start) && !author.breaksBetween(start, lastToken(first));
}

/** An entry that is too long moves its action below its keys. */
export function writeEntry(writer: Writer, entry: NodeOf<"entry">): void {
  const { prefix, label, colon, value, annotations, semicolon } = entry;
  const row = openRow(writer, entry);
  writer.followedBy(prefix, Join.Space);
  writer.write(label);
  writer.joined(joinBeforeColon(writer, colon, false), colon);
  const { start } = writer.open(Breaking.FluidWhole, Indent.Continuation);
  writer.anchor({ lines: linesAt(writer, [colon + 1]), from: entry.first });
  writer.joined(writtenIf(writer.author.breaksBefore(colon + 1), Join.Line), value);
  writer.close();
  writer.write(annotations);
  closeRow(writer, row, start);
  writer.write(semicolon);
}
