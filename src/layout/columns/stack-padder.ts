// Turns the parts in one slot into cells, and pads them by their starts or by their ends.

import { isComment } from "../../lexer/token-kinds.js";
import type { Ruler } from "../ruler.js";
import { type Cell, NO_LIMIT, type Position } from "./cell.js";
import type { Found, Line, Slot } from "./rows.js";
import type { Padding } from "./settings.js";
import { placeCells } from "./tabwriter.js";
import { isPaddedElsewhere, mayBePadding, textBefore, writtenPositions } from "./written.js";

export class StackPadder {
  private readonly written: (Position | undefined)[];
  private readonly cells: Cell[];

  constructor(
    private readonly ruler: Ruler,
    private readonly padding: Padding,
    private readonly slot: Slot,
    private readonly parts: readonly Found[],
    private readonly noisyRuns: ReadonlySet<number>,
  ) {
    this.written = writtenPositions(ruler, parts, padding);
    this.cells = parts.map((part, i) => this.cellOf(part, this.written[i]));
  }

  /** A side that leaves every row as it is wins, so the choice holds on the next run. */
  pad(): void {
    const { parts, padding } = this;
    let gaps = this.gapsFor(this.cells);
    if (
      padding.keepsColumns &&
      this.written.length > 0 &&
      !this.areAsWritten(gaps) &&
      parts.some(({ end }) => end)
    ) {
      const ends = this.cellsByEnd();
      // Parts that cannot line up by their ends do so by their starts, among themselves.
      const withEnd = this.gapsFor(ends.filter((_, i) => parts[i].end)).reverse();
      const without = this.gapsFor(ends.filter((_, i) => !parts[i].end)).reverse();
      const byEnd = parts.map(({ end }) => (end ? withEnd : without).pop() ?? 0);
      if (this.areAsWritten(byEnd) || pairsInLine(ends, ends) > pairsInLine(this.cells, ends)) {
        gaps = byEnd;
      }
    }
    parts.forEach((part, i) => this.setGap(part, gaps[i]));
  }

  private gapsFor(cells: Cell[]): number[] {
    return placeCells(cells, this.padding.isTight).map((column, i) => column - cells[i].after);
  }

  private areAsWritten(gaps: number[]): boolean {
    return gaps.every((gap, i) => gap === this.written[i]?.gap);
  }

  /** A cell that lines up by its end is placed as if it started there. */
  private cellsByEnd(): Cell[] {
    const { ruler, written } = this;
    // Right after a bracket one space is padding, if that is all it takes: `( 6,` above `(17,`.
    const gaps = new Set(written.map((position) => position?.gap));
    const isOneEnough =
      gaps.size === 2 &&
      gaps.has(0) &&
      gaps.has(1) &&
      this.parts.every(
        ({ token }, i) => written[i]?.gap === 0 || mayBePadding(ruler.tokens, token),
      );
    return this.cells.map((cell, i) => {
      const { token, end } = this.parts[i];
      if (end === undefined) return cell;
      const width = ruler.columnOf(end) + ruler.firstLineWidth(end) - ruler.columnOf(token);
      return {
        ...cell,
        after: cell.after + width,
        plainGap: isOneEnough ? cell.usualGap : cell.plainGap,
        furthestKept: cell.furthestKept + width,
        furthestPadded: cell.furthestPadded + width,
        written: cell.written && { ...cell.written, column: cell.written.column + width },
      };
    });
  }

  private cellOf(found: Found, written: Position | undefined): Cell {
    const { ruler, padding, slot } = this;
    const { line, token } = found;
    const { row } = line;
    const fixed = padding.fixed?.(token);
    const start = ruler.columnOf(token);
    const gap = ruler.gaps.spaces[token];
    const isColon = slot.role === "colon";
    const isLikeRun =
      isColon && padding.keepsColonSpaces && !isComment(ruler.tokens.kinds[token - 1]);
    let room = padding.lineWidth - start - ruler.codeWidthFrom(token);
    for (const first of this.alignedLines(found)) {
      room = Math.min(room, padding.lineWidth - ruler.columnOf(first) - ruler.codeWidthFrom(first));
    }
    return {
      rowKind: row.kind,
      run: line.run,
      after: fixed ? fixed.column - fixed.gap : start - gap,
      usualGap: isLikeRun ? 0 : gap,
      plainGap: Math.max(1, gap),
      space: isLikeRun ? "like its run" : isColon ? "in a column" : "usual",
      // A row that is too long even without padding is no reason to give up a column.
      furthestKept: room < 0 ? NO_LIMIT : start + room,
      furthestPadded: start + room,
      alignsUnasked: padding.addsColumns && row.isField && slot.role === "name",
      whenLeftOut: this.mayJoin(line) ? "joins" : "stays",
      isAmidNoise: this.noisyRuns.has(line.run),
      isRowPadded:
        written !== undefined &&
        written.gap > 1 &&
        isPaddedElsewhere(ruler.tokens, found, line.end),
      written: written ?? (isLikeRun ? { column: start, gap, shift: 0 } : undefined),
      isFixed: fixed !== undefined,
      before: textBefore(ruler.tokens, found),
    };
  }

  /** A list's first element does not, if it follows the bracket while the others hang. */
  private mayJoin({ row, anchor, end }: Line): boolean {
    const { ruler, parts } = this;
    if (end !== row.last || anchor !== row.start) return false;
    const second = parts.at(1)?.anchor ?? anchor;
    return ruler.startsLine(anchor) || ruler.columnOf(anchor) === ruler.columnOf(second);
  }

  private setGap(found: Found, gap: number): void {
    const { gaps, indentation } = this.ruler;
    const added = gap - gaps.spaces[found.token];
    for (const first of this.alignedLines(found)) {
      gaps.spaces[first] = Math.max(gaps.spaces[first] + added, 0);
    }
    // Padding may bring the cell above a line that tabs indent, which then looks aligned.
    gaps.isUnsettled ||= added > 0 && indentation.useTabs && found.line.end < found.line.row.last;
    gaps.spaces[found.token] = gap;
  }

  /**
   * The later lines of a row that line up with the cell or something after it, and so move with it:
   *
   *     length = add(header,
   *                  payload);
   */
  private alignedLines({ line, token, anchor }: Found): number[] {
    if (line.end === line.row.last) return [];
    const { ruler } = this;
    const { gaps, indentation } = ruler;
    const levels = ruler.levelsOf(ruler.firstOnLine(anchor));
    const column = ruler.columnOf(token) - levels * indentation.indentWidth;
    const firsts: number[] = [];
    for (let at = line.end + 1; at <= line.row.last; at++) {
      const isAligned = gaps.levels[at] === levels && gaps.spaces[at] >= column;
      if (isAligned && gaps.newlines[at] > 0 && !gaps.keepsSource(at)) firsts.push(at);
    }
    return firsts;
  }
}

/** How many neighbours share a position, of those between which `measured` finds padding. */
function pairsInLine(cells: readonly Cell[], measured: readonly Cell[]): number {
  const hasPadding = ({ written, plainGap }: Cell): boolean => (written?.gap ?? 0) > plainGap;
  return cells.filter(
    ({ written }, i) =>
      i > 0 &&
      written?.column === cells[i - 1].written?.column &&
      (hasPadding(measured[i]) || hasPadding(measured[i - 1])),
  ).length;
}
