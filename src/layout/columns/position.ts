// Where a column stands, once it is known which rows are in it.

import {
  type Column,
  type Entry,
  type Extent,
  NO_LIMIT,
  type Run,
  commonest,
  joins,
  unpaddedColumn,
} from "./cell.js";

const EMPTY: Extent = {
  after: 0,
  gap: NO_LIMIT,
  plainGap: 0,
  furthestPadded: NO_LIMIT,
  padding: 0,
  fixed: undefined,
};

/** A rename is taken to have started from a name of at least this length. */
const SHORTEST_NAME = 3;

/** The extent of some cells, together with those that are in `column` already. */
export function extentOf(entries: Run, column?: Column): Extent {
  const extent = { ...(column?.extent ?? EMPTY) };
  for (const entry of entries) {
    const { cell, from } = entry;
    extent.after = Math.max(extent.after, cell.after);
    extent.gap = Math.min(extent.gap, Math.max(from.gap, leastGapOf(entry)));
    extent.plainGap = Math.max(extent.plainGap, cell.plainGap);
    extent.furthestPadded = Math.min(extent.furthestPadded, cell.furthestPadded);
    extent.padding += Math.max(from.gap - cell.plainGap, 0);
    if (cell.isFixed) {
      extent.fixed ??= commonest(entries.filter(isFixed), ({ from }) => from.column);
    }
  }
  return extent;
}

const isFixed = ({ cell }: Entry): boolean => cell.isFixed;

/** Only a row that stood in the column may have less than the usual gap. */
function leastGapOf({ cell, column }: Entry): number {
  if (column) return Math.min(cell.usualGap, 1);
  return cell.space === "usual" ? cell.usualGap : 1;
}

/** A column stays where it was if all fit. Otherwise it follows the widest row by the smallest gap. */
export function positionFor(
  { after, gap, plainGap, fixed }: Extent,
  written: number,
  isTight: boolean,
): number {
  const leftmost = after + Math.min(gap, plainGap);
  return fixed ?? (isTight ? leftmost : leftmost <= written ? written : after + gap);
}

/**
 * Where the column was. That is not where most rows have it, if those have a name that the others
 * lack, and stand further right by less than its length:
 *
 *     station_id_t       source;
 *     station_id_t       target;
 *     link_header_t link;
 */
export function beforeRename(rows: Run, written: number): number {
  const hasMoved = rows.map(({ from }) => from.column === written);
  const others = rows.filter((_, i) => !hasMoved[i]);
  const home = others.at(0)?.from.column ?? written;
  const wereInLine = others.every(({ from }) => from.column === home && from.gap > 0);
  if (home >= written || !wereInLine) return written;
  const names = rows.map(({ cell }): string[] => cell.before.match(/\w+/g) ?? []);
  const isRenamed = (name: string): boolean =>
    name.length >= written - home + SHORTEST_NAME &&
    names.every((own, i) => own.includes(name) === hasMoved[i]);
  return names[hasMoved.indexOf(true)]?.some(isRenamed) ? home : written;
}

/**
 * Whether the column can take in more rows within the line width. Version 1.0 judged that by the gap
 * of the rows that are in it, and what it left out for that reason must stay so.
 */
export function hasRoom(column: Column, outsiders: Run, isTight: boolean): boolean {
  const { after } = extentOf(outsiders.filter(joins));
  const wider = Math.max(
    column.position,
    positionFor({ ...column.extent, after }, column.position, isTight),
  );
  return mayMove(column, wider) && fits(outsiders, wider, "furthestPadded");
}

export const mayMove = ({ position, extent }: Column, to: number): boolean =>
  to <= Math.max(position, extent.furthestPadded);

export function fits(
  entries: Run,
  position: number,
  limit: "furthestKept" | "furthestPadded",
): boolean {
  return entries.every((entry) => position <= Math.max(unpaddedColumn(entry), entry.cell[limit]));
}
