// Decides where the cells of one kind stand in neighbouring rows: all the names, or all the `=`.

/** Where a cell was found. Columns are the output's, counted from 0. */
export interface Position {
  readonly column: number;
  /** The width of the gap before it. */
  readonly gap: number;
  /** How far its row's indentation has moved. Rows that were equally indented share this. */
  readonly shift: number;
}

export interface Cell {
  readonly token: number;
  readonly rowKind: string;
  /** Rows with nothing but comments between them share a run. */
  readonly run: number;
  /** The column where the text before it ends, and the gap that it has without padding. */
  readonly after: number;
  readonly usualGap: number;
  /** The furthest columns that a hand-made column, or padding of ours, may put it in. */
  readonly furthestKept: number;
  readonly furthestPadded: number;
  /** Whether it is lined up in a run that has no hand-made column. */
  readonly alignsUnasked: boolean;
  /** What it does when the rest of its run is lined up and it is not. */
  readonly whenLeftOut: "joins" | "stays" | "stays, but must fit";
  /** Absent where the source has no say. */
  readonly written: Position | undefined;
}

/** A cell in one round of placing. */
interface Entry {
  readonly cell: Cell;
  readonly from: Position | undefined;
  to: number;
  sharers: Entry[];
}

/** Further right than any column. `Infinity` would make V8 store all columns as fractions. */
export const NO_LIMIT = 2 ** 29;
const MAX_ROUNDS = 12;

const usualColumn = ({ after, usualGap }: Cell): number => after + usualGap;
const isPadded = ({ cell, from }: Entry): boolean =>
  from !== undefined && from.gap > Math.max(1, cell.usualGap);
const isSame = (a: Position, b: Position | undefined): boolean =>
  a.column === b?.column && a.shift === b.shift;

/**
 * The column for each cell. The next run of the formatter will read the result as hand-made, so
 * this goes on until reading its own result changes nothing.
 */
export function placeCells(cells: readonly Cell[]): number[] {
  return placePlainly(cells) ?? placeInRounds(cells);
}

/** Nearly all runs are lined up already, or have no padding at all. Those need no search. */
function placePlainly(cells: readonly Cell[]): number[] | undefined {
  const shared = sharedColumn(cells);
  if (shared !== undefined) return cells.map(() => shared);
  const columns: number[] = [];
  for (let start = 0, end = 0; start < cells.length; start = end) {
    while (end < cells.length && cells[end].run === cells[start].run) end++;
    const column = tightColumn(cells, start, end);
    if (column === undefined) return undefined;
    for (let i = start; i < end; i++) columns.push(Math.max(column, usualColumn(cells[i])));
  }
  return columns;
}

/** The hand-made column that all the cells are in, if it can stay. */
function sharedColumn(cells: readonly Cell[]): number | undefined {
  const first = cells[0].written;
  if (!first) return undefined;
  let isByHand = false;
  for (let i = 0; i < cells.length; i++) {
    const { written, usualGap, after, furthestKept } = cells[i];
    if (!written || !isSame(first, written) || usualGap !== 1) return undefined;
    if (first.column <= after || first.column > furthestKept) return undefined;
    isByHand ||= written.gap > 1;
  }
  return isByHand ? first.column : undefined;
}

/** The column after the widest cell of a run, if `align` asks for it and the author had no other. */
function tightColumn(cells: readonly Cell[], start: number, end: number): number | undefined {
  const { written: first, alignsUnasked } = cells[start];
  if (!alignsUnasked) return undefined;
  let widest = 0;
  let room = NO_LIMIT;
  for (let i = start; i < end; i++) {
    const cell = cells[i];
    const isAlike = first ? isSame(first, cell.written) : cell.written === undefined;
    if (!isAlike || cell.whenLeftOut !== "joins" || cell.usualGap !== 1) return undefined;
    widest = Math.max(widest, usualColumn(cell));
    room = Math.min(room, cell.furthestPadded);
  }
  return widest <= room && (!first || first.column === widest) ? widest : undefined;
}

function placeInRounds(cells: readonly Cell[]): number[] {
  let positions = cells.map(({ written }) => written);
  for (let round = 1; ; round++) {
    const entries = cells.map((cell, i): Entry => ({
      cell,
      from: positions[i],
      to: usualColumn(cell),
      sharers: [],
    }));
    placeOnce(entries);
    const placed = entries.map(({ cell, to }) => ({ column: to, gap: to - cell.after, shift: 0 }));
    const isSettled = placed.every(
      ({ column, gap }, i) =>
        column === positions[i]?.column &&
        gap === positions[i].gap &&
        positions[i].shift === positions[0]?.shift,
    );
    if (isSettled || round === MAX_ROUNDS) return placed.map(({ column }) => column);
    positions = placed;
  }
}

function placeOnce(entries: Entry[]): void {
  const runs = splitIntoRuns(entries);
  const joiners = new Map(findHandMade(runs).map((members) => [members, [] as Entry[]]));
  const unled = runs.filter((run) => {
    const leading = leadingColumn(run, joiners);
    const others = run.filter(({ sharers }) => !joiners.has(sharers));
    if (leading) for (const entry of others) joiners.get(leading)?.push(entry);
    return !leading;
  });
  joiners.forEach((others, members) => placeHandMade(members, others));
  for (const run of unled) alignUnasked(run);
}

function splitIntoRuns(entries: Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const latest = runs.at(-1);
    if (latest?.[0].cell.run === entry.cell.run) latest.push(entry);
    else runs.push([entry]);
  }
  return runs;
}

/** The sets of neighbours that start in one column, with padding before at least one. */
function findHandMade(runs: Entry[][]): Entry[][] {
  if (!runs.some((run) => run.some(isPadded))) return [];
  const all: Entry[][] = [];
  let open: Entry[][] = [];
  for (const run of runs) {
    const common = commonestPosition(run);
    for (const entry of run) {
      const { from } = entry;
      if (!from) continue;
      open = open.filter((sharers) => goesOnPast(sharers[sharers.length - 1], entry, common));
      const found = open.find((sharers) => isSame(from, sharers[0].from));
      entry.sharers = found ?? entry.sharers;
      entry.sharers.push(entry);
      if (!found) for (const list of [open, all]) list.push(entry.sharers);
    }
  }
  return all.filter((sharers) => sharers.length > 1 && sharers.some(isPadded));
}

/** A column outlasts a row of another kind, one that is too long for it, and a minority in a run. */
function goesOnPast(latest: Entry, entry: Entry, common: Position | undefined): boolean {
  if (!latest.from || !entry.from) return false;
  if (isSame(latest.from, entry.from) || isSame(latest.from, common)) return true;
  if (latest.cell.rowKind !== entry.cell.rowKind) return true;
  return !isPadded(entry) && entry.from.column > latest.from.column;
}

/** The position that at least half of the run's cells, and at least two, share. */
function commonestPosition(run: Entry[]): Position | undefined {
  const counts = new Map<string, number>();
  for (const { from } of run) {
    const key = `${from?.column} ${from?.shift}`;
    const count = (counts.get(key) ?? 0) + 1;
    if (from && count > 1 && count * 2 >= run.length) return from;
    counts.set(key, count);
  }
  return undefined;
}

/** The hand-made column that the other cells of the run should join. */
function leadingColumn(run: Entry[], handMade: ReadonlyMap<Entry[], unknown>): Entry[] | undefined {
  const shares = new Map<Entry[], number>();
  for (const entry of run) {
    if (isPadded(entry) && handMade.has(entry.sharers)) shares.set(entry.sharers, 0);
  }
  let [leading, most, size]: [Entry[] | undefined, number, number] = [undefined, 0, 0];
  for (const { cell, sharers } of run) {
    const share = shares.get(sharers);
    if (share !== undefined || cell.whenLeftOut === "joins") size++;
    if (share === undefined) continue;
    shares.set(sharers, share + 1);
    if (share + 1 > most) [leading, most] = [sharers, share + 1];
  }
  return most * 2 >= size || run[0].cell.alignsUnasked ? leading : undefined;
}

/** The column stays. If a cell no longer fits before it, it moves right and keeps its smallest gap. */
function placeHandMade(members: Entry[], others: Entry[]): void {
  const written = members[0].from?.column ?? 0;
  const smallestGap = members.reduce(
    (least, { cell, from }) =>
      Math.min(least, Math.max(from?.gap ?? 0, Math.min(cell.usualGap, 1))),
    NO_LIMIT,
  );
  const columnFor = (entries: Entry[], column: number): number => {
    const fits = ({ cell }: Entry): boolean =>
      cell.after + Math.min(smallestGap, Math.max(cell.usualGap, 1)) <= column;
    return entries.every(fits)
      ? column
      : entries.reduce((most, { cell }) => Math.max(most, cell.after + smallestGap), column);
  };
  let column = columnFor(members, written);
  const joined: Entry[] = [];
  const memberLimit = members.reduce(
    (least, { cell }) => Math.min(least, cell.furthestPadded),
    NO_LIMIT,
  );
  for (const run of splitIntoRuns(others)) {
    const joining = run.filter(({ cell }) => cell.whenLeftOut === "joins");
    const wider = columnFor(joining, column);
    const mustFit = run.filter(({ cell }) => cell.whenLeftOut !== "stays");
    if ((wider > column && wider > memberLimit) || overflows(mustFit, wider, "furthestPadded")) {
      continue;
    }
    column = wider;
    for (const entry of joining) joined.push(entry);
  }
  for (const run of [...splitIntoRuns(members), ...splitIntoRuns(joined)]) {
    if (!overflows(run, column, "furthestKept")) for (const entry of run) entry.to = column;
  }
}

function alignUnasked(run: Entry[]): void {
  if (run.length < 2 || !run[0].cell.alignsUnasked) return;
  const joining = run.filter(({ cell }) => cell.whenLeftOut === "joins");
  const mustFit = run.filter(({ cell }) => cell.whenLeftOut !== "stays");
  const column = joining.reduce((most, { cell }) => Math.max(most, usualColumn(cell)), 0);
  if (!overflows(mustFit, column, "furthestPadded")) for (const entry of joining) entry.to = column;
}

function overflows(
  run: Entry[],
  column: number,
  limit: "furthestKept" | "furthestPadded",
): boolean {
  return run.some(({ cell }) => column > usualColumn(cell) && column > cell[limit]);
}
