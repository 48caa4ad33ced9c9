// Places what the fitter leaves open: trailing comments, their continuations, and later lines.

import { Kind, isComment, ownsLine } from "../../lexer/token-kinds.js";
import { moveLaterLines } from "./block-comments.js";
import { Rule } from "../gaps.js";
import type { Padding } from "../columns/settings.js";
import type { Ruler } from "../ruler.js";
import { lineBefore, sourceIndentation } from "../source-layout.js";
import { type TrailingComment, padTrailingComments } from "./trailing-comments.js";
import { USUAL_TAB_WIDTH, advance } from "../width.js";

/** How far from a trailing comment, and how far right of the code, its continuation may start. */
const MAX_STRAY = 2;
const MIN_DISTANCE_FROM_CODE = 5;

export function placeComments(ruler: Ruler, padding: Padding, spacesBefore: number): void {
  const { tokens, gaps } = ruler;
  const trailing: TrailingComment[] = [];
  let end = -1;
  for (const first of tokens.comments) {
    if (first <= end) continue;
    const last = (end = lastSideBySide(ruler, first));
    if (!ruler.startsLine(first) && ruler.startsLine(last + 1)) {
      if (!tokens.multiline[last]) end = lastContinuation(ruler, last, tokens.starts[last]);
      if (gaps.rules[first] !== Rule.KeepPresence || gaps.spaces[first] > 0) {
        gaps.spaces[first] = spacesBefore;
      }
      trailing.push({ first, last, end, lineStart: ruler.firstOnLine(first) });
      continue;
    }
    if (first > 0 && ownsLine(tokens.kinds[first - 1])) {
      end = Math.max(last, continueDirective(ruler, first - 1));
    }
    moveLaterLines(ruler, end);
  }
  padTrailingComments(ruler, trailing, padding);
  for (const { last, end, lineStart } of trailing) {
    if (end > last) indentTo(ruler, last + 1, end, ruler.levelsOf(lineStart), ruler.columnOf(last));
    moveLaterLines(ruler, end);
  }
}

function lastSideBySide(ruler: Ruler, first: number): number {
  const { kinds, multiline } = ruler.tokens;
  let last = first;
  while (isComment(kinds[last + 1]) && !ruler.startsLine(last + 1) && !multiline[last]) last++;
  return last;
}

/** The comment at the end of a directive may be continued too. Returns the last token placed. */
function continueDirective(ruler: Ruler, directive: number): number {
  const text = ruler.tokens.textOf(directive);
  const slashes = text.indexOf("//");
  const at = slashes < 0 && text.endsWith("*/") ? text.lastIndexOf("/*") : slashes;
  if (at < 0 || text.includes("\n")) return directive;
  const end = lastContinuation(ruler, directive, ruler.tokens.starts[directive] + at);
  const column = advance(ruler.columnOf(directive), text.slice(0, at), ruler.tabWidth);
  indentTo(ruler, directive + 1, end, ruler.levelsOf(directive), column);
  return end;
}

/** The last of the comments after `token` that continue the one at `offset` in the source. */
function lastContinuation(ruler: Ruler, token: number, offset: number): number {
  const { tokens, gaps } = ruler;
  const { kinds, newlines, multiline } = tokens;
  let last = token;
  while (isComment(kinds[last + 1]) && newlines[last + 1] === 1 && !multiline[last]) {
    const next = last + 1;
    const hasLine = kinds[next] === Kind.LineComment || ruler.startsLine(next + 1);
    const below = lineBefore(tokens, tokens.starts[next]);
    // One that stands where a comment of its own belongs lines up only by chance.
    const isInPlace = below === ruler.indent(gaps.levels[next], gaps.spaces[next]);
    if (!hasLine || isInPlace || gaps.rules[next] > Rule.KeepPresence) break;
    if (!startsBelow(ruler, token, lineBefore(tokens, offset), below)) break;
    last = next;
  }
  return last;
}

function startsBelow(ruler: Ruler, token: number, above: string, below: string): boolean {
  const indentation = sourceIndentation(ruler.tokens, token);
  return [USUAL_TAB_WIDTH, ruler.indentation.indentWidth].some((tabWidth) => {
    const [code, trailing, own] = [indentation, above, below].map((text) =>
      advance(0, text, tabWidth),
    );
    const isNear = Math.abs(own - trailing) <= MAX_STRAY && own >= code + MIN_DISTANCE_FROM_CODE;
    return own === trailing || isNear;
  });
}

function indentTo(ruler: Ruler, first: number, last: number, levels: number, column: number): void {
  const { gaps, indentation } = ruler;
  const fitting = Math.min(levels, Math.floor(column / indentation.indentWidth));
  gaps.levels.fill(fitting, first, last + 1);
  gaps.spaces.fill(column - fitting * indentation.indentWidth, first, last + 1);
  gaps.boundaries.fill(0, first, last + 1);
}
