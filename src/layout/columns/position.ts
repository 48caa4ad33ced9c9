// Where a column stands, once it is known which rows are in it.

import {
  type Column,
  type Entry,
  type Run,
  commonest,
  joins,
  least,
  most,
  unpaddedColumn,
} from "./cell.js";

/** A rename is taken to have started from a name of at least this length. */
const SHORTEST_NAME = 3;

/** A column stays where it was if all fit. Otherwise it follows the widest row by the smallest gap. */
export function positionFor(members: Run, written: number, isTight: boolean): number {
  const wanted = isTight ? 0 : beforeRename(members, written);
  const gap = least(members, gapOf);
  return (
    fixedPosition(members) ??
    positionWith(
      members,
      wanted,
      isTight
        ? Math.min(
            gap,
            most(members, ({ cell }) => cell.plainGap),
          )
        : gap,
    )
  );
}

function positionWith(members: Run, wanted: number, gap: number): number {
  const allFit = members.every(({ cell }) => cell.after + Math.min(gap, cell.plainGap) <= wanted);
  return allFit ? wanted : most(members, ({ cell }) => cell.after + gap);
}

/** The gap that a row asks of a column. Only one that stood in it may have less than the usual. */
function gapOf({ cell, from, column }: Entry): number {
  const usual = cell.space === "usual" ? cell.usualGap : 1;
  return Math.max(from.gap, column ? Math.min(cell.usualGap, 1) : usual);
}

/**
 * Where most rows have a name that the others lack, and stand further right by less than its length,
 * it is they that have moved:
 *
 *     station_id_t       source;
 *     station_id_t       target;
 *     link_header_t link;
 */
function beforeRename(members: Run, written: number): number {
  const others = members.filter(({ from }) => from.column !== written);
  const home = others.at(0)?.from.column ?? written;
  if (home >= written || others.some(({ from }) => from.column !== home || from.gap === 0))
    return written;
  const names = members.map(({ cell }): string[] => cell.before.match(/\w+/g) ?? []);
  const hasMoved = members.map(({ from }) => from.column === written);
  const isRenamed = (name: string): boolean =>
    name.length >= written - home + SHORTEST_NAME &&
    names.every((own, i) => own.includes(name) === hasMoved[i]);
  return names[hasMoved.indexOf(true)]?.some(isRenamed) ? home : written;
}

/** Where most of the cells stand that may not move. */
export const fixedPosition = (entries: Run): number | undefined =>
  commonest(
    entries.filter(({ cell }) => cell.isFixed),
    ({ from }) => from.column,
  );

/** Whether the column, with the gap that it has, can take in more rows within the line width. */
export function hasRoom({ members, position }: Column, outsiders: Run): boolean {
  const joiners = outsiders.filter(joins);
  const wider = fixedPosition(members) ?? positionWith(joiners, position, least(members, gapOf));
  const mayMove = wider === position || wider <= least(members, ({ cell }) => cell.furthestPadded);
  return mayMove && fits(outsiders, wider, "furthestPadded");
}

export function fits(
  entries: Run,
  position: number,
  limit: "furthestKept" | "furthestPadded",
): boolean {
  return entries.every((entry) => position <= Math.max(unpaddedColumn(entry), entry.cell[limit]));
}
