// Nearly all runs are lined up already, or have no padding at all. Those need no reading.

import type { Cell } from "./cell.js";

/** What the tabwriter would make of the cells, if each run is of those two sorts. */
export function placePlainly(cells: readonly Cell[], isTight: boolean): number[] | undefined {
  if (cells.length === 0) return [];
  // A tight column is as wide as all the runs that share it need.
  if (isTight && cells[0].run !== cells[cells.length - 1].run) return undefined;
  const columns: number[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    while (end < cells.length && cells[end].run === cells[start].run) end++;
    const run = cells.slice(start, end);
    const column = cells[0].written ? keptColumn(run, isTight) : addedColumn(run);
    if (column === undefined) return undefined;
    for (let i = start; i < end; i++) columns.push(column);
  }
  return columns;
}

/** The position that the whole run has, if nothing else has a say in it. */
function keptColumn(run: readonly Cell[], isTight: boolean): number | undefined {
  const first = run[0].written;
  if (!first) return undefined;
  let isSnug = false;
  for (const { written, after, usualGap, furthestPadded, isFixed } of run) {
    if (written?.column !== first.column || written.shift !== first.shift) return undefined;
    if (usualGap !== 1 || isFixed || first.column > furthestPadded) return undefined;
    if (written.gap < 1 || first.column !== after + written.gap) return undefined;
    isSnug ||= written.gap === 1;
  }
  return isSnug || (run.length > 1 && !isTight) ? first.column : undefined;
}

function addedColumn(run: readonly Cell[]): number | undefined {
  let [column, furthest] = [0, run[0].furthestPadded];
  for (const { written, after, usualGap, furthestPadded, alignsUnasked, whenLeftOut } of run) {
    if (written || !alignsUnasked || whenLeftOut !== "joins") return undefined;
    column = Math.max(column, after + usualGap);
    furthest = Math.min(furthest, furthestPadded);
  }
  return column <= furthest ? column : undefined;
}
