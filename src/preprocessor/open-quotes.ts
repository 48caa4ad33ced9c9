// After what it takes for an open quote, the preprocessor expands no macro on that line. So there
// it matters which words share the line.

import { type Gaps, Rule } from "../layout/gaps.js";
import { Kind, isComment, isTrivia, isWord, kindOf, kindSet } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Macros } from "./macros/macros.js";

const ENDS_ITEM = kindSet("; { }");
const ELSE = kindOf("else");
const MAY_END_LINE = kindSet(") ] ; {");

/** The preprocessor takes the quote that closes a string of several lines for an opening one. */
export function guardClosingLine(tokens: Tokens, gaps: Gaps, string: number): void {
  const last = lastOnLine(tokens, string);
  gaps.restrict(string + 1, last, Rule.NoBreak);
  if (!tokens.multiline[last] || last === string) requireBreakAfter(tokens, gaps, last);
}

/**
 * An apostrophe, as in P4_14's `8'1`, hides macros up to the next one or the end of the line. No
 * word may come to be hidden, and nothing that looks like a macro may come to be seen.
 */
export function guardApostrophes(tokens: Tokens, macros: Macros, gaps: Gaps): void {
  if (!tokens.text.includes("'")) return;
  for (let token = 0; token < tokens.count; token++) {
    if (holdsApostrophe(tokens, token)) token = guardApostropheLine(tokens, macros, gaps, token);
  }
}

function holdsApostrophe(tokens: Tokens, token: number): boolean {
  const kind: Kind = tokens.kinds[token];
  return (kind === Kind.Number || kind === Kind.Other) && tokens.textOf(token).includes("'");
}

/** Returns the last token that it has dealt with. */
function guardApostropheLine(tokens: Tokens, macros: Macros, gaps: Gaps, first: number): number {
  let isHidden = true;
  let lastAtStake = first;
  let last = first;
  // Where no quote is open, the end of an item is as good as the end of the line.
  while (continuesLine(tokens, first, last) && (isHidden || !endsLineAnyway(tokens, last))) {
    if (holdsApostrophe(tokens, ++last)) isHidden = !isHidden;
    else if (isHidden ? macros.looksLikeMacro(last) : isWord(tokens.kinds[last])) {
      lastAtStake = last;
    }
  }
  let end = lastAtStake;
  while (end < last && !endsLineAnyway(tokens, end)) end++;
  let next = end + 1;
  if (endsLineAnyway(tokens, end)) gaps.restrict(next, next, Rule.MustBreak);
  else next = requireBreakAfter(tokens, gaps, end);
  // A break inside an item must still follow the apostrophe's line on the next run.
  const [before, after] = [tokens.codeFrom(next - 1, -1), tokens.codeFrom(next)];
  const isBetweenItems = ENDS_ITEM[tokens.kinds[before]] === 1 && tokens.kinds[after] !== ELSE;
  if (lastAtStake > first || !isBetweenItems) gaps.restrict(first + 1, end, Rule.NoBreak);
  return end;
}

function continuesLine(tokens: Tokens, first: number, last: number): boolean {
  const isCutShort = last > first && tokens.multiline[last] === 1;
  return last + 2 < tokens.count && tokens.newlines[last + 1] === 0 && !isCutShort;
}

function lastOnLine(tokens: Tokens, first: number): number {
  let last = first;
  while (continuesLine(tokens, first, last)) last++;
  return last;
}

function endsLineAnyway({ kinds }: Tokens, token: number): boolean {
  const kind: Kind = kinds[token];
  if (kind === Kind.Semicolon && kinds[token + 1] === Kind.RightBrace) return true;
  return (kind === Kind.Semicolon || kind === Kind.LeftBrace) && isWord(kinds[token + 1]);
}

/** No macro can be in closing punctuation, or in the comment after it. */
function mayJoinLine({ kinds, newlines, multiline }: Tokens, token: number): boolean {
  const kind: Kind = kinds[token];
  if (isComment(kind)) {
    return newlines[token] === 0 && newlines[token + 1] > 0 && multiline[token] === 0;
  }
  if (kind === Kind.RightBrace) return kinds[token - 1] === Kind.LeftBrace;
  return MAY_END_LINE[kind] === 1 && !isTrivia(kinds[token - 1]);
}

/** Keeps the next line's words off the line that ends at `last`. Returns where the break is. */
function requireBreakAfter(tokens: Tokens, gaps: Gaps, last: number): number {
  const { kinds, newlines } = tokens;
  if (newlines[last + 1] === 0) return last + 1;
  let token = last + 1;
  while (mayJoinLine(tokens, token)) token++;
  if (isTrivia(kinds[token]) && newlines[token] === 0) {
    // A comment amid code would change its role by moving, so that line keeps its start.
    while (isTrivia(kinds[token]) && newlines[token + 1] === 0) token++;
    gaps.restrict(last + 2, token, Rule.NoBreak);
    token = last + 1;
  }
  // At the start of a line `#` would be a directive, and what follows a hanging list stays with it.
  const staysOnLine = kinds[token] === Kind.Other || kinds[token - 1] === Kind.RightParen;
  if (staysOnLine && newlines[token] === 0) token = last + 1;
  gaps.restrict(token, token, Rule.MustBreak);
  return token;
}
