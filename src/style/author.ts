// What the author wrote, as facts for the rules. Under `layout: "canonical"` there are none.

import { mayBePadding } from "../layout/columns/written.js";
import type { Gaps } from "../layout/gaps.js";
import type { Anchor, Group } from "../layout/lines/document.js";
import { type Indentation, isOneSourceLine } from "../layout/source-layout.js";
import { Kind, isOpener } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";
import { type Shape, readAnchor } from "./anchors.js";
import { type IndentedConditional, readIndentedConditional } from "./indented-conditionals.js";
import { WrittenLines } from "./written-lines.js";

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
  /** The reason for the place of later lines, within a group and the item that `item` starts. */
  anchorOf(outer: Group | undefined, shape: Shape, item: Token): Anchor | undefined;
  /** The indentation of the line that the token starts. */
  startOf(token: Token): number | undefined;
  /** The conditional that a directive opens, if its code is a level deeper than it. */
  indentsBelow(directive: number, next: Token, outer: number): IndentedConditional | undefined;
  /** Whether the rows inside brackets have padding, or colons that are not spaced alike. */
  padsBetween(open: Token, close: Token): boolean;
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
  anchorOf: () => undefined,
  startOf: () => undefined,
  indentsBelow: () => undefined,
  padsBetween: never,
};

export class SourceAuthor implements Author {
  readonly hasSay = true;
  private readonly lines: WrittenLines;

  constructor(
    private readonly view: View,
    gaps: Gaps,
    private readonly page: Indentation & { readonly lineWidth: number },
  ) {
    this.lines = new WrittenLines(view, gaps, page);
  }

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
    return this.lines.startOf(token) === this.lines.columnOf(this.view.tokenAt[above]);
  }

  anchorOf(outer: Group | undefined, shape: Shape, item: Token): Anchor | undefined {
    return readAnchor(this.lines, outer, shape, item);
  }

  startOf(token: Token): number | undefined {
    return this.lines.startOf(token);
  }

  indentsBelow(directive: number, next: Token, outer: number): IndentedConditional | undefined {
    return readIndentedConditional(this.lines, directive, next, outer);
  }

  padsBetween(open: Token, close: Token): boolean {
    const { tokens, tokenAt, kinds, closers } = this.view;
    let isColonSpaced: boolean | undefined;
    let endOfBrackets = open;
    for (let at = open + 1; at < close; at++) {
      const token = tokenAt[at];
      if (at < endOfBrackets && tokens.newlines[token] > 0) {
        // The later lines in brackets are rows of their own.
        at = endOfBrackets;
      } else if (at > 0 && mayBePadding(tokens, token)) {
        return true;
      } else if (at > endOfBrackets && isOpener(kinds[at])) {
        endOfBrackets = closers[at];
      } else if (at > endOfBrackets && kinds[at] === Kind.Colon) {
        const isSpaced = tokens.newlines[token] === 0 && !tokens.touchesPrevious(token);
        if (isSpaced !== (isColonSpaced ??= isSpaced)) return true;
      }
    }
    return false;
  }
}
