// The words that the grammars are written in: Parsimmon's combinators, made to build the CST.

import Parsimmon from "parsimmon";
import type { Condition } from "./conditions.js";
import type { Child, NodeKind, NodeOf, Parts, Phrase, PhraseKind, Token } from "./cst.js";
import { type Parser, either, mapSpan, next, repeat, token, withTail } from "./primitives.js";

export const { lazy } = Parsimmon;
export const nothing: Parser<undefined> = Parsimmon.succeed(undefined);
export const expected = (description: string): Parser<never> => Parsimmon.fail(description);

/** Any number of children, as `sequence`, `when` and `repeat` nest them. */
export type Run = Child | undefined | readonly Run[];
/** A string stands for the token with that spelling. */
export type Part<T = Run> = Parser<T> | (Token extends T ? string : never);
/** The parts of a node by their names, in the order of the text. */
export type NamedParts<Shape> = { readonly [Name in keyof Shape]: Part<Shape[Name]> };

const toParser = (part: Parser<unknown> | string): Parser<unknown> =>
  typeof part === "string" ? token(part) : part;

const partsOf = (named: object): Parser<unknown>[] =>
  (Object.values(named) as Part<unknown>[]).map(toParser);

export function sequence(...parts: Part[]): Parser<Run> {
  const parsers = parts.map(toParser) as Parser<Run>[];
  return parsers.length === 1 ? parsers[0] : Parsimmon.seq(...parsers);
}

/** Named parts that belong together inside a node. */
export function record<Shape>(named: NamedParts<Shape>): Parser<Shape> {
  const parsers = partsOf(named);
  const pairs = Object.keys(named).map((name, i): [string, Parser<unknown>] => [name, parsers[i]]);
  return Parsimmon.seqObj<Record<string, unknown>>(...pairs) as Parser<Shape>;
}

export function node<Kind extends NodeKind>(
  kind: Kind,
  named: NamedParts<Parts[Kind]>,
): Parser<NodeOf<Kind>> {
  const names = Object.keys(named);
  return mapSpan(Parsimmon.seq(...partsOf(named)), (values, first, last) => {
    const made: Record<string, unknown> = { kind, first, last };
    for (let i = 0; i < names.length; i++) made[names[i]] = values[i];
    return made as NodeOf<Kind>;
  });
}

function flatten(run: Run, children: Child[]): Child[] {
  if (Array.isArray(run)) for (const part of run as Run[]) flatten(part, children);
  else if (run !== undefined) children.push(run as Child);
  return children;
}

const makePhrase = (kind: PhraseKind, first: Token, last: Token, children: Child[]): Phrase =>
  ({ kind, first, last, children }) as Phrase;

/** A node whose children need no names. */
export function phrase(kind: PhraseKind, ...parts: Part[]): Parser<Child> {
  return mapSpan(sequence(...parts), (run, first, last) =>
    makePhrase(kind, first, last, flatten(run, [])),
  );
}

/** `head` alone, or a phrase of it and the suffixes that follow while the condition holds. */
export function suffixed(
  kind: PhraseKind,
  head: Parser<Child>,
  condition: Condition,
  suffix: Parser<Run>,
): Parser<Child> {
  return withTail(head, condition, repeat(condition, suffix), (child, run, first, last) =>
    makePhrase(kind, first, last, flatten(run, [child])),
  );
}

export function when<T>(condition: Condition, parser: Parser<T>): Parser<T | undefined> {
  return either(condition, parser, nothing);
}

/** A token with one of the space-separated spellings, if it is here. */
export function optional(spellings: string): Parser<Token | undefined> {
  return when(spellings, next);
}

export function separatedBy(separator: string, element: Parser<Child>): Parser<Run> {
  return sequence(element, repeat(separator, sequence(next, element)));
}

/** A rule that a module further on defines, for grammars that span modules. */
export function forward<T>(): [rule: Parser<T>, define: (parser: Parser<T>) => void] {
  let defined: Parser<T> = expected("a rule that is not defined yet");
  const define = (parser: Parser<T>): void => {
    defined = parser;
  };
  return [lazy(() => defined), define];
}
