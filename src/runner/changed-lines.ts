// Formats the lines that a change touched, and leaves the rest of the file as it is.

import { FormatError } from "../format/diagnostics.js";
import { type Edit, editsBetween } from "../format/edits.js";
import { type FormatResult, formatWith } from "../format/format.js";
import { lineChanges } from "../format/line-changes.js";
import { LineEnds, plainText, withLineFeeds } from "../format/line-ends.js";
import type { Options } from "../format/options.js";
import type { LineRange } from "../format/ranges.js";
import { lex } from "../lexer/lexer.js";
import { decode } from "../workspace/files/encoding.js";
import { FileError } from "../workspace/files/file-error.js";
import { addedLines, followRanges, oldNumbers, splitLines } from "../workspace/git/hunks.js";
import { diffLines } from "../workspace/git/line-diff.js";
import { type Source, formatSource } from "./format-source.js";
import type { Change } from "./job.js";

/** After this many rounds the whole file is formatted, which satisfies any check. */
const MAX_ROUNDS = 50;

/** @throws {FileError} */
export function formatChange(
  source: Source,
  change: Change,
  options: Options,
  strict: boolean,
): FormatResult {
  const parents = change.parents.map(textOf);
  // A new file is formatted whole, and a file that was formatted stays so.
  if (parents.every((text) => formatted(text, options) === text)) {
    return formatSource(source, options, { strict });
  }
  const changedLines = changedLinesSince(parents, options);
  const current = plainText(source.text);
  const after = change.after ? plainText(textOf(change.after)) : current;
  if (after !== current) {
    const fixes = lineChanges(after, plainText(settled(after, changedLines, options)));
    const ranges = followRanges([...changedLines(after), ...fixes], diffLines(after, current));
    return formatSource(source, options, { strict, ranges });
  }

  const first = formatSource(source, options, { strict, ranges: changedLines(source.text) });
  const text = first.text === source.text ? first.text : settled(first.text, changedLines, options);
  return text === first.text ? first : { ...first, text, edits: editsFrom(source, text, options) };
}

/** The lines of one version of a file that an earlier one lacks. */
export const linesAdded = (before: Buffer, after: Buffer): LineRange[] =>
  addedLines(diffLines(plainText(textOf(before)), plainText(textOf(after))));

type ChangedLines = (text: string) => LineRange[];

/** A line is old if a parent has it at the same depth. A new encoding or line end changes none. */
function changedLinesSince(parents: readonly string[], options: Options): ChangedLines {
  const versionOf = (text: string): Version => readVersion(plainText(text), options);
  const earlier = parents.map(versionOf);
  return (text) => {
    const now = versionOf(text);
    const tests = earlier.map((parent) => oldLineTest(parent, now));
    return now.lines.flatMap((_, i) =>
      tests.some((isOld) => isOld(i)) ? [] : [{ first: i + 1, last: i + 1 }],
    );
  };
}

interface Version {
  readonly text: string;
  readonly lines: readonly string[];
  /** For each line. Nothing if the text cannot be formatted. */
  readonly depths: readonly number[] | undefined;
}

/** The depth of a blank line, and of one that formatting joins to the line above. */
const NO_DEPTH = -1;

/**
 * A line's depth is the indentation that it would get, because brackets alone miss an `if` without
 * braces and are misled by `#else`. Columns and the author's layout are kept out of it.
 */
function readVersion(text: string, options: Options): Version {
  const lines = splitLines(text);
  const bare = formatted(text, { ...options, layout: "canonical", align: false, lineEnding: "lf" });
  if (bare === undefined) return { text, lines, depths: undefined };
  const depths = lines.map((line) => line.search(/\S/));
  for (const { first, last, after } of lineChanges(text, bare)) {
    depths.fill(NO_DEPTH, first, last)[first - 1] = after.search(/\S/);
  }
  return { text, lines, depths };
}

function oldLineTest(parent: Version, now: Version): (index: number) => boolean {
  const numbers = oldNumbers(diffLines(parent.text, now.text), now.lines.length);
  return (index) => {
    const old = numbers[index];
    if (old === undefined) return false;
    return !parent.depths || !now.depths || parent.depths[old - 1] === now.depths[index];
  };
}

/**
 * Fixes the text until a check would pass. Formatted lines may pair up with the old ones in another
 * way, as the `}` of a re-indented block does with its neighbour's, so that others count as changed.
 */
function settled(start: string, changedLines: ChangedLines, options: Options): string {
  let text = start;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixed = formatted(text, options, changedLines(text)) ?? text;
    if (fixed === text) return text;
    text = fixed;
  }
  return formatWith(text, options, {}).text;
}

function editsFrom(source: Source, text: string, options: Options): Edit[] {
  const lineEnds = new LineEnds(source.text, options.lineEnding);
  const edits = editsBetween(lex(lineEnds.text), lex(withLineFeeds(text)));
  return edits.map((edit) => lineEnds.restoreEdit(edit));
}

/** A version that cannot be decoded has no line in common with any other. */
function textOf(bytes: Buffer): string {
  try {
    return decode(bytes, "").text;
  } catch (error) {
    if (error instanceof FileError) return "";
    throw error;
  }
}

/** Nothing if the text cannot be formatted. */
function formatted(text: string, options: Options, ranges?: LineRange[]): string | undefined {
  try {
    return formatWith(text, options, { ranges }).text;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
