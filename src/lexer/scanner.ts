import { Char, describeForeignCharacter, isBlank, isDigit, isWordCharacter } from "./characters.js";
import {
  blockCommentEnd,
  directiveEnd,
  inertDirectiveEnd,
  lineEnd,
  pragmaEnd,
  trimBlanks,
} from "./line-tokens.js";
import { FatalProblem } from "./problem.js";
import { punctuationAt, wordKind } from "./spellings.js";
import { Kind } from "./token-kinds.js";
import { Tokens, contentStart } from "./tokens.js";

/** Splits text that has only `\n` line ends and no splices. */
export function scan(text: string): Tokens {
  const tokens = new Tokens(text);
  const { codes } = tokens;
  const length = text.length;
  let newlines = 0;
  let endOfLine = -1;
  let at = contentStart(text);
  while (at < length) {
    const code = codes[at];
    if (code === Char.Space) {
      at++;
    } else if (code === Char.Newline) {
      newlines++;
      at++;
    } else if (isWordCharacter(code)) {
      at = scanWord(tokens, at, newlines);
      newlines = 0;
    } else if (isBlank(code)) {
      at++;
    } else {
      const token = scanSymbol(tokens, at, newlines);
      // Remembered, since looking for it from each token would cost a long line's square.
      if (endOfLine < at) endOfLine = lineEnd(text, at);
      at = tokens.ends[token];
      if (endOfLine < at) tokens.multiline[token] = 1;
      newlines = 0;
    }
  }
  tokens.add(Kind.End, length, length, newlines);
  return tokens;
}

// P4_14's `8'0xFF`, also spelled `8 ' 0xFF`, or with a macro for the width.
const VALUE_AFTER_WIDTH = /'\w+|[ \t]*'[ \t]*\d\w*/y;

function scanWord(tokens: Tokens, start: number, newlines: number): number {
  const { text, codes } = tokens;
  let end = start + 1;
  while (isWordCharacter(codes[end])) end++;
  const following = codes[end];
  let isNumber = isDigit(codes[start]);
  if (following === Char.Apostrophe || (isNumber && isBlank(following))) {
    VALUE_AFTER_WIDTH.lastIndex = end;
    if (VALUE_AFTER_WIDTH.test(text)) {
      end = VALUE_AFTER_WIDTH.lastIndex;
      isNumber = true;
    }
  }
  tokens.add(isNumber ? Kind.Number : wordKind(text.slice(start, end)), start, end, newlines);
  return end;
}

function scanSymbol(tokens: Tokens, start: number, newlines: number): number {
  const { text } = tokens;
  const code = text.charCodeAt(start);
  if (code === Char.Slash) {
    if (text.startsWith("//", start)) {
      return tokens.add(Kind.LineComment, start, trimBlanks(text, lineEnd(text, start)), newlines);
    }
    if (text.startsWith("/*", start)) {
      return tokens.add(Kind.BlockComment, start, blockCommentEnd(text, start), newlines);
    }
  } else if (code === Char.Quote) {
    return tokens.add(Kind.String, start, stringEnd(tokens, start), newlines);
  } else if (code === Char.Hash) {
    if (newlines > 0 || tokens.count === 0) {
      return tokens.add(Kind.Directive, start, directiveEnd(text, start), newlines);
    }
    if (followsOnlyComments(tokens)) {
      return tokens.add(Kind.InertDirective, start, inertDirectiveEnd(text, start), newlines);
    }
  } else if (code === Char.At && text.startsWith("@pragma", start)) {
    return tokens.add(Kind.Pragma, start, pragmaEnd(text, start), newlines);
  } else if (code < Char.Space || code > Char.Tilde) {
    throw new FatalProblem(start, describeForeignCharacter(text.codePointAt(start) ?? code));
  }
  const symbol = punctuationAt(text, start);
  return symbol
    ? tokens.add(symbol.kind, start, start + symbol.text.length, newlines)
    : tokens.add(Kind.Other, start, start + 1, newlines);
}

function followsOnlyComments(tokens: Tokens): boolean {
  for (let token = tokens.count - 1; tokens.kinds[token] === Kind.BlockComment; token--) {
    if (token === 0 || tokens.newlines[token] > 0) return true;
  }
  return false;
}

function stringEnd(tokens: Tokens, start: number): number {
  const { text } = tokens;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Quote) return at + 1;
    if (code === Char.Backslash) at++;
  }
  throw new FatalProblem(
    likelyUnclosedQuote(tokens, start),
    "unterminated string: no closing '\"'",
  );
}

/**
 * A missing quote turns every later string inside out. The first string that runs over a line and
 * closes right before a word is where that began.
 */
function likelyUnclosedQuote(tokens: Tokens, lastQuote: number): number {
  for (let token = 0; token < tokens.count; token++) {
    const isLongString = tokens.kinds[token] === Kind.String && tokens.multiline[token] === 1;
    if (isLongString && /[\w.]/.test(tokens.text[tokens.ends[token]])) return tokens.starts[token];
  }
  return lastQuote;
}
