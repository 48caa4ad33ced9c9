import { isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Gaps } from "./gaps.js";
import { type Indentation, tabWidthOf, tokenWidth } from "./source-layout.js";
import { advance, widthOf } from "./width.js";

/** Measures the text as the chosen gaps would print it. Columns count from 0. */
export class Ruler {
  readonly tabWidth: number;
  readonly sourceHasTabs: boolean;
  /** Comments whose later lines have moved, with their new text. */
  readonly moved = new Map<number, string>();

  constructor(
    readonly tokens: Tokens,
    readonly gaps: Gaps,
    readonly indentation: Indentation,
  ) {
    this.tabWidth = tabWidthOf(indentation);
    this.sourceHasTabs = tokens.text.includes("\t");
  }

  newlinesBefore(token: number): number {
    return (this.gaps.keepsSource(token) ? this.tokens : this.gaps).newlines[token];
  }

  startsLine(token: number): boolean {
    return token === 0 || this.newlinesBefore(token) > 0;
  }

  /** The first token that starts on this token's line. */
  firstOnLine(token: number): number {
    let first = token;
    while (this.followsOnLine(first)) first--;
    return first;
  }

  /** The last token up to `last` that starts on the line of `first`. */
  lastOnLine(first: number, last: number): number {
    let token = first;
    while (token < last && this.followsOnLine(token + 1)) token++;
    return token;
  }

  isOneLine(first: number, last: number): boolean {
    return this.lastOnLine(first, last) === last;
  }

  /** The levels of indentation of the line that `first` starts. */
  levelsOf(first: number): number {
    return this.gaps.keepsSource(first) ? 0 : this.gaps.levels[first];
  }

  columnOf(token: number): number {
    const first = this.firstOnLine(token);
    let column = this.afterGap(this.startsLine(first) ? 0 : this.endColumnOfLong(first - 1), first);
    for (let at = first; at < token; at++) {
      column = this.afterGap(column + tokenWidth(this.tokens, at), at + 1);
    }
    return column;
  }

  /** How wide the line is from this token to the end of its code. */
  codeWidthFrom(token: number): number {
    const { tokens } = this;
    let width = 0;
    let column = 0;
    for (let at = token; ; column = this.afterGap(column, ++at)) {
      column += this.firstLineWidth(at);
      if (!isTrivia(tokens.kinds[at])) width = column;
      if (at + 2 >= tokens.count || !this.followsOnLine(at + 1)) return width;
    }
  }

  firstLineWidth(token: number): number {
    const { tokens } = this;
    if (!tokens.multiline[token]) return tokenWidth(tokens, token);
    return widthOf(tokens.textOf(token).split("\n", 1)[0]);
  }

  indent(levels: number, spaces: number): string {
    const { useTabs, indentWidth } = this.indentation;
    if (useTabs) return "\t".repeat(levels) + " ".repeat(spaces);
    return " ".repeat(levels * indentWidth + spaces);
  }

  private afterGap(column: number, token: number): number {
    const { tokens, gaps } = this;
    if (!gaps.keepsSource(token)) {
      return column + gaps.levels[token] * this.indentation.indentWidth + gaps.spaces[token];
    }
    const gap = tokens.gapBefore(token);
    return advance(column, gap.slice(gap.lastIndexOf("\n") + 1), this.tabWidth);
  }

  private followsOnLine(token: number): boolean {
    return !this.startsLine(token) && !this.tokens.multiline[token - 1];
  }

  private endColumnOfLong(token: number): number {
    const text = this.moved.get(token) ?? this.tokens.textOf(token);
    return advance(0, text.slice(text.lastIndexOf("\n") + 1), this.tabWidth);
  }
}
