import type { Fixed } from "../layout/columns/settings.js";
import { positionInSource } from "../layout/columns/written.js";
import type { Gaps } from "../layout/gaps.js";
import { type Indentation, tabWidthOf } from "../layout/source-layout.js";
import { LineIndex, countUpTo } from "../lexer/line-index.js";
import type { Tokens } from "../lexer/tokens.js";
import type { TokenEdit } from "./edits.js";

/** Lines count from 1, and both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/**
 * Some lines, and the items that they touch. An item with a block counts as its head, its closing
 * line and the items inside, so a change in a control stays small.
 */
export class Selection {
  /** The offsets where the lines start and end, merged and in order. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** The token that starts each item, and its offset. */
  private readonly items: number[] = [0];
  private readonly itemOffsets: number[] = [0];

  constructor(
    ranges: readonly LineRange[],
    private readonly tokens: Tokens,
    gaps: Gaps,
  ) {
    const lines = new LineIndex(tokens.text);
    for (const { first, last } of [...ranges].sort((a, b) => a.first - b.first)) {
      this.addSpan(lines.startOf(first), lines.startOf(last + 1));
    }
    for (let token = 1; token < tokens.count; token++) {
      const isBoundary = gaps.boundaries[token] === 1 && tokens.newlines[token] > 0;
      if (!isBoundary && token < tokens.count - 1) continue;
      this.items.push(token);
      this.itemOffsets.push(tokens.starts[token]);
    }
  }

  takes({ start, end, token, isBlankLines }: Omit<TokenEdit, "text">): boolean {
    const item = countUpTo(this.items, token) - 1;
    const isBetweenItems = isBlankLines && this.items[item] === token;
    return this.touches(start, end) || (!isBetweenItems && item >= 0 && this.touchesItem(item));
  }

  holds(offset: number): boolean {
    return this.touchesItem(countUpTo(this.itemOffsets, offset) - 1);
  }

  private addSpan(start: number, end: number): void {
    const last = this.ends.length - 1;
    if (start === end) return;
    if (last >= 0 && start <= this.ends[last]) {
      this.ends[last] = Math.max(this.ends[last], end);
    } else {
      this.starts.push(start);
      this.ends.push(end);
    }
  }

  private touchesItem(item: number): boolean {
    const { starts, ends, count } = this.tokens;
    return this.touches(starts[this.items[item]], ends[(this.items.at(item + 1) ?? count) - 1]);
  }

  private touches(start: number, end: number): boolean {
    const span = countUpTo(this.starts, Math.max(start, end - 1)) - 1;
    return span >= 0 && start < this.ends[span];
  }
}

/** Tells the placing of columns which cells the selection leaves where they are. */
export function fixedOutside(
  selection: Selection,
  tokens: Tokens,
  indentation: Indentation,
): Fixed {
  return (token) => {
    const gap = {
      start: tokens.ends[token - 1],
      end: tokens.starts[token],
      token,
      isBlankLines: false,
    };
    return selection.takes(gap)
      ? undefined
      : positionInSource(tokens, token, tabWidthOf(indentation));
  };
}
