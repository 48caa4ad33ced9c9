// Tells `LOG(a+b)`, which may be a macro from a header, from a call of what the file itself declares.

import { directiveName, readDirective } from "../../lexer/directives.js";
import { Kind, isWord, kindSet } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import { type Macro, isInCapitals } from "../macros/macros.js";

const DECLARES = kindSet("action control package parser void");
const STARTS_PARAMETERS = kindSet(") @ in inout out");

/** The names in capitals that a parenthesis follows. */
export function findCapitalCalls(tokens: Tokens): number[] {
  const { kinds, count } = tokens;
  const names: number[] = [];
  for (
    let open = kinds.indexOf(Kind.LeftParen);
    open >= 0 && open < count;
    open = kinds.indexOf(Kind.LeftParen, open + 1)
  ) {
    const name = tokens.codeFrom(open - 1, -1);
    if (isInCapitals(tokens, name)) names.push(name);
  }
  return names;
}

/** The names whose meaning the file shows: its own macros, and what it declares with parameters. */
export function namesKnownHere(
  tokens: Tokens,
  macros: readonly Macro[],
  calls: readonly number[],
): Set<string> {
  const shown = new Set(macros.map(({ name }) => name));
  // `#ifndef LOG` says that a header may have its own.
  for (const directive of shown.size > 0 ? tokens.directives : []) {
    const text = tokens.textOf(directive);
    if (!directiveName(text).includes("if")) continue;
    for (const name of readDirective(text).body.match(/\w+/g) ?? []) shown.delete(name);
  }
  for (const name of calls) {
    const isDeclared = DECLARES[tokens.kinds[tokens.codeFrom(name - 1, -1)]] === 1;
    if (isDeclared && hasParameters(tokens, name)) shown.add(tokens.textOf(name));
  }
  return shown;
}

/** `C(in bit x)` and `C(port_t x)`, but not the `NAME(a, b)` of a macro that makes a name. */
function hasParameters(tokens: Tokens, name: number): boolean {
  const { kinds } = tokens;
  const open = tokens.codeFrom(name + 1);
  const first = tokens.codeFrom(open + 1);
  if (!isWord(kinds[first]) || STARTS_PARAMETERS[kinds[first]]) {
    return STARTS_PARAMETERS[kinds[first]] === 1;
  }
  const second: Kind = kinds[tokens.codeFrom(first + 1)];
  return isWord(second) || second === Kind.Less;
}
