import { scan } from "./scanner.js";
import { hasSplices, scanWithSplices } from "./splices.js";
import { Kind, closerOf, isBracket, isOpener, isWord } from "./token-kinds.js";
import type { Tokens } from "./tokens.js";

/** Splits text with `\n` line ends into the tokens of either language. */
export function lex(text: string): Tokens {
  const tokens = hasSplices(text) ? scanWithSplices(text) : scan(text);
  demoteBracketsInAnnotations(tokens);
  return tokens;
}

function demoteBracketsInAnnotations(tokens: Tokens): void {
  const { kinds, count } = tokens;
  let at = kinds.indexOf(Kind.At);
  while (at >= 0 && at < count) {
    const name = tokens.codeFrom(at + 1);
    const open = isWord(kinds[name]) ? tokens.codeFrom(name + 1) : name;
    const end = kinds[open] === Kind.LeftParen ? demoteLooseBrackets(kinds, open) : open;
    at = kinds.indexOf(Kind.At, end);
  }
}

/**
 * Only parentheses need to balance in an annotation's body, so other brackets there may be plain
 * characters. Returns where the body ends.
 */
function demoteLooseBrackets(kinds: Uint8Array, open: number): number {
  const expected: Kind[] = [];
  let balanced = true;
  let depth = 0;
  let end = open;
  do {
    const kind: Kind = kinds[end++];
    if (kind === Kind.End || kind === Kind.Directive) return end;
    if (kind === Kind.LeftParen) depth++;
    if (kind === Kind.RightParen) depth--;
    if (isOpener(kind)) expected.push(closerOf(kind));
    else if (isBracket(kind) && expected.pop() !== kind) balanced = false;
  } while (depth > 0);
  for (let token = open; token < end && !balanced; token++) {
    if (isBracket(kinds[token]) && kinds[token] > Kind.RightParen) kinds[token] = Kind.Other;
  }
  return end;
}
