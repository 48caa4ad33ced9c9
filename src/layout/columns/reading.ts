// Reads from the cells' positions which columns their author meant.

import {
  type Column,
  type Entry,
  type Run,
  groupBy,
  isPadded,
  joins,
  unpaddedColumn,
} from "./cell.js";

/** Equal for cells that stand one below the other, in rows that were equally indented. */
const placeOf = ({ from }: Entry): number => from.shift * 2 ** 16 + from.column;

const indentationsIn = (run: Run): number => new Set(run.map(({ from }) => from.shift)).size;

/** The sets of neighbours that share a position, with padding before at least one. */
export function findSharers(runs: readonly Run[]): Entry[][] {
  const all: Entry[][] = [];
  const open = new Map<number, Entry[]>();
  for (const run of runs) {
    const places = groupBy(run, placeOf);
    // Amid noise, and in rows of all sorts of indentation, a few share a position by chance.
    const fewest = run[0].cell.isAmidNoise && indentationsIn(run) > 2 ? run.length / 2 : 0;
    for (const entry of run) {
      for (const [place, sharers] of open) {
        const isHeld = place === placeOf(entry) || (places.get(place)?.length ?? 0) > 1;
        if (!isHeld && ends(sharers[sharers.length - 1], entry)) open.delete(place);
      }
      if ((places.get(placeOf(entry))?.length ?? 0) < fewest) continue;
      if (open.get(placeOf(entry))?.push(entry)) continue;
      all.push([entry]);
      open.set(placeOf(entry), all[all.length - 1]);
    }
  }
  return all.filter((sharers) => sharers.length > 1 && sharers.some(isPadded));
}

/** A column outlasts a row of another kind, and one that is too long for it. */
function ends(latest: Entry, entry: Entry): boolean {
  const isTooLong = !isPadded(entry) && entry.from.column > latest.from.column;
  return entry.cell.rowKind === latest.cell.rowKind && !isTooLong;
}

/** The run's members of each column that it has padded for, from top to bottom. */
export function groupsOf(run: Run): Entry[][] {
  const groups = groupBy(run, ({ column }) => column);
  groups.delete(undefined);
  return [...groups.values()].filter((group) => group.some(isPadded));
}

/**
 * Whether the run is one column that edits have pulled apart. An edit leaves each row its gap, and
 * moves its cell:
 *
 *     hdr.ipv4.source : lpm;
 *     meta.zone_id       : exact;
 */
export function isDisplaced(run: Run, groups: readonly Entry[][]): boolean {
  const padded = run.filter(isPadded);
  if (groups.length > 1 && takeTurns(run, groups)) return true;
  if (padded.length === 0 || run[0].cell.isAmidNoise) return false;
  // With no two rows indented alike, no position says anything about another.
  if (indentationsIn(run) === run.length) return false;
  if (groups.some(([{ from }]) => from.shift !== groups[0][0].from.shift)) return true;
  if (isDisplacedByEarlierColumn(run)) return true;

  // A cell that is in line once its padding goes has not been displaced.
  const inLine = run.filter((entry) => entry.column || !isPadded(entry));
  const positions = new Set(inLine.map(({ from }) => from.column));
  const strays = padded.filter(
    (entry) => !entry.column && !entry.cell.isFixed && !positions.has(unpaddedColumn(entry)),
  );
  const isMeant = strays.some((stray) => padded.length > 1 || !mayBeSlip(stray));
  return isMeant && (groupBy(run, placeOf).size === 2 || padded.length * 2 > run.length);
}

/** A, B, B, A. Groups that follow each other, as in A, A, B, B, are meant. */
function takeTurns(run: Run, groups: readonly Entry[][]): boolean {
  // Rows with an annotation in front may have a column of their own.
  const plain = new Set(groups.filter((group) => group.some(joins)).flat());
  const columns = run.filter((entry) => plain.has(entry)).map(({ column }) => column);
  return columns.filter((column, i) => column !== columns[i - 1]).length > new Set(columns).size;
}

/** The cells have moved apart, and the gaps that they had would line them up again. */
function isDisplacedByEarlierColumn(run: Run): boolean {
  const moved = groupBy(run, ({ cell, from }) => cell.after + from.gap);
  return moved.size === 1 && groupBy(run, placeOf).size > 1;
}

/** One extra space is no sign of a column, unless it is one of several places where a row is padded. */
const mayBeSlip = ({ cell, from }: Entry): boolean =>
  from.gap === cell.plainGap + 1 && !cell.isRowPadded;

/** The column, if any, that has enough of the run for the other rows to join it. */
export function leadingColumn(run: Run, groups: readonly Entry[][]): Column | undefined {
  const leading = [...groups].sort((a, b) => b.length - a.length).at(0);
  const column = leading?.[0].column;
  if (!column || run[0].cell.alignsUnasked) return column;
  const inGroups = new Set(groups.flat());
  const voters = run.filter((entry) => inGroups.has(entry) || joins(entry));
  // A single extra space may be a slip.
  const room = column.extent.padding === 1 ? 1 : leading.length;
  return voters.length - leading.length <= room ? column : undefined;
}

/** The column next to a row that is alone in its run, as below an `#if`, if an edit took it out. */
export function columnBeside(
  entry: Entry,
  neighbours: readonly (Entry | undefined)[],
): Column | undefined {
  const { cell, from, column } = entry;
  if (column || !isPadded(entry) || mayBeSlip(entry) || cell.isAmidNoise) return undefined;
  return neighbours.find(
    (other) =>
      other?.column &&
      Math.abs(other.cell.run - cell.run) === 1 &&
      other.cell.rowKind === cell.rowKind &&
      other.from.shift === from.shift,
  )?.column;
}
