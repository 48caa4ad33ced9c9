// Measures the lines of the source. A line whose white space is kept as it is has no measure,
// because it moves with nothing.

import { type Gaps, Rule } from "../layout/gaps.js";
import {
  type Indentation,
  sourceColumn,
  sourceIndentation,
  tabWidthOf,
} from "../layout/source-layout.js";
import { Char } from "../lexer/characters.js";
import { Kind, isComment } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";

export class WrittenLines {
  private ownLevel: number | undefined;

  constructor(
    readonly view: View,
    private readonly gaps: Gaps,
    readonly page: Indentation,
  ) {}

  /** Of a token of the file, which may be a comment or a directive. */
  columnOf(token: number): number {
    return sourceColumn(this.view.tokens, token, tabWidthOf(this.page));
  }

  /** The token of the file that starts a token's label, or the token itself. */
  labelOf(position: Token): number {
    const { tokens, tokenAt } = this.view;
    let first = tokenAt[position];
    while (tokens.newlines[first] === 0 && isComment(tokens.kinds[first - 1])) first--;
    return first;
  }

  /** The indentation of a token's line, if only its label precedes it there. */
  startOf(position: Token): number | undefined {
    return this.indentationAt(this.labelOf(position));
  }

  /** The indentation of the line that a token is on. */
  indentationOf(position: Token): number | undefined {
    const { tokens, tokenAt } = this.view;
    let first = tokenAt[position];
    while (first > 0 && tokens.newlines[first] === 0) first--;
    return this.indentationAt(first);
  }

  /** The indentation of the line that a token of the file starts. */
  indentationAt(token: number): number | undefined {
    const startsLine = token === 0 || this.view.tokens.newlines[token] > 0;
    return startsLine && this.gaps.rules[token] !== Rule.Keep ? this.columnOf(token) : undefined;
  }

  /** Whether a token's line is indented by nothing but the tabs that the options ask for. */
  isTabbed(position: Token): boolean {
    const { codes, starts } = this.view.tokens;
    return this.page.useTabs && codes[starts[this.labelOf(position)] - 1] === Char.Tab;
  }

  tabsBefore(position: Token): number | undefined {
    if (!this.page.useTabs) return undefined;
    return sourceIndentation(this.view.tokens, this.labelOf(position)).search(/[^\t]|$/);
  }

  /** Whether a distance is one level or two: of the author's, or else of the options'. */
  levelsIn(distance: number): number | undefined {
    return [distance / this.level, distance / this.page.indentWidth].find(
      (levels) => levels === 1 || levels === 2,
    );
  }

  /** How far most blocks of the file indent their items. */
  get level(): number {
    return (this.ownLevel ??= this.commonestLevel());
  }

  private commonestLevel(): number {
    const { kinds, closers, tokenAt, end } = this.view;
    const counts = new Map<number, number>();
    let best = this.page.indentWidth;
    for (let open = 0; open < end; open++) {
      if (kinds[open] !== Kind.LeftBrace || !this.endsInItem(closers[open])) continue;
      const inner = this.indentationAt(tokenAt[open] + 1);
      const outer = this.startOf(closers[open]);
      const isCode = tokenAt[open + 1] === tokenAt[open] + 1;
      if (!isCode || inner === undefined || outer === undefined || inner <= outer) continue;
      const count = (counts.get(inner - outer) ?? 0) + 1;
      counts.set(inner - outer, count);
      if (count > (counts.get(best) ?? 0)) best = inner - outer;
    }
    return best;
  }

  /** A brace expression does not, and may hang by two levels. */
  private endsInItem(close: Token): boolean {
    let last = close;
    while (this.view.kinds[last] === Kind.RightBrace) last--;
    return this.view.kinds[last] === Kind.Semicolon;
  }
}
