// Merges three versions of a P4 text so that neither formatting nor padding causes a conflict.

import { formatWith } from "../../format/format.js";
import type { Options } from "../../format/options.js";
import { findStringifiers } from "../../preprocessor/stringification/find-macros.js";
import type { Git } from "../../workspace/git/git.js";
import { splitLines } from "../../workspace/git/hunks.js";
import { keptLines } from "../../workspace/git/line-diff.js";
import {
  type Markers,
  type Merged,
  type Versions,
  mapVersions,
  mergeTexts,
} from "../../workspace/git/merge-file.js";

/** The result has `\n` line ends, and its columns may need formatting again. */
export function mergeFormatted(
  git: Git,
  texts: Versions<string>,
  options: Options,
  markers?: Markers,
): Merged {
  const verbatimMacros = [...options.verbatimMacros, ...disputedStringifiers(texts)];
  const style: Options = { ...options, verbatimMacros, lineEnding: "lf" };
  // Under "keep", one row can decide for a whole run whether its colons have a space before them.
  const spaceBeforeColon = style.spaceBeforeColon === "keep" ? "never" : style.spaceBeforeColon;
  const noPadding: Options = { ...style, align: false, spaceBeforeColon };
  const padded = mapVersions(texts, (text) => splitLines(formatWith(text, style, {}).text));
  const plain = mapVersions(padded, (lines) => {
    const unpadded = splitLines(formatWith(lines.join(""), noPadding, {}).text);
    return unpadded.length === lines.length ? unpadded : lines;
  });
  return mergeTexts(git, withSamePadding(padded, plain), markers);
}

/** Once merged, these make strings of arguments that a version on its own would have respaced. */
function disputedStringifiers(texts: Versions<string>): string[] {
  const known = texts.map((text) => findStringifiers([text]));
  return findStringifiers(texts).filter((name) => !known.every((names) => names.includes(name)));
}

/**
 * Gives a line the same padding in each version that has it, so that git sees no change there.
 * `plain` has the lines as the formatter writes them with no columns, so white space that has a
 * meaning still tells them apart.
 */
function withSamePadding(padded: Versions<string[]>, plain: Versions<string[]>): Versions<string> {
  const [base, ours, theirs] = mapVersions(padded, (lines) => [...lines]);
  const [inOurs, inTheirs] = [keptLines(plain[0], plain[1]), keptLines(plain[0], plain[2])];
  const [oldOurs, oldTheirs] = [new Set(inOurs.values()), new Set(inTheirs.values())];
  base.forEach((line, i) => {
    const [our, their] = [inOurs.get(i), inTheirs.get(i)];
    const rivals = [
      our === undefined ? line : ours[our],
      their === undefined ? line : theirs[their],
    ];
    base[i] = widest(rivals.filter((rival) => rival !== line)) ?? line;
    if (our !== undefined) ours[our] = base[i];
    if (their !== undefined) theirs[their] = base[i];
  });
  // Both sides may have added the same line.
  for (const [our, their] of keptLines(plain[1], plain[2])) {
    if (!oldOurs.has(our) && !oldTheirs.has(their)) theirs[their] = ours[our];
  }
  return [base.join(""), ours.join(""), theirs.join("")];
}

/** A column that both sides moved must have room for the rows of both. */
const widest = (lines: string[]): string | undefined =>
  lines.sort((a, b) => b.length - a.length).at(0);
