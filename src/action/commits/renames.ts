// Finds renamed files as git does, so that moving a file does not make all its lines new.

import { extname } from "node:path";
import type { Commit } from "./commit.js";

/**
 * The share of the larger file's bytes that must be in lines which both have. It is git's default.
 */
const MIN_SIMILARITY = 0.5;

interface Pair {
  readonly from: string;
  readonly to: string;
  readonly similarity: number;
}

/** Where the base has each of the head's `paths` that is not new. Their contents get loaded. */
export async function loadOrigins(
  base: Commit,
  head: Commit,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const kept = paths.filter((path) => base.files.get(path)?.kind === "file");
  await base.load(kept);
  const renames = await findRenames(base, head, paths);
  return new Map([...kept.map((path) => [path, path] as const), ...renames]);
}

/** For each of the head's `paths` that came from a file which it no longer has, the old path. */
async function findRenames(
  base: Commit,
  head: Commit,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const added = paths.filter((path) => !base.files.has(path));
  if (added.length === 0) return new Map();
  const extensions = new Set(added.map(extname));
  const ids = new Set(added.map((path) => head.files.get(path)?.id));
  // Only the likely ones count: each must be fetched, and other kinds are hardly ever renamed to P4.
  const removed = [...base.files]
    .filter(([path, { kind }]) => kind === "file" && !head.files.has(path))
    .filter(([path, { name, id }]) => {
      return ids.has(id) || extensions.has(extname(path)) || /\.p4/i.test(name);
    })
    .map(([path]) => path);
  await base.load(removed);

  const renames = new Map<string, string>();
  const taken = new Set<string>();
  const pairs = similarPairs(textsOf(base, removed), textsOf(head, added));
  for (const { from, to } of pairs.sort((a, b) => b.similarity - a.similarity)) {
    if (renames.has(to) || taken.has(from)) continue;
    renames.set(to, from);
    taken.add(from);
  }
  return renames;
}

interface Text {
  readonly path: string;
  readonly size: number;
  /** For each distinct line, the bytes that all its copies take. */
  readonly weights: ReadonlyMap<string, number>;
}

function textsOf({ snapshot }: Commit, paths: readonly string[]): Text[] {
  return paths.map((path) => {
    const weights = new Map<string, number>();
    let size = 0;
    const text = snapshot.read(path).toString("latin1");
    for (const line of text.match(/[^\r\n]+/g) ?? []) {
      weights.set(line, (weights.get(line) ?? 0) + line.length);
      size += line.length;
    }
    return { path, size, weights };
  });
}

function similarPairs(removed: readonly Text[], added: readonly Text[]): Pair[] {
  const holders = new Map<string, { index: number; weight: number }[]>();
  removed.forEach(({ weights }, index) => {
    for (const [line, weight] of weights) {
      const list = holders.get(line) ?? [];
      list.push({ index, weight });
      holders.set(line, list);
    }
  });
  return added.flatMap(({ path: to, size, weights }) => {
    const shared = new Float64Array(removed.length);
    for (const [line, own] of weights) {
      for (const { index, weight } of holders.get(line) ?? []) {
        shared[index] += Math.min(own, weight);
      }
    }
    return removed.flatMap((old, index) => {
      const similarity = shared[index] / Math.max(size, old.size);
      return similarity >= MIN_SIMILARITY ? [{ from: old.path, to, similarity }] : [];
    });
  });
}
