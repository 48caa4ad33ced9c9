// Turns a file's changes into suggestions that GitHub accepts and can apply.

import {
  type LineChange,
  changesOnlyLineEnds,
  joinAdjacent,
  joinChanges,
  withoutReturns,
} from "../../format/line-changes.js";
import { LineIndex } from "../../lexer/line-index.js";
import { changesOf } from "../../runner/output/findings.js";
import type { Formatted } from "../../runner/runner.js";
import { fenced } from "../reports/markdown.js";
import { digest } from "./marker.js";
import type { PullRequestDiff } from "./pull-request-diff.js";

export interface Suggestion {
  readonly path: string;
  readonly first: number;
  readonly last: number;
  /** Markdown. */
  readonly text: string;
  /** Stays the same when the lines move. */
  readonly fingerprint: string;
}

/** Why a difference is not suggested. Each text follows words such as "2 differences". */
export const OBSTACLES = {
  noDiff: "in a file for which GitHub shows no diff",
  outsideDiff: "outside the pull request's diff",
  acrossDeletion: "across a deleted line or a gap in the diff",
  lineEnds: "only in line ends",
  encoding: "on lines whose encoding a suggestion would change",
  tooLong: "too long for a comment",
  blankLine: "on a blank line that GitHub would delete",
  overLimit: "beyond the limit of max-suggestions",
};

export type Obstacle = keyof typeof OBSTACLES;

export interface Suggestions {
  readonly possible: Suggestion[];
  /** One for each difference that cannot be suggested. */
  readonly obstacles: Obstacle[];
}

/** GitHub's limit for a body is 65,536 characters, and fences need some of them. */
const MAX_LENGTH = 20_000;

export function suggestionsFor(outcome: Formatted, diff: PullRequestDiff | undefined): Suggestions {
  const { source, job } = outcome;
  // A body is UTF-8 without returns, so applying it would alter any other bytes on its lines.
  const unsafe = source.encoding === "utf8" ? /\r(?!\n)|\ufeff/ : /\r(?!\n)|[^\0-\x7f]/;
  const obstacleTo = (change: LineChange): Obstacle | undefined => {
    const { first, last, before, after } = change;
    if (!diff) return "noDiff";
    if (!diff.shows(first) || !diff.shows(last)) return "outsideDiff";
    if (!diff.canSuggestOn(first, last)) return "acrossDeletion";
    if (changesOnlyLineEnds(change)) return "lineEnds";
    if (source.encoding.startsWith("utf16") || unsafe.test(before)) return "encoding";
    return after.length > MAX_LENGTH ? "tooLong" : undefined;
  };

  const left: [LineChange, Obstacle][] = [];
  const taken: LineChange[] = [];
  for (const change of changesOf(outcome)) {
    const obstacle = obstacleTo(change);
    if (obstacle) left.push([change, obstacle]);
    else taken.push(change);
  }
  const joined = joinAdjacent(
    taken,
    (above, below) =>
      diff?.canSuggestOn(above.first, below.last) === true &&
      above.after.length + below.after.length <= MAX_LENGTH,
  );

  const lines = new LineIndex(source.text);
  const possible: Suggestion[] = [];
  joined.forEach((change, i) => {
    const isFree = ({ first, last }: LineChange): boolean =>
      first > (possible.at(-1)?.last ?? 0) && last < (joined.at(i + 1)?.first ?? Infinity);
    const clear = unambiguous(change, lines).find((form) => isFree(form) && !obstacleTo(form));
    if (clear) possible.push(toSuggestion(job.name, clear));
    else left.push([change, "blankLine"]);
  });
  // Lines in a row count as one difference, as they do in annotations.
  left.sort(([a], [b]) => a.first - b.first);
  const starts = left.filter(([{ first }], i) => i === 0 || left[i - 1][0].last + 1 < first);
  return { possible, obstacles: starts.map(([, obstacle]) => obstacle) };
}

/** A suggestion of one empty line reads as a deletion, so it has to take in a neighbour. */
function unambiguous(change: LineChange, lines: LineIndex): LineChange[] {
  if (withoutReturns(change.after) !== "\n") return [change];
  const unchanged = (line: number): LineChange => {
    const text = lines.slice(line, line);
    return { first: line, last: line, before: text, after: text };
  };
  const forms = [joinChanges(change, unchanged(change.last + 1))];
  if (change.first > 1) forms.push(joinChanges(unchanged(change.first - 1), change));
  // The file's last line without a newline would gain one.
  return forms.filter(({ after }) => after.endsWith("\n"));
}

function toSuggestion(path: string, { first, last, before, after }: LineChange): Suggestion {
  // An empty last line is how a suggestion adds the final newline.
  const addsNewline = !before.endsWith("\n") && after.endsWith("\n");
  const lines = withoutReturns(after);
  const content = addsNewline || (lines !== "" && !lines.endsWith("\n")) ? `${lines}\n` : lines;
  const fingerprint = digest([path, withoutReturns(before), lines]);
  return { path, first, last, text: fenced("suggestion", content), fingerprint };
}
