// Parsimmon combinators over tokens. They choose by looking ahead and never backtrack unasked, so
// a failure is already at the right token, and no `expected` lists are merged on the way.

import Parsimmon from "parsimmon";
import type { Child, Node, NodeKind } from "./cst.js";
import type { Names } from "./names.js";
import { MAX_NESTING, tooDeep } from "./problem.js";
import { KIND_COUNT, type Kind, type KindSet, kindOf, kindSet } from "./token-kinds.js";
import type { View } from "./view.js";

declare module "parsimmon" {
  interface Parser<T> {
    /** Runs the parser at an index. Parsimmon's own combinators call each other this way. */
    _(input: string, index: number): Parsimmon.Reply<T>;
  }
}

/** An array is spread into the enclosing node. */
export type Value = Child | readonly Child[];
export type Parser<T extends Value = Value> = Parsimmon.Parser<T>;
export type Reply<T extends Value = Value> = Parsimmon.Reply<T>;
/** A string stands for the token with that spelling. */
export type Part = Parser | string;
export type Lookahead = (at: number) => boolean;

// Parsimmon hands parsers only a string and an index, so the tokens have to reach them this way.
export let view: View;
export let names: Names;
let depth = 0;

/** Runs a parser over the whole view. */
export function parseView(parser: Parser, source: View, sourceNames: Names): void {
  view = source;
  names = sourceNames;
  depth = 0;
  parser.tryParse(" ".repeat(source.end));
}

const NOTHING_EXPECTED: [] = [];
const NO_CHILDREN: readonly Child[] = [];

export function success<T extends Value>(index: number, value: T): Reply<T> {
  return { status: true, index, value, furthest: -1, expected: NOTHING_EXPECTED };
}

export function failure(furthest: number, expected: string[]): Parsimmon.FailureReply {
  return { status: false, index: -1, value: null, furthest, expected };
}

export function append(children: Child[], value: Value): void {
  if (typeof value === "number" || !Array.isArray(value)) children.push(value as Child);
  else for (let i = 0; i < value.length; i++) children.push(value[i] as Child);
}

export const nothing: Parser = Parsimmon((_, at) => success(at, NO_CHILDREN));

export function expected(description: string): Parser {
  const expectation = [description];
  return Parsimmon<Value>((_, at) => failure(at, expectation));
}

export function oneOf(kinds: KindSet, description: string): Parser<number> {
  const expectation = [description];
  return Parsimmon((_, at) =>
    kinds[view.kinds[at]] === 1 ? success(at + 1, at) : failure(at, expectation),
  );
}

export function token(spelling: string): Parser<number> {
  const kind = kindOf(spelling);
  const expectation = [`'${spelling}'`];
  return Parsimmon((_, at) =>
    view.kinds[at] === kind ? success(at + 1, at) : failure(at, expectation),
  );
}

/** The token that a lookahead has already seen. */
export const next: Parser<number> = Parsimmon((_, at) => success(at + 1, at));

const toParser = (part: Part): Parser => (typeof part === "string" ? token(part) : part);

function inOrder<T extends Value>(parts: Part[], build: (children: Child[]) => T): Parser<T> {
  const parsers = parts.map(toParser);
  return Parsimmon((input, start) => {
    const children: Child[] = [];
    let at = start;
    for (let i = 0; i < parsers.length; i++) {
      const reply = parsers[i]._(input, at);
      if (!reply.status) return reply;
      append(children, reply.value);
      at = reply.index;
    }
    return success(at, build(children));
  });
}

export function node(kind: NodeKind, ...parts: Part[]): Parser<Node> {
  return inOrder(parts, (children) => ({ kind, children }));
}

/** Like `node`, but a lone child stands for itself. */
export function compound(kind: NodeKind, ...parts: Part[]): Parser<Child> {
  return inOrder(parts, (children) => (children.length === 1 ? children[0] : { kind, children }));
}

export function sequence(...parts: Part[]): Parser {
  return parts.length === 1 ? toParser(parts[0]) : inOrder(parts, (children) => children);
}

/** Looks for one of the space-separated spellings, or for a member of a set. */
export function sees(first: string | KindSet, offset = 0): Lookahead {
  const kinds = typeof first === "string" ? kindSet(first) : first;
  return (at) => kinds[view.kinds[at + offset]] === 1;
}

export type Condition = string | KindSet | Lookahead;

export const toLookahead = (condition: Condition): Lookahead =>
  typeof condition === "function" ? condition : sees(condition);

export function either(condition: Condition, yes: Part, no: Part): Parser {
  const holds = toLookahead(condition);
  const [ifYes, ifNo] = [toParser(yes), toParser(no)];
  return Parsimmon((input, at) => (holds(at) ? ifYes : ifNo)._(input, at));
}

/** The parts, if the condition holds here. */
export function when(condition: Condition, ...parts: Part[]): Parser {
  return either(condition, sequence(...parts), nothing);
}

/** The parts, if the token that starts them is here. */
export function optional(first: string, ...rest: Part[]): Parser {
  return when(first, next, ...rest);
}

/** The parts, again and again while the condition holds. */
export function repeat(condition: Condition, ...parts: Part[]): Parser {
  const holds = toLookahead(condition);
  const parser = sequence(...parts);
  return Parsimmon((input, start) => {
    if (!holds(start)) return success(start, NO_CHILDREN);
    const children: Child[] = [];
    let at = start;
    do {
      const reply = parser._(input, at);
      if (!reply.status) return reply;
      append(children, reply.value);
      at = reply.index;
    } while (holds(at));
    return success(at, children);
  });
}

export function separatedBy(separator: string, element: Parser): Parser {
  return sequence(element, repeat(separator, next, element));
}

/** Parsers by the space-separated spellings of the tokens that start them. */
export type Alternatives = Record<string, Parser>;

/** Chooses by the first token. Spellings win over the sets in `classes`. */
export function byFirstToken(
  alternatives: Alternatives,
  otherwise: Parser,
  ...classes: [KindSet, Parser][]
): Parser {
  const table: Parser[] = [];
  for (let kind: Kind = 0; kind < KIND_COUNT; kind++) table.push(otherwise);
  for (const [kinds, parser] of classes) {
    for (let kind = 0; kind < KIND_COUNT; kind++) if (kinds[kind]) table[kind] = parser;
  }
  for (const [spellings, parser] of Object.entries(alternatives)) {
    for (const spelling of spellings.split(" ")) table[kindOf(spelling)] = parser;
  }
  return Parsimmon((input, at) => table[view.kinds[at]]._(input, at));
}

/** Backtracks, so it is only for places that do not nest. Reports the furthest failure. */
export function firstOf(first: Parser, ...others: Parser[]): Parser {
  return Parsimmon((input, at) => {
    let best = first._(input, at);
    for (let i = 0; !best.status && i < others.length; i++) {
      const reply = others[i]._(input, at);
      if (reply.status || reply.furthest > best.furthest) best = reply;
    }
    return best;
  });
}

/** Counts a level of nesting that has no brackets of its own to be counted by. */
export function nested(parser: Parser): Parser {
  return Parsimmon((input, at) => {
    if (++depth > MAX_NESTING) throw tooDeep(view.offsetAt(at));
    const reply = parser._(input, at);
    depth--;
    return reply;
  });
}

/** For rules that refer to each other. */
export function lazy(define: () => Parser): Parser {
  return Parsimmon.lazy(define);
}

/** A rule that a module further on defines, for grammars that span modules. */
export function forward(): [rule: Parser, define: (parser: Parser) => void] {
  let defined: Parser = nothing;
  const define = (parser: Parser): void => {
    defined = parser;
  };
  return [lazy(() => defined), define];
}
