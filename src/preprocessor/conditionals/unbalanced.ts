// Words the error for unbalanced brackets. They only show that one is missing: the indentation
// shows where.

import { USUAL_TAB_WIDTH, advance } from "../../layout/width.js";
import { LineIndex } from "../../lexer/line-index.js";
import { FatalProblem } from "../../lexer/problem.js";
import { Kind, PUNCTUATION, closerOf, isWord, kindSet } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";

const BEFORE_ITEM = kindSet("; { }");
const INDENTATION = /[ \t]*/y;

/** A `View` under construction: its brackets are matched up to the one that does not fit. */
interface PartialView {
  readonly tokens: Tokens;
  readonly kinds: Uint8Array;
  readonly tokenAt: Int32Array;
  readonly closers: Int32Array;
  textAt(position: number): string;
  offsetAt(position: number): number;
  hasBreakBefore(position: number): boolean;
  after(position: number): number;
}

/** Explains the bracket or the end at `found`, which fits none of the brackets that are `open`. */
export function unbalanced(
  view: PartialView,
  open: readonly number[],
  found: number,
): FatalProblem {
  const { kinds } = view;
  const kind: Kind = kinds[found];
  const opener = open.at(-1);
  const outline = new Outline(view, found);
  if (opener === undefined) {
    return outline.surplus(kind === Kind.RightBrace ? outline.likelySurplus() : found);
  }
  const isSurplus = kind !== Kind.End && open.every((at) => closerOf(kinds[at]) !== kind);
  if (isSurplus && kinds[opener] === Kind.LeftBrace) return outline.surplus(found);
  if (kinds[opener] !== Kind.LeftBrace) return outline.missing(opener, outline.listEnd(opener));
  const unclosed = outline.likelyUnclosed(opener);
  return outline.missing(unclosed, outline.blockEnd(unclosed));
}

/** The code before `end`, in which every closing bracket has been matched. */
class Outline {
  private readonly lines: LineIndex;

  constructor(
    private readonly view: PartialView,
    private readonly end: number,
  ) {
    this.lines = new LineIndex(view.tokens.text);
  }

  surplus(closer: number): FatalProblem {
    const { view, end } = this;
    const opener = PUNCTUATION[view.kinds[end] - 1 - Kind.LeftParen];
    const message =
      closer === end
        ? `unbalanced brackets: found '${view.textAt(end)}' with ${opener === "{" ? "nothing" : `no '${opener}'`} open`
        : `unbalanced brackets: by its indentation, this '}' is one too many or lacks its '{'`;
    return new FatalProblem(view.offsetAt(closer), message);
  }

  missing(opener: number, at: number): FatalProblem {
    const { view } = this;
    const closer = PUNCTUATION[closerOf(view.kinds[opener]) - Kind.LeftParen];
    const unclosed = `the unclosed '${view.textAt(opener)}' on line ${this.lineOf(opener)}`;
    const isEnd = view.kinds[at] === Kind.End;
    const offset = isEnd ? view.tokens.ends[view.tokenAt[at - 1]] : view.offsetAt(at);
    const place = isEnd ? "at the end of the file" : "before this";
    return new FatalProblem(offset, `expected '${closer}' ${place}, for ${unclosed}`);
  }

  /** A block without its closer takes its parent's, and that its own parent's in turn. */
  likelyUnclosed(outermost: number): number {
    const level = this.levelOf(outermost);
    const thief = this.blocksIn(outermost).find((block) => {
      const closer = this.indentationAt(this.view.closers[block]);
      return closer === level && closer < this.levelOf(block);
    });
    return thief === undefined ? outermost : this.likelyUnclosed(thief);
  }

  /** A closer too many ends its block early, and the next one the block around that. */
  likelySurplus(around = -1): number {
    const early = this.blocksIn(around).findLast((block) => {
      const closer = this.view.closers[block];
      return (
        this.lineOf(closer) > this.lineOf(block) && this.indentationAt(closer) > this.levelOf(block)
      );
    });
    return early === undefined ? this.closerOf(around) : this.likelySurplus(early);
  }

  /** The first line in a block that is not indented as a part of it. */
  blockEnd(opener: number): number {
    const level = this.levelOf(opener);
    const lineStarts = this.inside(opener).filter(
      (at) => this.view.hasBreakBefore(at) && this.view.kinds[at] !== Kind.LeftBrace,
    );
    const isFlat = level === 0 && lineStarts.every((at) => this.indentationAt(at) === 0);
    const outdented = isFlat ? undefined : lineStarts.find((at) => this.indentationAt(at) <= level);
    return outdented ?? this.closerOf(opener);
  }

  /** The first `;` or block in parentheses. */
  listEnd(opener: number): number {
    const { kinds } = this.view;
    const endsOperand = (kind: Kind): boolean =>
      isWord(kind) ||
      kind === Kind.Number ||
      kind === Kind.RightParen ||
      kind === Kind.RightBracket;
    const stray = this.inside(opener).find(
      (at) =>
        kinds[at] === Kind.Semicolon ||
        (kinds[at] === Kind.LeftBrace && endsOperand(kinds[at - 1])),
    );
    return stray ?? this.end;
  }

  private closerOf(opener: number): number {
    return (opener >= 0 && this.view.closers[opener]) || this.end;
  }

  /** The positions in a bracket, but not in the brackets that it holds. */
  private inside(opener: number): number[] {
    const positions: number[] = [];
    const end = this.closerOf(opener);
    for (let at = opener + 1; at < end; at = this.view.after(at)) positions.push(at);
    return positions;
  }

  private blocksIn(opener: number): number[] {
    return this.inside(opener).filter((at) => this.view.kinds[at] === Kind.LeftBrace);
  }

  /** The indentation of the head that a brace ends, which may have several lines. */
  private levelOf(brace: number): number {
    let first = brace;
    while (first > 0 && !BEFORE_ITEM[this.view.kinds[first - 1]]) first--;
    return Math.min(this.indentationAt(first), this.indentationAt(brace));
  }

  private lineOf(position: number): number {
    return this.lines.lineOf(this.view.offsetAt(position));
  }

  private indentationAt(position: number): number {
    INDENTATION.lastIndex = this.lines.startOf(this.lineOf(position));
    return advance(0, INDENTATION.exec(this.view.tokens.text)?.[0] ?? "", USUAL_TAB_WIDTH);
  }
}
