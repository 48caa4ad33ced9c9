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
  most,
  unpaddedColumn,
} from "./cell.js";
import { fits, fixedPosition, hasRoom, positionFor } from "./position.js";
import { columnBeside, findColumns, groupsOf, isDisplaced, leadingColumn } from "./reading.js";

/**
 * The column for each cell. With `isTight`, none stands further right than it must.
 *
 * What has moved is placed a second time, because a row can come into line by chance. Here `ccc`
 * does when its stray space goes, and then the column has enough rows to take in the others:
 *
 *     a   = 1;
 *     bbb = 2;
 *     ccc  = 3;
 *     d = 4;
 *     e = 5;
 */
export function placeCells(cells: readonly Cell[], isTight: boolean): number[] {
  const at = (column: number, { after }: Cell): Position => ({
    column,
    gap: column - after,
    shift: 0,
  });
  const found = cells.map((cell) => cell.written ?? at(cell.after + cell.usualGap, cell));
  const columns = place(cells, found, isTight);
  const placed = columns.map((column, i) => at(column, cells[i]));
  const hasMoved = placed.some(
    ({ column, gap }, i) =>
      column !== found[i].column || gap !== found[i].gap || found[i].shift !== found[0].shift,
  );
  return hasMoved && cells.some(({ written }) => written) ? place(cells, placed, isTight) : columns;
}

function place(cells: readonly Cell[], positions: Position[], isTight: boolean): number[] {
  const entries = cells.map((cell, i): Entry => ({
    cell,
    from: positions[i],
    gap: cell.usualGap,
    column: undefined,
  }));
  const runs = [...groupBy(entries, ({ cell }) => cell.run).values()];
  const columns = entries.some(isPadded) ? findColumns(runs) : [];
  for (const run of runs) agreeOnSpaces(run);
  for (const column of columns) {
    column.position = positionFor(column.members, column.position, isTight);
  }
  runs.forEach((run, i) => {
    if (run.length > 1) return gather(run, isTight);
    const column = columnBeside(run[0], [
      ...(runs[i - 1]?.slice(-1) ?? []),
      ...(runs[i + 1]?.slice(0, 1) ?? []),
    ]);
    if (column && hasRoom(column, run)) widen(column, run, isTight);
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
  const groups = groupsOf(run);
  if (isDisplaced(run, groups) && reunite(run, isTight)) return;
  const leading = leadingColumn(run, groups);
  const mustFit = run.filter(({ cell }) => cell.whenLeftOut !== "stays");
  if (leading) {
    const outsiders = mustFit.filter(({ column }) => !column);
    if (!outsiders.some(joins) || !hasRoom(leading, outsiders)) return;
    // Rows that we line up unasked are not left in groups.
    if (run[0].cell.alignsUnasked && groups.length > 1 && reunite(run, isTight)) return;
    widen(leading, outsiders.filter(joins), isTight);
  } else if (run[0].cell.alignsUnasked) {
    const joiners = run.filter(joins);
    const position = fixedPosition(joiners) ?? most(joiners, unpaddedColumn);
    if (fits(mustFit, position, "furthestPadded")) takeIn({ members: [], position }, joiners);
  }
}

/** Makes one column of a run, with the rows of other runs that line up with most of it. */
function reunite(run: Run, isTight: boolean): boolean {
  const takesAll = run.some((entry) => !joins(entry) && isPadded(entry));
  const rows = run.filter((entry) => takesAll || entry.column || joins(entry));
  const inColumns = rows.filter(({ column }) => column);
  const column = commonest(inColumns, (entry) => entry.column) ?? { members: [], position: 0 };
  const outsiders = rows.filter((entry) => entry.column !== column);
  const all = [...column.members, ...outsiders].sort((a, b) => a.from.column - b.from.column);
  const position = positionFor(all, commonest(all, ({ from }) => from.column) ?? 0, isTight);
  const wasTooLong = all.some(
    (entry) => isPadded(entry) && entry.from.column > entry.cell.furthestPadded,
  );
  if (!fits(all, position, wasTooLong ? "furthestKept" : "furthestPadded")) return false;
  column.position = position;
  takeIn(column, outsiders);
  return true;
}

function widen(column: Column, joiners: Run, isTight: boolean): void {
  column.position = positionFor([...column.members, ...joiners], column.position, isTight);
  takeIn(column, joiners);
}

function takeIn(column: Column, entries: Run): void {
  for (const [left, leaving] of groupBy(entries, (entry) => entry.column)) {
    for (const entry of leaving) {
      entry.column = column;
      column.members.push(entry);
    }
    if (left) left.members = left.members.filter((member) => member.column === left);
  }
}

/** A run leaves a column that would push one of its rows past the line width. */
function columnsOf(run: Run): number[] {
  const kept = new Set<Column | undefined>();
  for (const [column, members] of groupBy(run, (entry) => entry.column)) {
    if (column && fits(members, column.position, "furthestKept")) kept.add(column);
  }
  return run.map((entry) => {
    const { cell, from, column } = entry;
    if (cell.isFixed) return from.column;
    const isReached = column && column.position >= cell.after + Math.min(entry.gap, 1);
    return isReached && kept.has(column) ? column.position : unpaddedColumn(entry);
  });
}
