// Makes plain P4 of a macro's body, with every token at its offset.

import { lex } from "../../lexer/lexer.js";
import { FatalProblem } from "../../lexer/problem.js";
import { Kind } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import { View } from "../conditionals/view.js";

const SPLICES = /\\([ \t\f\v]*\n)/g;
const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\]|\\.)*"/;
const OPERATORS = /(?<=\w)[ \t]*##[ \t]*(?=\w)|##?[ \t]*(?=\w)|(?<=\w)[ \t]*##/;
const TEXT_OR_OPERATOR = new RegExp(`${COMMENTS_AND_STRINGS.source}|(${OPERATORS.source})`, "g");

/** A backslash in the middle of what may be one token. */
const SPLICE_IN_TOKEN =
  /\w\\[ \t\f\v]*\n\w|[^\w\s;,()[\]{}]\\[ \t\f\v]*\n[^\w\s\\;,()[\]{}]|[\d.]\\[ \t\f\v]*\n[.\d]/;
const SPLICE_IN_NUMBER = /\b\d(?:[eEpP][+-]|[\w.])*(?:\\[ \t\f\v]*\n)+[\w.+-]/;
/** An apostrophe hides the rest of the line, and `x##1.y` holds the number `1.y`. */
const HAZARDS = /['#\\]|@pragma/;
const PASTED_NUMBER = /##\s*\d\w*(?:[\s\\]*\.|[+-])/;

/** Whether a backslash joins two tokens with no gap between them. */
export const hasSeamlessSplice = (body: string): boolean =>
  /[^ \t](?:\\[ \t\f\v]*\n)+[^\s\\]/.test(body);

/** A word that `#` or `##` is a part of, once masked. */
export const mayBePasted = (word: string): boolean => word.includes("__");

/**
 * The body's tokens, with blanks for the head and the backslashes, and `a ## b` as the one word
 * `a____b`. Nothing if laying those out could change the macro.
 */
export function maskedBody(directive: string, headLength: number): Tokens | undefined {
  const body = directive.slice(headLength);
  if ([SPLICE_IN_TOKEN, SPLICE_IN_NUMBER, PASTED_NUMBER].some((hazard) => hazard.test(body))) {
    return undefined;
  }
  const masked = body
    .replace(SPLICES, " $1")
    .replace(TEXT_OR_OPERATOR, (found, operator?: string) =>
      operator ? "_".repeat(found.length) : found,
    );
  if (HAZARDS.test(masked.replace(new RegExp(COMMENTS_AND_STRINGS, "g"), ""))) return undefined;
  try {
    const tokens = lex(directive.slice(0, headLength).replace(/[^\t\n]/g, " ") + masked);
    const hasCode = new View(tokens, new Map()).end > 0;
    return hasCode && !hasTokenAcrossLines(tokens) ? tokens : undefined;
  } catch (error) {
    if (error instanceof FatalProblem) return undefined;
    throw error;
  }
}

/** A backslash carries a `//` comment on to the next line. */
function hasTokenAcrossLines(tokens: Tokens): boolean {
  const isCarriedOn = (comment: number): boolean =>
    tokens.kinds[comment] === Kind.LineComment && tokens.newlines[comment + 1] > 0;
  return tokens.multiline.includes(1) || tokens.comments.some(isCarriedOn);
}
