// The parsers that Parsimmon lacks: those that read tokens, and those that choose by looking ahead.
// A choice never backtracks unasked, so a failure is already at the right token.

import Parsimmon from "parsimmon";
import { KIND_COUNT, type KindSet, kindOf } from "../lexer/token-kinds.js";
import { type Condition, toLookahead } from "./conditions.js";
import type { Token } from "./cst.js";
import type { Input } from "./input.js";

declare module "parsimmon" {
  interface Parser<T> {
    /** Runs the parser at an index. Parsimmon's own combinators call each other this way. */
    _(input: Input, index: number): Parsimmon.Reply<T>;
  }
}

export type Parser<T> = Parsimmon.Parser<T>;
export type Reply<T> = Parsimmon.Reply<T>;

export function custom<T>(parse: (input: Input, at: number) => Reply<T>): Parser<T> {
  return Parsimmon(parse as unknown as (input: string, at: number) => Reply<T>);
}

export function parseAt<T>(parser: Parser<T>, input: Input, at: number): Reply<T> {
  return parser._(input, at);
}

const NOTHING_EXPECTED = Object.freeze([]) as [];

/**
 * A success that has read the tokens from `start` up to `end`. It tells how far it has looked,
 * because Parsimmon merges and sorts the `expected` of any two replies that looked equally far.
 */
export function success<T>(start: number, end: number, value: T): Reply<T> {
  const furthest = end > start ? end - 1 : -1;
  return { status: true, index: end, value, furthest, expected: NOTHING_EXPECTED } as Reply<T>;
}

export function failure(furthest: number, expected: string[]): Parsimmon.FailureReply {
  return { status: false, index: -1, value: null, furthest, expected };
}

export function oneOf(kinds: KindSet, description: string): Parser<Token> {
  const expected = [description];
  return custom((input, at) =>
    kinds[input.kinds[at]] === 1 ? success(at, at + 1, at) : failure(at, expected),
  );
}

export function token(spelling: string): Parser<Token> {
  const kind = kindOf(spelling);
  const expected = [`'${spelling}'`];
  return custom((input, at) =>
    input.kinds[at] === kind ? success(at, at + 1, at) : failure(at, expected),
  );
}

/** The token that a lookahead has already seen. */
export const next: Parser<Token> = custom((_, at) => success(at, at + 1, at));

/** Like `map`, with the first and last token read. Parsimmon's `mark` would count lines of text. */
export function mapSpan<T, U>(
  parser: Parser<T>,
  make: (value: T, first: Token, last: Token) => U,
): Parser<U> {
  return custom((input, at) => {
    const reply = parser._(input, at);
    return reply.status ? success(at, reply.index, make(reply.value, at, reply.index - 1)) : reply;
  });
}

export function either<A, B>(condition: Condition, yes: Parser<A>, no: Parser<B>): Parser<A | B> {
  const holds = toLookahead(condition);
  return custom<A | B>((input, at) => (holds(input, at) ? yes : no)._(input, at));
}

/** Again and again while the condition holds. Parsimmon's `many` would stop at a mistake instead. */
export function repeat<T>(condition: Condition, parser: Parser<T>): Parser<T[]> {
  const holds = toLookahead(condition);
  return custom((input, start) => {
    const values: T[] = [];
    let at = start;
    while (holds(input, at)) {
      const reply = parser._(input, at);
      if (!reply.status) return reply;
      values.push(reply.value);
      at = reply.index;
    }
    return success(start, at, values);
  });
}

/**
 * `head` alone, or with a `tail` if the condition holds after it. Each level of brackets passes
 * through several such rules. Made of `Parsimmon.seq`, the deepest nesting would all but fill the stack.
 */
export function withTail<Head, Tail, Whole>(
  head: Parser<Head>,
  condition: Condition,
  tail: Parser<Tail>,
  make: (head: Head, tail: Tail, first: Token, last: Token) => Whole,
): Parser<Head | Whole> {
  const holds = toLookahead(condition);
  return custom<Head | Whole>((input, at) => {
    const left = head._(input, at);
    if (!left.status || !holds(input, left.index)) return left;
    const right = tail._(input, left.index);
    if (!right.status) return right;
    return success(at, right.index, make(left.value, right.value, at, right.index - 1));
  });
}

/** Parsers by the space-separated spellings of the tokens that start them. */
export type Alternatives<T> = Record<string, Parser<T>>;

/** Chooses by the first token. Spellings win over the sets in `classes`. */
export function byFirstToken<T>(
  alternatives: Alternatives<T>,
  otherwise: Parser<T>,
  ...classes: [KindSet, Parser<T>][]
): Parser<T> {
  const table = new Array<Parser<T>>(KIND_COUNT).fill(otherwise);
  for (const [kinds, parser] of classes) {
    for (let kind = 0; kind < KIND_COUNT; kind++) if (kinds[kind]) table[kind] = parser;
  }
  for (const [spellings, parser] of Object.entries(alternatives)) {
    for (const spelling of spellings.split(" ")) table[kindOf(spelling)] = parser;
  }
  return custom((input, at) => table[input.kinds[at]]._(input, at));
}

/**
 * Backtracks like `Parsimmon.alt`, but a failure names what one alternative expected: the first of
 * those that got furthest.
 */
export function firstOf<T>(first: Parser<T>, ...others: Parser<T>[]): Parser<T> {
  return custom((input, at) => {
    let best = first._(input, at);
    for (let i = 0; !best.status && i < others.length; i++) {
      const reply = others[i]._(input, at);
      if (reply.status || reply.furthest > best.furthest) best = reply;
    }
    return best;
  });
}

/** Counts a level of nesting that has no brackets of its own to be counted by. */
export function nested<T>(parser: Parser<T>): Parser<T> {
  return custom((input, at) => parser._(input.deeper(at), at));
}
