// What the source's white space says about columns. Nothing else here reads it.

import { Kind } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import type { Ruler } from "../ruler.js";
import {
  MAX_COLUMN,
  isOneSourceLine,
  isPadded,
  likelyTabWidths,
  lineBefore,
  sourceColumn,
} from "../source-layout.js";
import { advance } from "../width.js";
import { type Position, groupBy } from "./cell.js";
import type { Found, Line } from "./rows.js";
import type { Padding } from "./settings.js";

/** A cell's token, and the token that its row is indented by. */
export interface Anchored {
  readonly token: number;
  readonly anchor: number;
}

/** Whether a gap may be part of a column. After a bracket, one space may right-align a number. */
export function mayBePadding(tokens: Tokens, token: number): boolean {
  const before: Kind = tokens.kinds[token - 1];
  if (before !== Kind.LeftParen && before !== Kind.LeftBracket) return isPadded(tokens, token);
  return tokens.newlines[token] === 0 && !tokens.touchesPrevious(token);
}

/** Where the author had each cell, moved as far as its row has moved. Empty if that has no say. */
export function writtenPositions(
  ruler: Ruler,
  cells: readonly Anchored[],
  { fixed, keepsColumns }: Padding,
): (Position | undefined)[] {
  const staying = fixed ? cells.map(({ token }) => fixed(token)) : [];
  if (staying.some((position) => position)) {
    // Next to rows that keep their indentation, what counts is the place on the page.
    const onPage = (token: number): Position | undefined =>
      keepsColumns ? positionInSource(ruler.tokens, token, ruler.tabWidth) : undefined;
    return cells.map(({ token }, i) => staying[i] ?? onPage(token));
  }
  if (!keepsColumns || !cells.some(({ token }) => mayBePadding(ruler.tokens, token))) return [];
  const tabWidth = ruler.sourceHasTabs ? tabWidthThatAligns(ruler, cells) : ruler.tabWidth;
  return cells.map((cell) => positionOf(ruler, cell, tabWidth));
}

function positionOf(
  ruler: Ruler,
  { token, anchor }: Anchored,
  tabWidth: number,
): Position | undefined {
  const { tokens } = ruler;
  if (!isOneSourceLine(tokens, anchor, token)) return undefined;
  const { column, gap } = positionInSource(tokens, token, tabWidth);
  const shift = ruler.columnOf(anchor) - sourceColumn(tokens, anchor, tabWidth);
  return column - gap < MAX_COLUMN ? { column: column + shift, gap, shift } : undefined;
}

export function positionInSource(tokens: Tokens, token: number, tabWidth: number): Position {
  const after = advance(0, lineBefore(tokens, tokens.ends[token - 1]), tabWidth);
  const column =
    tokens.newlines[token] > 0 ? after + 1 : advance(after, tokens.gapBefore(token), tabWidth);
  return { column, gap: column - after, shift: 0 };
}

/** Nothing says how wide the author's tabs were, except that they made things line up. */
function tabWidthThatAligns(ruler: Ruler, cells: readonly Anchored[]): number {
  const lines = cells.map(({ token }) => lineBefore(ruler.tokens, ruler.tokens.starts[token]));
  if (!lines.some((line) => line.includes("\t"))) return ruler.tabWidth;
  const widths = likelyTabWidths(ruler.indentation);
  const scores = widths.map((tabWidth) => {
    const columns = lines.map((line) => advance(0, line, tabWidth));
    return columns.filter((column, i) => column === columns[i - 1]).length;
  });
  return widths[scores.indexOf(Math.max(...scores))];
}

/** Whether any token after `anchor` and up to `last` is padded, apart from `token`. */
export function isPaddedElsewhere(
  tokens: Tokens,
  { anchor, token }: Anchored,
  last: number,
): boolean {
  for (let at = anchor + 1; at <= last; at++) if (at !== token && isPadded(tokens, at)) return true;
  return false;
}

export const textBefore = ({ text, starts, ends }: Tokens, { anchor, token }: Anchored): string =>
  text.slice(starts[anchor], ends[token - 1]);

/** Whether a line ends in a comma or semicolon with a space before it, which no column explains. */
export function endsCarelessly({ tokens, gaps }: Ruler, last: number): boolean {
  const isSeparator = tokens.kinds[last] === Kind.Semicolon || tokens.kinds[last] === Kind.Comma;
  const losesSpace =
    gaps.spaces[last] === 0 && !gaps.keepsSource(last) && !tokens.touchesPrevious(last);
  return isSeparator && losesSpace && gaps.newlines[last] === 0;
}

/**
 * The runs with padding that no column could explain. That includes different gaps after the same
 * text, which no rename leads to:
 *
 *     const   bit<8> A = 1;
 *     const bit<16> B = 2;
 */
export function findNoisyRuns(
  ruler: Ruler,
  lines: readonly Line[],
  stacks: readonly { readonly parts: readonly Found[] }[],
): Set<number> {
  const { tokens } = ruler;
  const noisy = new Set<number>();
  for (const { end, run } of lines) if (endsCarelessly(ruler, end)) noisy.add(run);
  const gapOf = ({ token }: Found): number =>
    Math.max(1, tokens.starts[token] - tokens.ends[token - 1]);
  for (const { parts } of stacks) {
    const hasSuspect = parts.some((part, i) => {
      const above = i > 0 ? parts[i - 1] : part;
      return gapOf(part) !== gapOf(above) && textBefore(tokens, part) === textBefore(tokens, above);
    });
    if (!hasSuspect) continue;
    const byStart = parts.filter(({ end }) => end === undefined);
    for (const [run, cells] of groupBy(byStart, ({ line }) => line.run)) {
      const isAlike = cells.every(
        (cell) => textBefore(tokens, cell) === textBefore(tokens, cells[0]),
      );
      if (isAlike && new Set(cells.map(gapOf)).size > 1) noisy.add(run);
    }
  }
  return noisy;
}
