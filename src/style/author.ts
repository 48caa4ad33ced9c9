// What the author wrote, as facts for the rules. Under `layout: "canonical"` there are none.

import { mayBePadding } from "../layout/columns/written.js";
import { type Gaps, Rule } from "../layout/gaps.js";
import {
  type Indentation,
  isOneSourceLine,
  sourceColumn,
  tabWidthOf,
} from "../layout/source-layout.js";
import { countUpTo } from "../lexer/line-index.js";
import { Kind, isComment, isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";

export interface Author {
  /** Whether there is any layout to keep. */
  readonly hasSay: boolean;
  breaksBefore(token: Token): boolean;
  breaksBetween(first: Token, last: Token): boolean;
  leavesBlankLineAfter(token: Token): boolean;
  joinsToPrevious(token: Token): boolean;
  /** Whether the tokens were on one line, and are few enough that they may stay so. */
  keepsOnOneLine(first: Token, last: Token): boolean;
  /** Whether the token's line starts with it, or its label, in the column of one above. */
  linesUp(token: Token, above: Token): boolean;
  /** The column where the line of a token starts, if only its label precedes it there, or -1. */
  lineStartOf(token: Token): number;
  padsBetween(first: Token, last: Token): boolean;
}

const never = (): boolean => false;

export const NO_AUTHOR: Author = {
  hasSay: false,
  breaksBefore: never,
  breaksBetween: never,
  leavesBlankLineAfter: never,
  joinsToPrevious: never,
  keepsOnOneLine: never,
  linesUp: never,
  lineStartOf: () => -1,
  padsBetween: never,
};

/** The code tokens whose gap may be part of a column, or make a colon differ from the last one. */
export function findPadded(tokens: Tokens): number[] {
  const padded: number[] = [];
  const { kinds, newlines, count } = tokens;
  let wasColonSpaced: boolean | undefined;
  for (let token = 1; token < count; token++) {
    const isSpaced = newlines[token] === 0 && !tokens.touchesPrevious(token);
    const isOddColon = kinds[token] === Kind.Colon && wasColonSpaced === !isSpaced;
    if (kinds[token] === Kind.Colon) wasColonSpaced = isSpaced;
    if (isOddColon || (isSpaced && mayBePadding(tokens, token) && !isTrivia(kinds[token])))
      padded.push(token);
  }
  return padded;
}

export class SourceAuthor implements Author {
  readonly hasSay = true;

  constructor(
    private readonly view: View,
    private readonly gaps: Gaps,
    private readonly padded: readonly number[],
    private readonly page: Indentation & { readonly lineWidth: number },
  ) {}

  breaksBefore(token: Token): boolean {
    return this.view.hasBreakBefore(token);
  }

  breaksBetween(first: Token, last: Token): boolean {
    const { tokens, tokenAt } = this.view;
    return !isOneSourceLine(tokens, tokenAt[first], tokenAt[last]);
  }

  leavesBlankLineAfter(token: Token): boolean {
    const { tokens, tokenAt } = this.view;
    let next = tokenAt[token] + 1;
    while (tokens.newlines[next] === 0 && next < tokenAt[token + 1]) next++;
    return tokens.newlines[next] > 1;
  }

  joinsToPrevious(token: Token): boolean {
    return this.view.touchesPrevious(token);
  }

  keepsOnOneLine(first: Token, last: Token): boolean {
    const { tokens, tokenAt } = this.view;
    return (
      last - first < this.page.lineWidth && isOneSourceLine(tokens, tokenAt[first], tokenAt[last])
    );
  }

  linesUp(token: Token, above: Token): boolean {
    const { tokens, tokenAt } = this.view;
    const column = this.lineStartOf(token);
    return column >= 0 && column === sourceColumn(tokens, tokenAt[above], tabWidthOf(this.page));
  }

  lineStartOf(token: Token): number {
    const { tokens, tokenAt } = this.view;
    let first = tokenAt[token];
    while (tokens.newlines[first] === 0 && isComment(tokens.kinds[first - 1])) first--;
    const isFree = tokens.newlines[first] > 0 && this.gaps.rules[first] !== Rule.Keep;
    return isFree ? sourceColumn(tokens, first, tabWidthOf(this.page)) : -1;
  }

  padsBetween(first: Token, last: Token): boolean {
    const { padded, view } = this;
    return countUpTo(padded, view.tokenAt[last]) > countUpTo(padded, view.tokenAt[first]);
  }
}
