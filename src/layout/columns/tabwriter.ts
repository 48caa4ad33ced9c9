// Decides where the cells of one kind stand in neighbouring rows: all the names, or all the `=`.
// It knows rows and cells, and neither tokens nor grammar.

import {
  type Cell,
  type Column,
  type Entry,
  type Position,
  type Run,
  commonest,
  groupBy,
  isPadded,
  joins,
  unpaddedColumn,
} from "./cell.js";
import { placePlainly } from "./plain.js";
import { beforeRename, extentOf, fits, hasRoom, mayMove, positionFor } from "./position.js";
import { columnBeside, findSharers, groupsOf, isDisplaced, leadingColumn } from "./reading.js";

/** The placing of the source, one for rows in line by chance, and one for what that cuts off. */
const MAX_PLACINGS = 3;

/**
 * The column for each cell. With `isTight`, none stands further right than it must.
 *
 * What has moved is placed again, because a row can come into line by chance. Here `ccc` does when
 * its stray space goes, and then the column has enough rows to take in the others:
 *
 *     a   = 1;
 *     bbb = 2;
 *     ccc  = 3;
 *     d = 4;
 *     e = 5;
 */
export function placeCells(cells: readonly Cell[], isTight: boolean): number[] {
  const plain = placePlainly(cells, isTight);
  if (plain) return plain;
  const at = (column: number, { after }: Cell): Position => ({
    column,
    gap: column - after,
    shift: 0,
  });
  const placings = cells.some(({ written }) => written) ? MAX_PLACINGS : 1;
  let from = cells.map((cell) => cell.written ?? at(cell.after + cell.usualGap, cell));
  for (let placing = 1; ; placing++) {
    const columns = place(cells, from, isTight);
    const hasStayed = ({ column, gap, shift }: Position, i: number): boolean =>
      column === columns[i] && gap === column - cells[i].after && shift === from[0].shift;
    if (placing === placings || from.every(hasStayed)) return columns;
    from = columns.map((column, i) => at(column, cells[i]));
  }
}

function place(cells: readonly Cell[], positions: Position[], isTight: boolean): number[] {
  const entries = cells.map((cell, i): Entry => ({
    cell,
    from: positions[i],
    gap: cell.usualGap,
    column: undefined,
  }));
  const runs = [...groupBy(entries, ({ cell }) => cell.run).values()];
  for (const members of entries.some(isPadded) ? findSharers(runs) : []) {
    const column = { extent: extentOf([]), position: members[0].from.column };
    for (const member of members) member.column = column;
    column.extent = extentOf(members);
    column.position = positionFor(column.extent, column.position, isTight);
  }
  runs.forEach((run, i) => {
    agreeOnSpaces(run);
    if (run.every(({ column }) => column && column === run[0].column)) return;
    if (run.length > 1) return gather(run, isTight);
    const column = columnBeside(run[0], [runs[i - 1]?.at(-1), runs[i + 1]?.[0]]);
    if (column && hasRoom(column, run, isTight)) takeIn(column, run, column.position, isTight);
  });
  return runs.flatMap(columnsOf);
}

/** If most colons of a run have a space they keep it, and unless only a column gave it, all get one. */
function agreeOnSpaces(run: Run): void {
  const colons = run.filter(({ cell }) => cell.space === "like its run");
  const spaced = colons.filter(({ from }) => from.gap > 0);
  if (spaced.length * 2 <= colons.length) return;
  const othersFollow = spaced.some(({ column }) => !column);
  for (const entry of colons) {
    const { cell, from } = entry;
    if (from.gap > 0 || (othersFollow && cell.after < cell.furthestKept)) entry.gap = 1;
  }
}

/** Brings the rows of a run into one column, if it has one or should have. */
function gather(run: Run, isTight: boolean): void {
  const { alignsUnasked } = run[0].cell;
  const groups = groupsOf(run);
  if (isDisplaced(run, groups) && reunite(run, isTight)) return;
  const leading = leadingColumn(run, groups);
  const mustFit = run.filter(({ cell }) => cell.whenLeftOut !== "stays");
  if (leading) {
    const outsiders = mustFit.filter(({ column }) => !column);
    if (!outsiders.some(joins) || !hasRoom(leading, outsiders, isTight)) return;
    // Rows that we line up unasked are not left in groups.
    if (alignsUnasked && groups.length > 1 && reunite(run, isTight)) return;
    for (const [column, rows] of splitAtGroups(mustFit, groups, leading)) {
      const newcomers = rows.filter((entry) => !entry.column && joins(entry));
      if (hasRoom(column, newcomers, isTight)) {
        takeIn(column, newcomers, beforeRename(rows, column.position), isTight);
      }
    }
  } else if (alignsUnasked) {
    const joiners = run.filter(joins);
    const extent = extentOf(joiners);
    const column = { extent, position: extent.fixed ?? extent.after + extent.plainGap };
    if (!fits(mustFit, column.position, "furthestPadded")) return;
    for (const entry of joiners) entry.column = column;
  }
}

/** Each group's column, with its rows and those below them. Rows at the top go with the first. */
function splitAtGroups(run: Run, groups: readonly Run[], leading: Column): Map<Column, Entry[]> {
  const columns = new Set(groups.map(([{ column }]) => column));
  let latest = groups[0][0].column ?? leading;
  return groupBy(run, ({ column }) => (latest = column && columns.has(column) ? column : latest));
}

/** Makes one column of a run, with the rows of other runs that line up with most of it. */
function reunite(run: Run, isTight: boolean): boolean {
  const takesAll = run.some((entry) => !joins(entry) && isPadded(entry));
  const rows = run
    .filter((entry) => takesAll || entry.column || joins(entry))
    .sort((a, b) => a.from.column - b.from.column);
  const written = beforeRename(rows, commonest(rows, ({ from }) => from.column) ?? 0);
  const inColumns = rows.filter(({ column, from }) => column && from.column === written);
  const column = commonest(inColumns, (entry) => entry.column) ?? {
    extent: extentOf([]),
    position: 0,
  };
  const outsiders = rows.filter((entry) => entry.column !== column);
  const position = positionFor(extentOf(outsiders, column), written, isTight);
  // Comments that were lined up past the line width may be so again.
  const isPossible = rows.some(
    (entry) => isPadded(entry) && entry.from.column > entry.cell.furthestPadded,
  )
    ? fits(rows, position, "furthestKept")
    : fits(rows, position, "furthestPadded") && mayMove(column, position);
  if (isPossible) takeIn(column, outsiders, written, isTight);
  return isPossible;
}

function takeIn(column: Column, entries: Run, written: number, isTight: boolean): void {
  column.extent = extentOf(entries, column);
  column.position = positionFor(column.extent, written, isTight);
  for (const entry of entries) entry.column = column;
}

/** A run leaves a column that would push one of its rows past the line width. */
function columnsOf(run: Run): number[] {
  const overflowing = run.filter(
    (entry) => entry.column && !fits([entry], entry.column.position, "furthestKept"),
  );
  const left = new Set(overflowing.map(({ column }) => column));
  return run.map((entry) => {
    const { cell, from, column } = entry;
    if (cell.isFixed) return from.column;
    const isReached = column && column.position >= cell.after + Math.min(entry.gap, 1);
    return isReached && !left.has(column) ? column.position : unpaddedColumn(entry);
  });
}
