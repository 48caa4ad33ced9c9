// What the layout of a list says beyond where its lines break.

import { Form, type Group, Holds, hangingIn } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import { type List, type Token, firstToken, isEmpty, isNode } from "../parser/cst.js";
import { type Line, firstLineShape } from "./anchors.js";
import { movesBracesDown } from "./blocks.js";
import { Operators, linesAround, linesAt } from "./operators.js";
import type { Writer } from "./writer.js";

interface WrittenList {
  readonly commas: Operators;
  readonly hasCloserBelow: boolean;
  /** The last line of the list, if its `)` stands level with that. */
  readonly aboveCloser?: Line;
}

/** `isAttached` says that the list hangs, and that its closer follows its last element. */
export function anchorList(
  writer: Writer,
  list: List,
  group: Group,
  isAttached: boolean,
  under?: readonly Token[],
): WrittenList {
  const { author } = writer;
  const { open, close } = list;
  if (!author.breaksBetween(open, close)) {
    return { commas: new Operators(writer), hasCloserBelow: false };
  }
  const { continuationIndent } = writer.context.style;
  const isHung = group.writtenForm === Form.Broken;
  const isCloserBelow = author.breaksBefore(close);
  const prefersHanging = isCloserBelow && !writer.isPartedFromPrevious(close);
  const lines = linesOf(writer, list, group);
  const first = isHung ? undefined : open + 1;
  const place = isHung && isCloserBelow ? hangingIn(group, continuationIndent) : undefined;
  const isKept = writer.anchor({
    lines,
    from: open,
    first,
    under,
    isList: true,
    prefersHanging,
    place,
  });
  const hangs = prefersHanging && (group.anchor?.levels ?? 0) > 0;
  const isHalfHung = !isHung && holdsBracesBelow(writer, list);
  if (isHalfHung) {
    group.writtenForm = Form.Broken;
    if (!isKept) writer.anchor(firstLineShape(lines, first));
  } else if (isAttached && list.kind !== "typeArguments" && hasBraceOnLine(writer, close)) {
    // Or the elements would look like the body.
    group.anchor ??= hangingIn(group, 2);
  } else if (isHung && !isCloserBelow) {
    // The expression around the list may be indented, with no line of its own to show it.
    group.anchor ??= { ...hangingIn(group, 2), written: author.startOf(open + 1), isGuess: true };
  }
  const hasCloserBelow = isHung || hangs || (isHalfHung && isCloserBelow);
  return {
    commas: new Operators(writer, isKept ? lines : undefined),
    hasCloserBelow,
    aboveCloser: isKept && hasCloserBelow ? lineAboveCloser(writer, list, lines) : undefined,
  };
}

/** A `)` that hangs with the lines above it is one of them. A `}` there would look like a slip. */
function lineAboveCloser(writer: Writer, { kind, close }: List, lines: Line[]): Line | undefined {
  const last = kind === "braces" ? undefined : lines.at(-1);
  const { author, item } = writer;
  const column = author.startOf(close) ?? 0;
  const hangs =
    last && column === author.startOf(last.start) && column > (author.startOf(item) ?? 0);
  return hangs ? last : undefined;
}

/** The lines that start an element or its comma, or that go on with one after an annotation. */
function linesOf(writer: Writer, { open, elements, close }: List, group: Group): Line[] {
  const lines = linesAt(writer, [open + 1]);
  for (const { value, comma } of elements) {
    if (isNode(value, "annotated") && value.construct !== undefined) {
      const below = linesAt(writer, [firstToken(value.construct)]);
      lines.push(...below);
      if (below.length > 0) {
        group.noteWrittenBreak();
        group.holds |= Holds.WrittenBreak;
      }
    }
    if (comma !== undefined && comma + 1 < close) {
      lines.push(...linesAround(writer, comma, comma + 1));
    }
  }
  if (lines.length > 0) return lines;
  // `}, checksum);` goes on with the list too, and the elements of its braces hang from it.
  const closers = elements.flatMap(({ value, comma }) =>
    isNode(value, "braces") && comma !== undefined ? value.close : [],
  );
  return linesAt(writer, closers);
}

/**
 * Such braces hang, with the elements around them, unless they line up:
 *
 *     verify_checksum(valid,
 *         {
 *             hdr.ipv4.ttl
 */
function holdsBracesBelow(writer: Writer, list: List): boolean {
  const { author } = writer;
  const holds = list.elements.some(
    ({ value }) =>
      isNode(value, "braces") &&
      !isEmpty(value) &&
      author.breaksBefore(value.open) &&
      author.breaksBefore(value.open + 1),
  );
  return holds && !leadsWithCommas(writer, list);
}

/** Whether a comment or a directive makes commas start lines, so that the elements do not. */
function leadsWithCommas(writer: Writer, { elements }: List): boolean {
  return elements.some(({ comma }) => comma !== undefined && writer.isPartedFromPrevious(comma));
}

function hasBraceOnLine(writer: Writer, close: Token): boolean {
  const { view, author } = writer;
  let next = close + 1;
  while (view.kinds[next] === Kind.RightParen) next++;
  if (view.kinds[next] === Kind.LeftParen) next = view.after(next);
  return (
    view.kinds[next] === Kind.LeftBrace && !author.breaksBefore(next) && !movesBracesDown(writer)
  );
}

/**
 * Whether the elements form a column, with no space inside the `{` for the `}` to match:
 *
 *     hash.get({source,
 *               target});
 */
export function linesUpTightly(writer: Writer, list: List): boolean {
  const { author } = writer;
  if (author.breaksBefore(list.open + 1)) return !author.breaksBefore(list.close);
  if (!author.joinsToPrevious(list.open + 1)) return false;
  const starts = list.elements.map(({ value }) => firstToken(value ?? list.open));
  const second = starts.find((token) => author.breaksBefore(token));
  return (
    second !== undefined && author.linesUp(second, list.open + 1) && !leadsWithCommas(writer, list)
  );
}
