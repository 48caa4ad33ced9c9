// Text that does not parse is set aside, so that the rest can still be formatted.

import type Parsimmon from "parsimmon";
import { Kind, isWord, kindOf, kindSet } from "../lexer/token-kinds.js";
import { holdsStatements } from "./conditions.js";
import { type Child, type NodeOf, lastToken } from "./cst.js";
import type { Input, Salvage } from "./input.js";
import { mayStartItem } from "./macro-uses.js";
import { type Parser, custom, parseAt, success } from "./primitives.js";

type Failure = Parsimmon.FailureReply;

const ELSE = kindOf("else");
const ENDS_ITEMS = kindSet("}", Kind.End);
const STARTS_BODY = kindSet("{ @ ; .");
const RESUMES_AT_LINE_START = kindSet(`
  action bit const control enum extern header header_type header_union if parser return state
  struct switch table transition typedef`);
/** How many lines after a mistake are tried as the start of the next item. */
const MAX_RESUMPTIONS = 8;
/** In tokens. Looking further for the end of each of many broken lines would cost their square. */
const MAX_DAMAGE = 100;

const unparsed = (first: number, end: number, { furthest, expected }: Failure): Child => ({
  kind: "unparsed",
  first,
  last: end - 1,
  failedAt: furthest,
  expected,
});

/** Never fails: what `item` rejects becomes an `unparsed` or a `damaged` node. */
export function itemAt(item: Parser<Child>, input: Input, first: number): Child {
  const reply = parseAt(item, input, first);
  return reply.status ? reply.value : setAside(item, input, first, reply, false);
}

function setAside(
  item: Parser<Child>,
  input: Input,
  first: number,
  reply: Failure,
  endsAtElse: boolean,
): Child {
  const end = likelyEnd(input, first, reply.furthest, endsAtElse);
  if (!input.salvage) return unparsed(first, end, reply);
  return salvaged(
    input,
    input.salvage,
    first,
    resumptionPoint(item, input, first, end, reply),
    reply,
  );
}

/** The first likely end of an item at or after the failure. */
function likelyEnd(input: Input, start: number, failedAt: number, endsAtElse: boolean): number {
  const { kinds, view } = input;
  let at = start;
  for (;;) {
    const kind: Kind = kinds[at];
    at = view.after(at);
    if (ENDS_ITEMS[kinds[at]]) return at;
    if (endsAtElse && kinds[at] === ELSE) return at;
    if (at < failedAt || kinds[at] === ELSE) continue;
    if (RESUMES_AT_LINE_START[kinds[at]] && view.hasBreakBefore(at)) return at;
    if (at === failedAt) continue;
    if (kind === Kind.Semicolon) return at;
    if (kind === Kind.LeftBrace && mayStartItem(input, at)) return at;
    const isFar = input.salvage !== undefined && at > failedAt + MAX_DAMAGE;
    if (isFar && view.hasBreakBefore(at) && mayStartItem(input, at)) return at;
  }
}

/**
 * The start of the first line before `end` that holds a sound item:
 *
 *     count = count +
 *     port = 1;
 */
function resumptionPoint(
  item: Parser<Child>,
  input: Input,
  first: number,
  end: number,
  { furthest }: Failure,
): number {
  const { view } = input;
  const lineStarts: number[] = [];
  for (let at = view.after(first); at < end; at = view.after(at)) {
    if (!view.hasBreakBefore(at) || !mayStartItem(input, at) || input.kinds[at] === ELSE) continue;
    if (at <= furthest) lineStarts.length = 0;
    if (lineStarts.push(at) === MAX_RESUMPTIONS) break;
  }
  const startsItem = (at: number): boolean => {
    const reply = parseAt(item, input, at);
    return reply.status ? reply.index > furthest : at === furthest && reply.furthest > at + 1;
  };
  return lineStarts.find(startsItem) ?? end;
}

/** Parses the blocks of a broken item, and sets aside only the text around them. */
function salvaged(
  input: Input,
  salvage: Salvage,
  first: number,
  end: number,
  failure: Failure,
): Child {
  const { view, kinds } = input;
  const pieces: Child[] = [];
  let start = first;
  for (let at = view.after(first); at < end; at = view.after(at)) {
    if (kinds[at] !== Kind.LeftBrace || at === start) continue;
    const body = parseAt(salvage(input, start), input, at);
    if (!body.status) continue;
    pieces.push(unparsed(start, at, failure), body.value);
    start = body.index;
  }
  if (start < end) pieces.push(unparsed(start, end, failure));
  return pieces.length === 1 ? pieces[0] : { kind: "damaged", first, last: end - 1, pieces };
}

/** The condition of an `if`. A broken one is set aside alone. */
export function conditionOrMistake(condition: Parser<Child>, body: Parser<Child>): Parser<Child> {
  return custom((input, start) => {
    const reply = parseAt(condition, input, start);
    if (!input.salvage || (reply.status && startsBody(input, reply.index))) return reply;
    const end = conditionEnd(input, start);
    const failure = reply.status ? parseAt(body, input, reply.index) : reply;
    return end === start || failure.status
      ? reply
      : success(start, end, unparsed(start, end, failure));
  });
}

const startsBody = ({ kinds }: Input, at: number): boolean =>
  isWord(kinds[at]) || STARTS_BODY[kinds[at]] === 1;

/** After the parentheses, or else before the block on that line. `start` if there is neither. */
function conditionEnd(input: Input, start: number): number {
  const { kinds, view } = input;
  if (kinds[start] === Kind.LeftParen && startsBody(input, view.after(start))) {
    return view.after(start);
  }
  for (
    let at = start;
    kinds[at] !== Kind.Semicolon && !ENDS_ITEMS[kinds[at]];
    at = view.after(at)
  ) {
    if (kinds[at] === Kind.LeftBrace) return holdsStatements(input, at) ? at : start;
    if (at > start && view.hasBreakBefore(at) && isWord(kinds[at])) break;
  }
  return start;
}

/** The body of an `if` or `else`. A broken one is set aside alone. */
export function bodyOrMistake(body: Parser<Child>): Parser<Child> {
  return custom((input, at) => {
    const reply = parseAt(body, input, at);
    if (reply.status || !input.salvage || !isWord(input.kinds[at])) return reply;
    const item = setAside(body, input, at, reply, true);
    return success(at, lastToken(item) + 1, item);
  });
}

export function describeFailure(
  { expected }: NodeOf<"unparsed">,
  found: string | undefined,
): string {
  const shown = found?.split("\n", 1)[0].slice(0, 40);
  const instead = shown === undefined ? "the end of the file" : `'${shown}'`;
  return `expected ${expected.join(" or ")}, found ${instead}`;
}
