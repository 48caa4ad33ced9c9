// Tells the lines that an author has just written from those that were there before.

import type { LineRange } from "../../format/ranges.js";
import { countUpTo } from "../../lexer/line-index.js";
import { linesAdded } from "../../runner/changed-lines.js";
import { Commit } from "../commits/commit.js";
import { unlessUnavailable } from "../commits/history.js";
import { loadOrigins } from "../commits/renames.js";
import type { Run } from "../run.js";

/** Some lines of a file, which is named from the repository's root. */
export interface Span extends LineRange {
  readonly path: string;
}

export type IsNew = (span: Span) => boolean;

export const NOTHING_NEW: IsNew = () => false;

/** For the named files of `head`. If the commit `since` cannot be read, no line counts as new. */
export async function newLines(
  { checkout, history }: Run,
  { since, head }: { since: string; head: string },
  names: readonly string[],
): Promise<IsNew> {
  const added = await unlessUnavailable(async () => {
    const before = await Commit.open(since, checkout.root, history);
    const after = await Commit.open(head, checkout.root, history);
    const paths = [...new Set(names)].map((name) => checkout.pathOf(name));
    const origins = await loadOrigins(before, after, paths);
    return new Map(
      paths.map((path) => {
        const origin = origins.get(path);
        const old = origin ? before.snapshot.read(origin) : Buffer.alloc(0);
        const ranges = linesAdded(old, after.snapshot.read(path));
        return [checkout.nameOf(path), { ranges, starts: ranges.map(({ first }) => first) }];
      }),
    );
  });
  return ({ path, first, last }) => {
    const { ranges = [], starts = [] } = added?.get(path) ?? {};
    const count = countUpTo(starts, last);
    return count > 0 && ranges[count - 1].last >= first;
  };
}
