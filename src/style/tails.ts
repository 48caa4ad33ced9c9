import type { Group } from "../layout/lines/document.js";
import { type Child, firstToken } from "../parser/cst.js";
import { Join, writtenIf } from "./joins.js";
import { linesAt } from "./operators.js";
import type { Writer } from "./writer.js";

/**
 * Writes what moves to the next line rather than have the head before it broken up:
 *
 *     Counter<bit<64>, index_t>(TABLE_SIZE, CounterType_t.PACKETS)
 *         dropped_packets;
 */
export function writeTail(writer: Writer, group: Group, tail: Child, join: Join): void {
  const { author, view } = writer;
  const first = firstToken(tail);
  // A head that has nothing to break stays as long as its author left it.
  group.mayBreakUnasked = !author.hasSay;
  group.tail = writer.length;
  const isFree = !view.hasTriviaBefore(first) && !writer.isPartedFromPrevious(first);
  if (isFree) writer.anchor({ lines: linesAt(writer, [first]), from: writer.item, waits: true });
  writer.joined(isFree ? writtenIf(author.breaksBefore(first), join) : Join.Space, tail);
  group.tailEnd = writer.length;
}
