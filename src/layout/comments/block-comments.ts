import type { Ruler } from "../ruler.js";
import { likelyTabWidths, lineBefore } from "../source-layout.js";
import { advance } from "../width.js";

const INDENTATION = /\n([ \t]*)(?=([^ \t\n]))/g;
/** A backslash may join the halves of a comment's opener or closer, and indenting would part them. */
const SPLICE_IN_DELIMITER = /^\/\\|\*(?:\\[ \t\f\v]*\n[ \t]*)+\//;

/** Shifts the later lines of a comment as far as its first line has moved. */
export function moveLaterLines(ruler: Ruler, comment: number): void {
  const { tokens, gaps } = ruler;
  if (!tokens.multiline[comment] || gaps.keepsSource(comment)) return;
  if (gaps.verbatimComments.has(comment)) return;
  const text = tokens.textOf(comment);
  if (SPLICE_IN_DELIMITER.test(text)) return;

  const first = ruler.firstOnLine(comment);
  const levels = ruler.levelsOf(first);
  const before = lineBefore(tokens, tokens.starts[comment]);
  const column = ruler.columnOf(comment);
  const keepsTabs =
    !ruler.startsLine(first) ||
    before.startsWith("\t") === ruler.indent(levels, 0).startsWith("\t");
  if (keepsTabs && column === advance(0, before, ruler.tabWidth)) return;

  const tabWidth = ruler.sourceHasTabs ? tabWidthThatAligns(ruler, before, text) : ruler.tabWidth;
  let shift = column - advance(0, before, tabWidth);
  // A line at the margin stops the whole piece.
  for (const [, indentation] of text.matchAll(INDENTATION)) {
    shift = Math.max(shift, -advance(0, indentation, tabWidth));
  }
  const { indentWidth } = ruler.indentation;
  const moved = text.replace(INDENTATION, (_, indentation: string) => {
    const start = advance(0, indentation, tabWidth) + shift;
    const fitting = Math.min(levels, Math.floor(start / indentWidth));
    return "\n" + ruler.indent(fitting, start - fitting * indentWidth);
  });
  if (moved !== text) ruler.moved.set(comment, moved);
}

/** The tab width under which most of the later lines stand under the comment's opener. */
function tabWidthThatAligns(ruler: Ruler, before: string, text: string): number {
  const lines = [...text.matchAll(INDENTATION)];
  const widths = likelyTabWidths(ruler.indentation);
  const scores = widths.map((tabWidth) => {
    const opener = advance(0, before, tabWidth);
    return lines.filter(([, indentation, character]) => {
      const offset = advance(0, indentation, tabWidth) - opener;
      return offset >= 0 && offset <= (character === "*" ? 1 : "/*  ".length);
    }).length;
  });
  return widths[scores.indexOf(Math.max(...scores))];
}
