// What the layout of a list says beyond where its lines break.

import { type Group, Holds } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import { type List, type Token, firstToken, isEmpty, isNode } from "../parser/cst.js";
import { movesBracesDown } from "./blocks.js";
import type { Writer } from "./writer.js";

/**
 * The breaks that say more than "line up under the first element":
 *
 *     verify_checksum(valid,          action route(@id(1)
 *         {                                        port_t port) {
 *             hdr.ipv4.ttl
 */
export function noteUnhungBreaks(writer: Writer, list: List, group: Group): void {
  const { author } = writer;
  const { open, elements } = list;
  for (const { value } of elements) {
    if (isNode(value, "braces") && !isEmpty(value)) {
      if (!author.breaksBefore(value.open) || !author.breaksBefore(value.open + 1)) continue;
      if (!group.wasHalfHung && leadsWithCommas(writer, list)) return;
      group.wasAligned ||= !group.wasHalfHung && author.linesUp(value.open, open + 1);
      group.wasHalfHung = true;
    } else if (isNode(value, "annotated") && value.construct !== undefined) {
      if (!author.breaksBefore(firstToken(value.construct))) continue;
      group.hasWrittenBreak = true;
      group.holds |= Holds.WrittenBreak;
    }
  }
}

/**
 * How deep a list hangs whose closer follows its last element. A block that opens on that line
 * must be told from the elements, by their depth or by a blank line:
 *
 *     action route(                 action route(
 *             port_t port) {            port_t port) {
 *         egress = port;
 *                                       egress = port;
 */
export function noteDepth(writer: Writer, list: List, group: Group): void {
  const { author, view } = writer;
  const keepsBlankLines = writer.context.style.maxBlankLines > 0;
  const brace = braceOnLineOf(writer, list.close);
  if (brace !== undefined) group.leastLevels = 2;
  const isParted =
    brace === undefined ||
    view.after(brace) === brace + 2 ||
    (keepsBlankLines && author.leavesBlankLineAfter(brace));
  if (isParted && writer.isFreeBefore(list.open + 1)) {
    group.writtenColumn = author.lineStartOf(list.open + 1);
  }
}

/** Whether a comment or a directive makes commas start lines, so that the elements do not. */
function leadsWithCommas(writer: Writer, { elements }: List): boolean {
  return elements.some(({ comma }) => comma !== undefined && writer.isPartedFromPrevious(comma));
}

function braceOnLineOf(writer: Writer, close: Token): Token | undefined {
  const { view, author } = writer;
  let next = close + 1;
  while (view.kinds[next] === Kind.RightParen) next++;
  if (view.kinds[next] === Kind.LeftParen) next = view.after(next);
  if (view.kinds[next] !== Kind.LeftBrace || author.breaksBefore(next)) return undefined;
  return movesBracesDown(writer) ? undefined : next;
}

/**
 * Whether a space inside the braces would shift a column of elements:
 *
 *     hash.get({source,
 *               target});
 */
export function isAlignedTightly(writer: Writer, list: List): boolean {
  const { author } = writer;
  if (!author.joinsToPrevious(list.open + 1)) return false;
  const starts = list.elements.map(({ value }) => firstToken(value ?? list.open));
  const second = starts.find((token) => author.breaksBefore(token));
  return (
    second !== undefined && author.linesUp(second, list.open + 1) && !leadsWithCommas(writer, list)
  );
}
