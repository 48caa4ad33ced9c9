// Tells the kind of a word or an operator from its text.

import { KEYWORDS, Kind, PUNCTUATION, kindOf } from "./token-kinds.js";

interface Spelling {
  readonly text: string;
  readonly kind: Kind;
}

const KEYWORD_KINDS = new Map(KEYWORDS.map((text) => [text, kindOf(text)]));

export const wordKind = (word: string): Kind => KEYWORD_KINDS.get(word) ?? Kind.Name;

/** By the code of their first character, the longest first. */
const SYMBOLS: (Spelling[] | undefined)[] = [];
for (const text of [...PUNCTUATION].sort((a, b) => b.length - a.length)) {
  (SYMBOLS[text.charCodeAt(0)] ??= []).push({ text, kind: kindOf(text) });
}

/** The longest operator or bracket at `start`. */
export function punctuationAt(text: string, start: number): Spelling | undefined {
  for (const symbol of SYMBOLS[text.charCodeAt(start)] ?? []) {
    if (symbol.text.length === 1 || text.startsWith(symbol.text, start)) return symbol;
  }
  return undefined;
}
