// Pads the cells of declarations, assignments, keys and other rows, from left to right.

import { isComment } from "../../lexer/token-kinds.js";
import { type Cell, type Position, placeCells } from "./columns.js";
import { Rule } from "../gaps.js";
import { cellWidth, endsAlikeByChance, findRightAligned } from "./right-aligned.js";
import type { Ruler } from "../ruler.js";
import { isPadded } from "../source-layout.js";
import { writtenPositions } from "./written-positions.js";

/** The side by which a cell may line up with others. */
export const enum Side {
  Left,
  Right,
  Either,
}

export interface RowCell {
  /** In the order of columns. */
  readonly place: number;
  readonly token: number;
  readonly last: number;
  readonly side: Side;
}

/** An item or a list element, by its tokens. */
export interface Row {
  readonly kind: string;
  /** Rows that may be neighbours share this. */
  readonly section: number;
  /** Before `start` if there are annotations. */
  readonly first: number;
  readonly start: number;
  readonly last: number;
  /** Whether it may follow its list's bracket, and still be a row. */
  readonly opensList: boolean;
  readonly cells: readonly RowCell[];
  /** Whether `align` lines it up with no hand-made column to follow. */
  readonly alignsUnasked: boolean;
}

export interface Padding {
  readonly lineWidth: number;
  readonly keepsColumns: boolean;
  readonly addsColumns: boolean;
}

/** A row that has come out with a line of its own. */
interface Line {
  readonly row: Row;
  /** The token that it is indented by. */
  readonly anchor: number;
  readonly run: number;
  readonly isOneLine: boolean;
}

interface Found extends Omit<RowCell, "place"> {
  readonly line: Line;
  readonly anchor: number;
}

export function padRows(ruler: Ruler, rows: readonly Row[], padding: Padding): void {
  const sections = new Map<number, Row[]>();
  for (const row of rows) {
    if (!sections.get(row.section)?.push(row)) sections.set(row.section, [row]);
  }
  const asksForPadding = ({ alignsUnasked, cells }: Row): boolean =>
    (alignsUnasked && padding.addsColumns) ||
    cells.some(({ token }) => isPadded(ruler.tokens, token));
  for (const section of sections.values()) {
    if (section.length < 2 || !section.some(asksForPadding)) continue;
    const lines = linesOf(ruler, inOrder(section));
    for (const column of cellsByPlace(ruler, lines)) pad(ruler, column, padding);
  }
}

/** Each pass over `#if` branches adds the rows that it sees. */
function inOrder(rows: Row[]): Row[] {
  if (rows.every((row, i) => i === 0 || row.first > rows[i - 1].first)) return rows;
  return rows
    .sort((a, b) => a.first - b.first)
    .filter((row, i) => i === 0 || row.first !== rows[i - 1].first);
}

function linesOf(ruler: Ruler, rows: Row[]): Line[] {
  const lines: Line[] = [];
  let run = 0;
  rows.forEach((row, i) => {
    const continuesRun = i > 0 && areAdjacent(ruler, rows[i - 1], row);
    if (!continuesRun || !ruler.isOneLine(row.first, row.last)) run++;
    const anchor = anchorOf(ruler, row);
    const next = rows.at(i + 1);
    const sharesLine = next !== undefined && ruler.isOneLine(row.last, next.first);
    const isOneLine = ruler.isOneLine(row.start, row.last);
    if (anchor !== undefined && !sharesLine) lines.push({ row, anchor, run, isOneLine });
    if (!isOneLine) run++;
  });
  return lines;
}

function areAdjacent(ruler: Ruler, above: Row, below: Row): boolean {
  if (above.kind !== below.kind) return false;
  for (let token = above.last + 1; token < below.first; token++) {
    if (!isComment(ruler.tokens.kinds[token]) || ruler.newlinesBefore(token) > 1) return false;
  }
  return ruler.newlinesBefore(below.first) <= 1;
}

/** The row's first token on the line where it starts, unless other code precedes it there. */
function anchorOf(ruler: Ruler, { first, start, opensList }: Row): number | undefined {
  let anchor = start;
  while (
    !ruler.startsLine(anchor) &&
    (anchor > first || isComment(ruler.tokens.kinds[anchor - 1]))
  ) {
    anchor--;
  }
  const isPlaced = (opensList || ruler.startsLine(anchor)) && !ruler.gaps.keepsSource(anchor);
  return isPlaced ? anchor : undefined;
}

function cellsByPlace(ruler: Ruler, lines: Line[]): Found[][] {
  const { gaps } = ruler;
  const places: Found[][] = [];
  for (const line of lines) {
    const { anchor } = line;
    for (const { place, token, last, side } of line.row.cells) {
      if (!ruler.isOneLine(anchor, token)) break;
      if (gaps.keepsSource(token) || gaps.rules[token] === Rule.KeepPresence) continue;
      (places[place] ??= []).push({ token, last, side, line, anchor });
    }
  }
  return places.filter((column) => column.length > 1);
}

function pad(ruler: Ruler, found: Found[], padding: Padding): void {
  if (found.every(({ side }) => side === Side.Left)) {
    return padColumn(ruler, found, Side.Left, padding);
  }
  const turnable = padding.keepsColumns ? found.filter(({ side }) => side !== Side.Left) : [];
  const rightAligned = findRightAligned(ruler, turnable);
  const leftAligned = found.filter((cell) => cell.side !== Side.Right && !rightAligned.has(cell));
  padColumn(ruler, leftAligned, Side.Left, padding);
  padColumn(ruler, [...rightAligned], Side.Right, padding);
  // The side is chosen by a vote, and padding changes the votes.
  ruler.gaps.isUnsettled ||= rightAligned.size > 0 || endsAlikeByChance(ruler, turnable);
}

function padColumn(ruler: Ruler, column: Found[], side: Side, padding: Padding): void {
  const { tokens, gaps } = ruler;
  const isByHand = padding.keepsColumns && column.some(({ token }) => isPadded(tokens, token));
  const isUnasked = padding.addsColumns && column.some(({ line }) => line.row.alignsUnasked);
  if (column.length < 2 || !(isByHand || isUnasked)) return;
  const written = isByHand ? writtenPositions(ruler, column) : undefined;
  const cells: Cell[] = [];
  for (let i = 0; i < column.length; i++) {
    cells.push(cellOf(ruler, column[i], side, written?.[i], padding));
  }
  const placed = placeCells(cells);
  for (let i = 0; i < column.length; i++) {
    const added = placed[i] - cells[i].after - cells[i].usualGap;
    if (!column[i].line.isOneLine) {
      for (const first of alignedLines(ruler, column[i])) gaps.spaces[first] += added;
      // Padding may bring the cell above a line that tabs indent, which then looks aligned.
      gaps.isUnsettled ||= added > 0 && ruler.indentation.useTabs;
    }
    gaps.spaces[column[i].token] += added;
  }
}

function cellOf(
  ruler: Ruler,
  found: Found,
  side: Side,
  written: Position | undefined,
  { lineWidth, addsColumns }: Padding,
): Cell {
  const { line, token } = found;
  const start = ruler.columnOf(token);
  const usualGap = ruler.gaps.spaces[token];
  // A cell that lines up by its end is placed as if it started there.
  const offset = side === Side.Right ? cellWidth(ruler, found) : 0;
  let furthest = lineWidth - ruler.codeWidthFrom(token);
  if (!line.isOneLine) {
    for (const first of alignedLines(ruler, found)) {
      furthest = Math.min(
        furthest,
        start + lineWidth - ruler.columnOf(first) - ruler.codeWidthFrom(first),
      );
    }
  }
  return {
    token,
    rowKind: line.row.kind,
    run: line.run,
    after: start - usualGap + offset,
    usualGap,
    furthestKept: furthest + offset,
    furthestPadded: furthest + offset,
    alignsUnasked: addsColumns && line.row.alignsUnasked,
    whenLeftOut: line.isOneLine && line.anchor === line.row.start ? "joins" : "stays",
    written: written && offset > 0 ? { ...written, column: written.column + offset } : written,
  };
}

/**
 * The later lines of a row that line up with something on its first, and so move with the cell:
 *
 *     length = add(header,
 *                  payload);
 */
function alignedLines(ruler: Ruler, { line, token, anchor }: Found): number[] {
  const { gaps, indentation } = ruler;
  const levels = ruler.levelsOf(ruler.firstOnLine(anchor));
  const indent = ruler.columnOf(anchor) - levels * indentation.indentWidth;
  const firsts: number[] = [];
  for (let at = token + 1; indent === 0 && at <= line.row.last; at++) {
    const isAligned = gaps.levels[at] === levels && gaps.spaces[at] > 0;
    if (isAligned && gaps.newlines[at] > 0 && !gaps.keepsSource(at)) firsts.push(at);
  }
  return firsts;
}
