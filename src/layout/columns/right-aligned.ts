// Cells may line up by their ends:
//
//     (   _, 32w0): read();
//     (32w0,    _): write();

import type { Ruler } from "../ruler.js";
import { isPadded } from "../source-layout.js";
import { type Anchored, writtenPositions } from "./written-positions.js";

interface Span extends Anchored {
  readonly last: number;
}

export const cellWidth = (ruler: Ruler, { token, last }: Span): number =>
  ruler.columnOf(last) + ruler.firstLineWidth(last) - ruler.columnOf(token);

/** The cells of a column, if padding lines up more neighbours by their ends than by their starts. */
export function findRightAligned<Cell extends Span>(
  ruler: Ruler,
  column: readonly Cell[],
): Set<Cell> {
  const { tokens } = ruler;
  if (!column.some(({ token }) => isPadded(tokens, token))) return new Set();
  const cells = column.filter((cell) => ruler.isOneLine(cell.token, cell.last));
  const starts = writtenPositions(ruler, cells).map((position) => position?.column ?? NaN);
  const ends = cells.map((cell, i) => starts[i] + cellWidth(ruler, cell));
  let lead = 0;
  for (let i = 1; i < cells.length; i++) {
    if (!isPadded(tokens, cells[i].token) && !isPadded(tokens, cells[i - 1].token)) continue;
    lead += Number(ends[i] === ends[i - 1]) - Number(starts[i] === starts[i - 1]);
  }
  return new Set(lead > 0 ? cells : []);
}

/** Whether two neighbours have come to end in one column, though they start in different ones. */
export function endsAlikeByChance(ruler: Ruler, column: readonly Span[]): boolean {
  const starts = column.map(({ token }) => ruler.columnOf(token));
  const ends = column.map((cell, i) => starts[i] + cellWidth(ruler, cell));
  return ends.some((end, i) => end === ends[i - 1] && starts[i] !== starts[i - 1]);
}
