import { type Gaps, Rule } from "../layout/gaps.js";
import { continuesConditional, directiveName, opensConditional } from "../lexer/directives.js";
import { Kind, isComment, isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Skips } from "../style/context.js";
import { markersOf } from "./markers.js";

/** Keeps the text between `off` and `on`, and returns where `skip` stands. */
export function applyMarkers(tokens: Tokens, gaps: Gaps, formatsMacros: boolean): Skips {
  const skips = { before: new Set<number>(), after: new Set<number>() };
  let off: number | undefined;
  let next = -1;
  for (const { token, word } of markersOf(tokens)) {
    if (word === "off") {
      off ??= token;
    } else if (word === "on" && off !== undefined) {
      const startsLine = tokens.newlines[token] > 0 && !isLongDefine(tokens, token);
      gaps.restrict(off + 1, token - 1, Rule.Keep);
      if (off < token) gaps.restrict(token, token, startsLine ? Rule.KeepLines : Rule.Keep);
      off = undefined;
    } else if (word === "skip") {
      if (next <= token) next = nextToFormat(tokens, token, formatsMacros);
      const trailed = codeTrailedBy(tokens, token);
      if (trailed !== undefined) skips.after.add(trailed);
      else if (isOwnItem(tokens, token)) gaps.restrict(token, token, Rule.Keep);
      else if (isTrivia(tokens.kinds[next])) gaps.restrict(next, next, Rule.Keep);
      else skips.before.add(next);
    }
  }
  if (off !== undefined) gaps.restrict(off + 1, tokens.count - 1, Rule.Keep);
  return skips;
}

/** `skip` passes over comments, and over the directives whose text stays in any case. */
function nextToFormat(tokens: Tokens, marker: number, formatsMacros: boolean): number {
  let next = marker + 1;
  while (isTrivia(tokens.kinds[next]) && !(formatsMacros && isLongDefine(tokens, next))) next++;
  return next;
}

const isLongDefine = (tokens: Tokens, token: number): boolean =>
  tokens.kinds[token] === Kind.Directive &&
  tokens.multiline[token] === 1 &&
  directiveName(tokens.textOf(token)) === "define";

/** The last code token on the comment's line, if only comments follow it there. */
function codeTrailedBy(tokens: Tokens, comment: number): number | undefined {
  const { kinds, newlines } = tokens;
  let [first, last] = [comment, comment];
  while (first > 0 && newlines[first] === 0 && isComment(kinds[first - 1])) first--;
  while (newlines[last + 1] === 0 && isComment(kinds[last + 1])) last++;
  const endsLine = newlines[last + 1] > 0 || kinds[last + 1] === Kind.End;
  return endsLine && first > 0 && newlines[first] === 0 && !isTrivia(kinds[first - 1])
    ? first - 1
    : undefined;
}

/** `#define` and `#include` are items themselves, while `#if` and `#else` lead up to one. */
function isOwnItem(tokens: Tokens, token: number): boolean {
  if (tokens.kinds[token] !== Kind.Directive) return false;
  const name = directiveName(tokens.textOf(token));
  return !opensConditional(name) && !continuesConditional(name);
}
