// The words that the placing of columns works in. Columns are the output's, counted from 0.

/** Where a cell stands. */
export interface Position {
  readonly column: number;
  /** The width of the gap before it. */
  readonly gap: number;
  /** How far its row's indentation has moved. Rows that were equally indented share this. */
  readonly shift: number;
}

/** One row's part of a possible column: its name, its `=`, its trailing comment. */
export interface Cell {
  readonly rowKind: string;
  /** Rows with nothing but comments between them share a run. Runs that nearly touch differ by one. */
  readonly run: number;
  /** The column where the text before it ends, and the gap that it has without padding. */
  readonly after: number;
  readonly usualGap: number;
  /** Any wider gap is padding. */
  readonly plainGap: number;
  /** A colon has a space in a column, and may take after its run outside one. */
  readonly space: "usual" | "in a column" | "like its run";
  /** The furthest columns that a hand-made column, or padding of ours, may put it in. */
  readonly furthestKept: number;
  readonly furthestPadded: number;
  /** Whether it is lined up in a run that has no hand-made column. */
  readonly alignsUnasked: boolean;
  /** What it does when the rest of its run is lined up and it is not. */
  readonly whenLeftOut: "joins" | "stays" | "stays, but must fit";
  /** Whether its run has padding that no column could explain. */
  readonly isAmidNoise: boolean;
  /** Whether its row has padding in another place. */
  readonly isRowPadded: boolean;
  /** Absent where the source has no say. */
  readonly written: Position | undefined;
  /** Whether it lies outside the range that is being formatted, and so stays where it is. */
  readonly isFixed: boolean;
  /** The text of its row up to it. */
  readonly before: string;
}

/** A cell while it is placed. */
export interface Entry {
  readonly cell: Cell;
  readonly from: Position;
  /** Its gap outside a column. */
  gap: number;
  column: Column | undefined;
}

/** What a column needs to know of its cells. */
export interface Extent {
  /** Where the widest text before it ends, the smallest gap, and the widest that is no padding. */
  readonly after: number;
  readonly gap: number;
  readonly plainGap: number;
  readonly furthestPadded: number;
  /** How many spaces of padding there are in all. */
  readonly padding: number;
  /** Where it must stand, if a cell of it may not move. */
  readonly fixed: number | undefined;
}

export interface Column {
  extent: Extent;
  position: number;
}

export type Run = readonly Entry[];

/** Further right than any column. `Infinity` would make V8 store all columns as fractions. */
export const NO_LIMIT = 2 ** 29;

export const isPadded = ({ cell, from }: Entry): boolean => from.gap > cell.plainGap;
export const joins = ({ cell }: Entry): boolean => cell.whenLeftOut === "joins";
export const unpaddedColumn = ({ cell, gap }: Entry): number => cell.after + gap;

/** In the order of each group's first member. `Map.groupBy` needs Node 21. */
export function groupBy<T, Key>(all: readonly T[], keyOf: (one: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const one of all) {
    const key = keyOf(one);
    if (!groups.get(key)?.push(one)) groups.set(key, [one]);
  }
  return groups;
}

/** Of values that are equally common, the first. */
export function commonest<T, Value>(
  all: readonly T[],
  valueOf: (one: T) => Value,
): Value | undefined {
  return [...groupBy(all, valueOf)].sort(([, a], [, b]) => b.length - a.length).at(0)?.[0];
}
