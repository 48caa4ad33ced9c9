// Compares two versions of a text by line. It works on decoded text, since git's own line numbers
// are wrong for UTF-16 and for bare carriage returns.

import { diffArrays } from "diff";
import { countUpTo } from "../../lexer/line-index.js";
import { type Hunk, newEnd, splitLines } from "./hunks.js";

/** The search for the smallest diff is quadratic, so past this the texts are first cut up. */
const MAX_EDIT_LENGTH = 500;

/** A line of one version. Equal lines have the same `text`. */
interface Line {
  readonly text: string;
  readonly index: number;
}

type Pair = readonly [before: number, after: number];

/** Only `\n` ends a line. */
export function diffLines(before: string, after: string): Hunk[] {
  const [oldLines, newLines] = [before, after].map(splitLines);
  const hunks: Hunk[] = [];
  let [oldAt, newAt] = [0, 0];
  for (const [oldIndex, newIndex] of [
    ...keptLines(oldLines, newLines),
    [oldLines.length, newLines.length],
  ]) {
    if (oldIndex > oldAt || newIndex > newAt) {
      hunks.push({
        oldStart: oldAt + 1,
        oldLines: oldIndex - oldAt,
        newStart: newAt + 1,
        newLines: newIndex - newAt,
      });
    }
    [oldAt, newAt] = [oldIndex + 1, newIndex + 1];
  }
  return hunks.map((hunk, i) => slide(hunk, i > 0 ? hunks[i - 1] : undefined, newLines));
}

/** For the index of each line that stays, its index afterwards, in order. */
export function keptLines(
  before: readonly string[],
  after: readonly string[],
): Map<number, number> {
  const numbered = (lines: readonly string[]): Line[] =>
    lines.map((text, index) => ({ text, index }));
  return new Map(match(numbered(before), numbered(after)));
}

function match(before: readonly Line[], after: readonly Line[]): Pair[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head].text === after[head].text) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-tail - 1)?.text === after.at(-tail - 1)?.text) tail++;
  const [oldMiddle, newMiddle] = [before, after].map((side) =>
    side.slice(head, side.length - tail),
  );
  return [
    ...pairUp(before.slice(0, head), after),
    ...matchMiddle(sharedWith(oldMiddle, newMiddle), sharedWith(newMiddle, oldMiddle)),
    ...pairUp(before.slice(before.length - tail), after.slice(after.length - tail)),
  ];
}

const pairUp = (before: readonly Line[], after: readonly Line[]): Pair[] =>
  before.map(({ index }, i) => [index, after[i].index]);

function sharedWith(lines: readonly Line[], others: readonly Line[]): Line[] {
  const texts = new Set(others.map(({ text }) => text));
  return lines.filter(({ text }) => texts.has(text));
}

function matchMiddle(before: readonly Line[], after: readonly Line[]): Pair[] {
  if (before.length === 0) return [];
  const [oldTexts, newTexts] = [before, after].map((side) => side.map(({ text }) => text));
  const parts = diffArrays(oldTexts, newTexts, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return matchAround(anchors(oldTexts, newTexts), before, after);
  let [oldAt, newAt] = [0, 0];
  return parts.flatMap(({ added, removed, count }) => {
    const oldPart = added ? [] : before.slice(oldAt, (oldAt += count));
    const newPart = removed ? [] : after.slice(newAt, (newAt += count));
    return added || removed ? [] : pairUp(oldPart, newPart);
  });
}

function matchAround(fixed: Pair[], before: readonly Line[], after: readonly Line[]): Pair[] {
  let [oldAt, newAt] = [0, 0];
  return [...fixed, [before.length, after.length]].flatMap(([oldEnd, newEnd]) => {
    const pairs = match(before.slice(oldAt, oldEnd), after.slice(newAt, newEnd));
    [oldAt, newAt] = [oldEnd + 1, newEnd + 1];
    return oldEnd < before.length ? [...pairs, [before[oldEnd].index, after[newEnd].index]] : pairs;
  });
}

/**
 * As in patience diff: pairs a text's nth occurrences on both sides, and keeps the longest row of
 * pairs that is in order. The rarest texts alone count, so that the pairs are likely true.
 */
function anchors(before: readonly string[], after: readonly string[]): Pair[] {
  const places = new Map<string, number[]>(after.map((text) => [text, []]));
  for (let i = after.length - 1; i >= 0; i--) places.get(after[i])?.push(i);
  const rarest = [...places.values()].reduce((min, { length }) => Math.min(min, length), Infinity);
  for (const [text, { length }] of places) if (length > rarest) places.delete(text);

  interface Row {
    readonly pair: Pair;
    readonly previous: Row | undefined;
  }
  const ends: number[] = [];
  const rows: Row[] = [];
  before.forEach((text, i) => {
    const place = places.get(text)?.pop();
    if (place === undefined) return;
    const length = countUpTo(ends, place);
    ends[length] = place;
    rows[length] = { pair: [i, place], previous: rows[length - 1] };
  });
  const pairs: Pair[] = [];
  for (let row = rows.at(-1); row; row = row.previous) pairs.push(row.pair);
  return pairs.reverse();
}

/**
 * Added lines that end as the lines above them do could stand in several places. Like git, this
 * prefers the place where they start least indented and after a blank line, and then the lowest.
 */
function slide(hunk: Hunk, above: Hunk | undefined, lines: readonly string[]): Hunk {
  if (hunk.oldLines > 0) return hunk;
  const start = hunk.newStart - 1;
  const limit = above ? newEnd(above) : 0;
  const cutCost = (at: number): number => {
    if (at === lines.length) return 0;
    const indentation = lines[at].search(/\S/);
    const followsBlank = at === 0 || lines[at - 1].trim() === "";
    return (followsBlank ? 0 : 1) + (indentation < 0 ? 0 : 2 * indentation);
  };
  const cost = (at: number): number => cutCost(at) + cutCost(at + hunk.newLines);
  let best = start;
  for (let at = start - 1; at >= limit && lines[at] === lines[at + hunk.newLines]; at--) {
    if (cost(at) < cost(best)) best = at;
  }
  return { ...hunk, oldStart: hunk.oldStart + best - start, newStart: best + 1 };
}
