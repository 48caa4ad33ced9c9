import type { Position } from "./columns.js";
import type { Ruler } from "../ruler.js";
import {
  MAX_COLUMN,
  isOneSourceLine,
  likelyTabWidths,
  lineBefore,
  sourceColumn,
} from "../source-layout.js";
import { advance } from "../width.js";

/** A cell's token, and the token that its row is indented by. */
export interface Anchored {
  readonly token: number;
  readonly anchor: number;
}

/** Where the author had each cell, moved as far as its row has moved. */
export function writtenPositions(
  ruler: Ruler,
  cells: readonly Anchored[],
): (Position | undefined)[] {
  const tabWidth = ruler.sourceHasTabs ? tabWidthThatAligns(ruler, cells) : ruler.tabWidth;
  const positions: (Position | undefined)[] = [];
  for (const cell of cells) positions.push(positionOf(ruler, cell, tabWidth));
  return positions;
}

function positionOf(
  ruler: Ruler,
  { token, anchor }: Anchored,
  tabWidth: number,
): Position | undefined {
  const { tokens } = ruler;
  const before = lineBefore(tokens, tokens.ends[token - 1]);
  if (before.length === MAX_COLUMN || !isOneSourceLine(tokens, anchor, token)) return undefined;
  const shift = ruler.columnOf(anchor) - sourceColumn(tokens, anchor, tabWidth);
  const after = advance(0, before, tabWidth);
  const column = advance(after, tokens.gapBefore(token), tabWidth);
  return { column: column + shift, gap: column - after, shift };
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
