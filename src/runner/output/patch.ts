// Unified diffs. They are built from runs of lines, never line by line, to stay small in memory.

import { LineIndex } from "../../lexer/line-index.js";
import { encode } from "../../workspace/files/encoding.js";
import { bytesOfName } from "../../workspace/files/name-bytes.js";
import { type ChangedRun, changedRuns } from "../changed-runs.js";
import type { Formatted } from "../job.js";

const CONTEXT = 3;
/** In characters. Pieces of this size are collected young, so a huge diff needs little memory. */
const PIECE_SIZE = 32 * 1024;

/** A unified diff to read. */
export function patchText({ source, result }: Formatted, name: string): string {
  return [patchHeader(`a/${name}`, `b/${name}`), ...hunksOf(source.text, result.text)].join("");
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
    for (const piece of hunksOf(source.text, result.text)) yield Buffer.from(piece);
    return;
  }
  // One character to a byte: git splits even UTF-16 at each newline byte.
  const [before, after] = [bytes, encode(result.text, source.encoding)];
  for (const piece of hunksOf(before.toString("latin1"), after.toString("latin1"))) {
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

function* hunksOf(before: string, after: string): Generator<string> {
  const lines = new LineIndex(before);
  for (const runs of nearEachOther(changedRuns(before, after))) {
    const [{ start }, { end }] = [runs[0], runs[runs.length - 1]];
    const above = Math.min(CONTEXT, start.oldLine - 1);
    const below = Math.min(CONTEXT, lines.lineCount + 1 - end.oldLine);
    const span = (first: number, past: number): string => {
      const count = above + past - first + below;
      return `${count === 0 ? 0 : first - above},${count}`;
    };
    yield `@@ -${span(start.oldLine, end.oldLine)} +${span(start.newLine, end.newLine)} @@\n`;
    let copied = lines.startOf(start.oldLine - above);
    for (const run of runs) {
      yield* signed(" ", before.slice(copied, run.start.oldOffset));
      yield* signed("-", before.slice(run.start.oldOffset, run.end.oldOffset));
      yield* signed("+", after.slice(run.start.newOffset, run.end.newOffset));
      copied = run.end.oldOffset;
    }
    yield* signed(" ", before.slice(copied, lines.startOf(end.oldLine + below)));
  }
}

/** Groups the runs whose context lines would meet. */
function nearEachOther(runs: readonly ChangedRun[]): ChangedRun[][] {
  const groups: ChangedRun[][] = [];
  runs.forEach((run, i) => {
    if (i === 0 || run.start.oldLine - runs[i - 1].end.oldLine > 2 * CONTEXT) groups.push([]);
    groups[groups.length - 1].push(run);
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
