// Unified diffs. They are built from runs of lines, never line by line, to stay small in memory.

import { lineChanges } from "../../format/line-changes.js";
import { LineIndex } from "../../lexer/line-index.js";
import { encode } from "../../workspace/files/encoding.js";
import { bytesOfName } from "../../workspace/files/name-bytes.js";
import { type Hunk, newEnd, oldEnd, splitLines } from "../../workspace/git/hunks.js";
import type { Formatted } from "../job.js";

const CONTEXT = 3;
/** In characters. Pieces of this size are collected young, so a huge diff needs little memory. */
const PIECE_SIZE = 32 * 1024;

/** A unified diff to read. */
export function patchText({ source, result }: Formatted, name: string): string {
  return [patchHeader(`a/${name}`, `b/${name}`), ...patchBody(source.text, result.text)].join("");
}

/** A unified diff in the file's own bytes, as `git apply` and `patch` need it. */
export const patchBytes = (outcome: Formatted, name: string): Buffer =>
  Buffer.concat([...patchPieces(outcome, name)]);

/** `patchBytes`, a piece at a time. */
export function* patchPieces(
  { source, result, bytes }: Formatted,
  name: string,
): Generator<Buffer> {
  yield Buffer.from(patchHeader(`a/${name}`, `b/${name}`));
  if (source.encoding === "utf8") {
    for (const piece of patchBody(source.text, result.text)) yield Buffer.from(piece);
    return;
  }
  // One character to a byte: git splits even UTF-16 at each newline byte.
  const [before, after] = [bytes, encode(result.text, source.encoding)];
  for (const piece of patchBody(before.toString("latin1"), after.toString("latin1"))) {
    yield Buffer.from(piece, "latin1");
  }
}

/** With this line above it, `git apply` takes a patch's names from the root wherever it is run. */
export const gitHeader = (name: string): string =>
  `diff --git ${quoted(`a/${name}`)} ${quoted(`b/${name}`)}\n`;

export function patchHeader(oldName: string, newName: string): string {
  // Without the tab, `patch` ends a name at its first space.
  const field = (name: string): string => quoted(name) + (name.includes(" ") ? "\t" : "");
  return `--- ${field(oldName)}\n+++ ${field(newName)}\n`;
}

/** As git quotes a name: all that is not plain ASCII goes as octal bytes. */
function quoted(name: string): string {
  if (!/[^ -~]|["\\]| $/.test(name)) return name;
  const escaped = bytesOfName(name)
    .toString("latin1")
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${escaped}"`;
}

/** The body of a unified diff. By default, `after` is the formatted form of `before`. */
export function* patchBody(
  before: string,
  after: string,
  hunks: readonly Hunk[] = formattingHunks(before, after),
): Generator<string> {
  const [oldText, newText] = [new LineIndex(before), new LineIndex(after)];
  for (const group of nearEachOther(hunks)) {
    const [top, bottom] = [group[0], group[group.length - 1]];
    const above = Math.min(CONTEXT, top.oldStart - 1);
    const below = Math.min(CONTEXT, oldText.lineCount + 1 - oldEnd(bottom));
    const span = (first: number, end: number): string => {
      const count = above + end - first + below;
      return `${count === 0 ? 0 : first - above},${count}`;
    };
    yield `@@ -${span(top.oldStart, oldEnd(bottom))} +${span(top.newStart, newEnd(bottom))} @@\n`;
    let shown = top.oldStart - above;
    for (const hunk of group) {
      yield* signed(" ", oldText.slice(shown, hunk.oldStart - 1));
      yield* signed("-", oldText.slice(hunk.oldStart, oldEnd(hunk) - 1));
      yield* signed("+", newText.slice(hunk.newStart, newEnd(hunk) - 1));
      shown = oldEnd(hunk);
    }
    yield* signed(" ", oldText.slice(shown, shown + below - 1));
  }
}

/** One for each run of lines that differ. */
function formattingHunks(source: string, formatted: string): Hunk[] {
  const hunks: Hunk[] = [];
  let growth = 0;
  for (const { first, before, after } of lineChanges(source, formatted)) {
    const [removed, added] = [splitLines(before), splitLines(after)];
    // Of too many blank lines, the first stay.
    let same = 0;
    while (removed[same] === added[same]) same++;
    const above = hunks.at(-1);
    const joined = above && oldEnd(above) === first + same ? hunks.pop() : undefined;
    const oldStart = joined?.oldStart ?? first + same;
    const newStart = joined?.newStart ?? oldStart + growth;
    const oldLines = first + removed.length - oldStart;
    hunks.push({
      oldStart,
      oldLines,
      newStart,
      newLines: first + growth + added.length - newStart,
    });
    growth += added.length - removed.length;
  }
  return hunks;
}

/** Groups the hunks whose context lines would meet. */
function nearEachOther(hunks: readonly Hunk[]): Hunk[][] {
  const groups: Hunk[][] = [];
  hunks.forEach((hunk, i) => {
    if (i === 0 || hunk.oldStart - oldEnd(hunks[i - 1]) > 2 * CONTEXT) groups.push([]);
    groups[groups.length - 1].push(hunk);
  });
  return groups;
}

function* signed(sign: " " | "-" | "+", lines: string): Generator<string> {
  for (const piece of piecesOf(lines)) {
    const isFinished = piece.endsWith("\n");
    const inner = (isFinished ? piece.slice(0, -1) : piece).split("\n").join(`\n${sign}`);
    yield `${sign}${inner}\n${isFinished ? "" : "\\ No newline at end of file\n"}`;
  }
}

/** Cuts a text after line feeds. */
export function* piecesOf(text: string): Generator<string> {
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf("\n", start + PIECE_SIZE) + 1 || text.length;
    yield text.slice(start, end);
  }
}
