// White space that P4 ignores can still matter to the C preprocessor. These rules pin it down.

import { type Gaps, Rule } from "../layout/gaps.js";
import { Kind, isComment, isWord } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Macros } from "./macros/macros.js";
import { guardApostrophes, guardClosingLine } from "./open-quotes.js";

const PREPROCESSING_NUMBER = /(?:[eEpP](?:\\\n)*[+-]|[\w.]|\\\n)+/y;

export function guardPreprocessing(tokens: Tokens, macros: Macros, gaps: Gaps): void {
  const { kinds, count, ends, starts } = tokens;
  let numberEnd = -1;
  for (let token = 0; token < count; token++) {
    const kind: Kind = kinds[token];
    if (kind > Kind.Greater) continue;
    const touchesNext = token + 1 < count && ends[token] === starts[token + 1];
    if (kind === Kind.Greater) {
      // Only the compiler, which knows the types, can be sure that `a<b<c>>(d)` holds no shift.
      if (touchesNext && kinds[token + 1] === kind) {
        gaps.restrict(token + 1, token + 1, Rule.NoBreak);
      }
    } else if (kind === Kind.Number) {
      if (touchesNext && token > numberEnd) numberEnd = guardNumber(tokens, gaps, token);
    } else if (kind === Kind.String) {
      if (tokens.multiline[token]) guardClosingLine(tokens, gaps, token);
    } else if (kind === Kind.Other) {
      guardStrayCharacter(tokens, gaps, token);
    } else if (kind === Kind.InertDirective) {
      gaps.restrict(token, token, Rule.Keep);
    } else if (kind === Kind.Splice) {
      guardSplice(tokens, gaps, token);
    }
  }
  guardApostrophes(tokens, macros, gaps);
}

/** In `0..N` and `0xE+N` the word is part of one number, and no macro. Returns its last token. */
function guardNumber(tokens: Tokens, gaps: Gaps, number: number): number {
  if (!".+-\\".includes(tokens.text[tokens.ends[number]])) return number;
  PREPROCESSING_NUMBER.lastIndex = tokens.starts[number];
  PREPROCESSING_NUMBER.test(tokens.text);
  let last = number;
  let holdsWord = false;
  while (tokens.starts[last + 1] < PREPROCESSING_NUMBER.lastIndex) {
    if (isWord(tokens.kinds[++last])) holdsWord = true;
  }
  if (holdsWord) gaps.restrict(number + 1, last, Rule.Keep);
  return last;
}

/** In `M(a, # b, c \ d)`, a line break could make `#` a directive, or `\` a splice. */
function guardStrayCharacter(tokens: Tokens, gaps: Gaps, token: number): void {
  const character = tokens.textOf(token);
  if (character === "\\") gaps.restrict(token + 1, token + 1, Rule.Keep);
  if (character === "'") gaps.restrict(token, token + 1, Rule.Keep);
  if (character !== "#") return;
  for (let at = token; at > 0 && tokens.newlines[at] === 0; at--) {
    gaps.restrict(at, at, Rule.NoBreak);
    if (!isComment(tokens.kinds[at - 1])) break;
  }
}

/** Tokens with nothing but a splice between them touch, as the halves of `>\⏎>` must. */
function guardSplice(tokens: Tokens, gaps: Gaps, splice: number): void {
  const isSeamless = tokens.touchesPrevious(splice) && tokens.gapBefore(splice + 1) === "\n";
  const joinsSymbols = !isWord(tokens.kinds[splice + 1]) || tokens.kinds[splice - 1] === Kind.Dot;
  if (isSeamless && joinsSymbols) gaps.restrict(splice, splice + 1, Rule.Keep);
}
