import { Breaking, Form, Gap, Indent } from "../layout/lines/document.js";
import { Kind } from "../lexer/token-kinds.js";
import {
  type Block,
  type Child,
  type List,
  type Token,
  firstToken,
  isEmpty,
  isNode,
  isToken,
  lastToken,
} from "../parser/cst.js";
import { leadWidth } from "./anchors.js";
import { Join, asLastResort, forced, leading, spaced, writtenIf } from "./joins.js";
import { Operators } from "./operators.js";
import { RowCollector } from "./rows.js";
import type { Writer } from "./writer.js";
import { anchorList, linesUpTightly } from "./written-lists.js";

/** The joins before a list's first element, before its other ones, and before its closer. */
interface ListJoins {
  readonly opener: Join;
  readonly separator: Join;
  readonly closer: Join;
}

const USUAL: ListJoins = {
  opener: Join.ListOpener,
  separator: Join.ListSeparator,
  closer: Join.ListCloser,
};
const TYPE_ARGUMENTS: ListJoins = {
  opener: asLastResort(USUAL.opener),
  separator: asLastResort(USUAL.separator),
  closer: asLastResort(USUAL.closer),
};

interface ListOptions {
  readonly mayBeFlat?: boolean;
  /** Tokens before the list that its lines may stand under. */
  readonly under?: readonly Token[];
}

export function writeList(writer: Writer, list: List, options?: ListOptions): void {
  if (isEmpty(list)) return writeEmpty(writer, list);
  const { kind, open, elements, close } = list;
  const { view, tokens, author } = writer;
  const mustHang = kind !== "typeArguments" && tokens.newlines[view.tokenAt[open] + 1] > 0;
  writer.write(open);
  if (!mustHang && isLoneString(writer, list)) {
    writer.write(open + 1);
    return writeCloserOfString(writer, close);
  }

  const group = writer.open(Breaking.List, Indent.Continuation);
  group.mayBeFlat = options?.mayBeFlat ?? true;
  group.mayAlign = view.kinds[open] === Kind.LeftParen || kind === "typeArguments";
  group.fills = holdsOnlyNumbers(writer, list);
  // Where no break may follow the opener, the closer shows that the list hangs.
  const isHung =
    author.breaksBefore(open + 1) || (writer.isPinnedAfter(open) && author.breaksBefore(close));
  if (isHung) group.writtenForm = Form.Broken;
  const isAttached = isHung && !author.breaksBefore(close) && writer.isFreeBefore(close);
  const written = anchorList(writer, list, group, isAttached, options?.under);
  const joins = kind === "typeArguments" ? TYPE_ARGUMENTS : USUAL;
  const opener = writtenIf(isHung, mustHang ? forced(joins.opener) : joins.opener);
  const first = hasSpaceInside(writer, list, open + 1) ? spaced(opener) : opener;
  writeElements(writer, list, first, joins.separator, written.commas);
  if (mayHug(list)) {
    group.hugged = writer.latestList;
    group.alwaysHugs = elements.length === 1;
  }
  let closer = isAttached ? Join.Closer : writtenIf(written.hasCloserBelow, joins.closer);
  if (written.aboveCloser) {
    const { start, operand } = written.aboveCloser;
    closer = leading(closer & ~Gap.Outer, leadWidth(view, start, operand));
  }
  writer.joined(hasSpaceInside(writer, list, close) ? spaced(closer) : closer, close);
  writer.close();
  writer.latestList = group;
}

/** After an annotation's text of several lines, the closer may have a line of its own. */
function writeCloserOfString(writer: Writer, close: Token): void {
  const { view, tokens, author } = writer;
  const isLong = writer.isInAnnotation && tokens.multiline[view.tokenAt[close - 1]] === 1;
  writer.closer(close, isLong && author.breaksBefore(close));
}

/** Braces have a space inside, but `{{` and `}}` may do without. `after` follows that gap. */
function hasSpaceInside(writer: Writer, list: List, after: Token): boolean {
  const { view, author } = writer;
  if (list.kind !== "braces") return false;
  if (linesUpTightly(writer, list)) return !author.joinsToPrevious(after);
  return view.kinds[after] !== view.kinds[after - 1] || !author.joinsToPrevious(after);
}

/** The members of an enum, `error` or `match_kind` stand one to a line, like a block's items. */
export function writeMembers(writer: Writer, list: List): void {
  if (isEmpty(list)) return writeEmpty(writer, list);
  writer.write(list.open);
  if (writer.author.keepsOnOneLine(list.open, list.close)) {
    writer.open(Breaking.Together, Indent.Block);
    writeElements(writer, list, Join.OneLinerFirst, Join.OneLinerItem);
    writer.joined(Join.OneLinerCloser, list.close);
  } else {
    writer.open(Breaking.Never, Indent.Block);
    writeElements(writer, list, Join.FirstItem, Join.Item);
    writer.joined(Join.BlockCloser, list.close);
  }
  writer.close();
}

/** Brackets with at most comments between them. */
export function writeEmpty(writer: Writer, { open, close }: List | Block): void {
  writer.write(open);
  if (!writer.view.hasTriviaBefore(close)) return writer.write(close);
  const isBlock = writer.view.kinds[close] === Kind.RightBrace;
  writer.open(Breaking.Never, isBlock ? Indent.Block : Indent.Continuation);
  writer.joined(isBlock ? Join.EmptyBlockCloser : Join.EmptyCloser, close);
  writer.close();
}

function writeElements(
  writer: Writer,
  list: List,
  first: Join,
  separator: Join,
  commas = new Operators(writer),
): void {
  const { author, skipper } = writer;
  const rows =
    list.elements.length > 1 ? new RowCollector(writer, list.open, list.close) : undefined;
  let join = first;
  let lead: Token | undefined;
  for (const { value, comma } of list.elements) {
    const last = comma ?? lastToken(value ?? list.close);
    if (skipper.hasMarkers) skipper.keepIfMarkedAfter(firstToken(value ?? last), last);
    writer.joined(join, value);
    const leads =
      comma !== undefined &&
      comma + 1 < list.close &&
      (comma > list.open + 1 || startsLineOfElement(writer, comma)) &&
      commas.leads(comma, comma + 1);
    rows?.addElement(value, leads ? undefined : comma, lead);
    lead = leads ? comma : undefined;
    if (comma === undefined) continue;
    const isWritten = author.breaksBefore(comma) || author.breaksBefore(comma + 1);
    const before = leads ? joinBeforeLead(writer, comma, commas.areKept) : Join.LevelTight;
    writer.joined(comma === list.open + 1 ? first : before, comma);
    join = leads ? Join.Space : writtenIf(isWritten, separator);
  }
}

/** Commas that lead only because a comment or a directive put one first each start a line. */
function joinBeforeLead(writer: Writer, comma: Token, isKept: boolean): Join {
  const { author, view } = writer;
  // Such a comma has no place to break after it, and gets none before it either.
  if (isKept && !author.breaksBefore(comma) && writer.isGluedAfter(comma)) return Join.LevelTight;
  const line =
    isKept && (writer.isFreeBefore(comma) || author.joinsToPrevious(comma))
      ? writtenIf(author.breaksBefore(comma), Join.LeadingComma)
      : writtenIf(author.hasSay, Join.NewLine);
  return leading(line, leadWidth(view, comma, comma + 1));
}

const startsLineOfElement = ({ author }: Writer, comma: Token): boolean =>
  author.breaksBefore(comma) && !author.breaksBefore(comma + 1);

/** A message is best left on the line of its `log_msg(`, however long it is. */
function isLoneString({ view }: Writer, { kind, open, close }: List): boolean {
  if (kind !== "arguments" || close !== open + 2) return false;
  if (view.tokens.multiline[view.tokenAt[open + 1]]) return true;
  return (
    view.kinds[open + 1] === Kind.String &&
    !view.hasTriviaBefore(open + 1) &&
    !view.hasTriviaBefore(close)
  );
}

function holdsOnlyNumbers({ view }: Writer, { open, close }: List): boolean {
  for (let at = open + 1; at < close; at++) {
    if (view.kinds[at] === Kind.Minus) at++;
    if (view.kinds[at] !== Kind.Number) return false;
    if (++at < close && view.kinds[at] !== Kind.Comma) return false;
  }
  return true;
}

/**
 * A call hugs the braces that end its arguments: they hang, and it does not.
 *
 *     hash(meta.flow, {
 *         hdr.ipv4.source
 *     });
 */
export function mayHug({ kind, elements }: List): boolean {
  const last = elements.at(-1);
  return kind === "arguments" && last?.comma === undefined && endsInBraces(last?.value);
}

/** A brace expression with elements, perhaps cast or given a parameter's name. */
function endsInBraces(child: Child | undefined): boolean {
  if (child === undefined || isToken(child)) return false;
  if (child.kind === "prefix") return endsInBraces(child.operand);
  if (child.kind === "argument") return endsInBraces(child.initializer?.value);
  return isNode(child, "braces") && !isEmpty(child);
}
