// Lines up the comments at the ends of lines.

import { Kind, isTrivia } from "../../lexer/token-kinds.js";
import { type Cell, NO_LIMIT, type Position } from "../columns/cell.js";
import type { Padding } from "../columns/settings.js";
import { placeCells } from "../columns/tabwriter.js";
import { endsCarelessly, textBefore, writtenPositions } from "../columns/written.js";
import type { Ruler } from "../ruler.js";

/** The comments that end one line of code, and the comments below that continue them. */
export interface TrailingComment {
  readonly first: number;
  /** The last comment on the line. Those after it, up to `end`, are continuations. */
  readonly last: number;
  readonly end: number;
  readonly lineStart: number;
}

interface InRun extends TrailingComment {
  readonly run: number;
}

export function padTrailingComments(
  ruler: Ruler,
  comments: readonly TrailingComment[],
  padding: Padding,
): void {
  if (comments.length < 2 || !(padding.keepsColumns || padding.addsColumns)) return;
  for (const neighbours of neighboursOf(ruler, comments)) {
    if (neighbours.length < 2) continue;
    const written = positionsOf(ruler, neighbours, padding);
    const careless = neighbours.filter(({ first }) => endsCarelessly(ruler, first - 1));
    const noisy = new Set(careless.map(({ run }) => run));
    const cells = neighbours.map((comment, i) =>
      cellOf(ruler, comment, written[i], noisy.has(comment.run), padding),
    );
    placeCells(cells, padding.isTight).forEach((column, i) => {
      ruler.gaps.spaces[neighbours[i].first] = column - cells[i].after;
    });
  }
}

/** Comments are neighbours if their lines have the same levels, and no line between has fewer. */
function neighboursOf(ruler: Ruler, comments: readonly TrailingComment[]): InRun[][] {
  const all: InRun[][] = [];
  const byLevels: (InRun[] | undefined)[] = [];
  let run = 0;
  comments.forEach((comment, i) => {
    const above = i > 0 ? comments[i - 1] : undefined;
    const levels = ruler.levelsOf(comment.lineStart);
    const fewest = above ? fewestLevels(ruler, above.end, comment.lineStart) : 0;
    if (!above || !areAdjacent(ruler, above, comment)) run += 2;
    byLevels.length = Math.min(byLevels.length, fewest + 1, levels + 1);
    if (ruler.gaps.keepsSource(comment.first)) return;
    if (!byLevels[levels]) all.push((byLevels[levels] = []));
    byLevels[levels].push({
      first: comment.first,
      last: comment.last,
      end: comment.end,
      lineStart: comment.lineStart,
      run,
    });
  });
  return all;
}

function areAdjacent(ruler: Ruler, above: TrailingComment, below: TrailingComment): boolean {
  return (
    above.end === below.lineStart - 1 &&
    !ruler.tokens.multiline[above.end] &&
    ruler.newlinesBefore(below.lineStart) === 1 &&
    ruler.levelsOf(above.lineStart) === ruler.levelsOf(below.lineStart) &&
    !ruler.gaps.keepsSource(above.first)
  );
}

function fewestLevels({ tokens, gaps }: Ruler, after: number, before: number): number {
  let fewest = NO_LIMIT;
  for (let token = after + 1; token < before; token++) {
    const startsCodeLine = gaps.newlines[token] > 0 && !isTrivia(tokens.kinds[token]);
    if (startsCodeLine) fewest = Math.min(fewest, gaps.levels[token]);
  }
  return fewest;
}

/** The aligned lines of a list count as indented like its first, wherever their author had them. */
function positionsOf(ruler: Ruler, comments: InRun[], padding: Padding): (Position | undefined)[] {
  const anchored = comments.map(({ first, lineStart }) => ({ token: first, anchor: lineStart }));
  const positions = writtenPositions(ruler, anchored, padding);
  for (let i = 1; i < positions.length; i++) {
    const [above, own] = [positions[i - 1], positions[i]];
    const isAligned = ruler.gaps.spaces[comments[i].lineStart] > 0;
    if (!above || !own || !isAligned || comments[i].run !== comments[i - 1].run) continue;
    positions[i] = { ...own, column: own.column - own.shift + above.shift, shift: above.shift };
  }
  return positions;
}

function cellOf(
  ruler: Ruler,
  comment: InRun,
  written: Position | undefined,
  isAmidNoise: boolean,
  padding: Padding,
): Cell {
  const { first, last, end, run } = comment;
  const column = ruler.columnOf(first);
  const fixed = padding.fixed?.(first);
  let widest = 0;
  for (let token = last; token <= end; token++) {
    widest = Math.max(widest, ruler.firstLineWidth(token));
  }
  const width = (last === first ? 0 : ruler.columnOf(last) - column) + widest;
  return {
    rowKind: "comment",
    run,
    after: fixed ? fixed.column - fixed.gap : column - ruler.gaps.spaces[first],
    usualGap: ruler.gaps.spaces[first],
    plainGap: Math.max(1, ruler.gaps.spaces[first]),
    space: "usual",
    // A comment may pass the line width.
    furthestKept: NO_LIMIT,
    furthestPadded: padding.lineWidth - width,
    alignsUnasked: padding.addsColumns,
    whenLeftOut: followsLoneCloser(ruler, comment) ? "stays, but must fit" : "joins",
    isAmidNoise,
    isRowPadded: false,
    written,
    before: textBefore(ruler.tokens, { anchor: comment.lineStart, token: first }),
    isFixed: fixed !== undefined,
  };
}

/** `} // name` and `}; // name` */
function followsLoneCloser({ tokens }: Ruler, { first, lineStart }: TrailingComment): boolean {
  const closerEnd = tokens.kinds[lineStart + 1] === Kind.Semicolon ? lineStart + 2 : lineStart + 1;
  return tokens.kinds[lineStart] === Kind.RightBrace && closerEnd === first;
}
