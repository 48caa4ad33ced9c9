// The lines that the operators or commas of one group start, and which side of a break they take.

import type { Token } from "../parser/cst.js";
import type { Line } from "./anchors.js";
import type { Writer } from "./writer.js";

/** The lines that the author started with any of the tokens. */
export function linesAt({ author }: Writer, tokens: readonly Token[]): Line[] {
  return tokens
    .filter((start) => author.breaksBefore(start))
    .map((start) => ({ start, operand: start }));
}

/** The lines that the author started with an operator or with its operand. */
export function linesAround(writer: Writer, operator: Token, operand: Token): Line[] {
  const { author } = writer;
  const leads = author.breaksBefore(operator) && !author.breaksBefore(operand);
  return leads ? [{ start: operator, operand }] : linesAt(writer, [operator, operand]);
}

/**
 * An operator ends its line, unless it starts one that keeps its place, or a directive or a comment
 * puts it first. One without a place of its own follows the one before it.
 */
export class Operators {
  readonly areKept: boolean;
  private latestLeads: boolean;

  constructor(
    private readonly writer: Writer,
    keptLines?: readonly Line[],
  ) {
    this.areKept = keptLines !== undefined;
    this.latestLeads = keptLines?.some(({ start, operand }) => start !== operand) ?? false;
  }

  /** To be asked once for each operator, in order. */
  leads(operator: Token, operand: Token): boolean {
    const { writer } = this;
    if (writer.isPartedFromPrevious(operand)) this.latestLeads = false;
    else if (writer.isPartedFromPrevious(operator)) this.latestLeads = true;
    else if (this.areKept && writer.author.breaksBefore(operand)) this.latestLeads = false;
    else if (this.areKept && writer.author.breaksBefore(operator)) this.latestLeads = true;
    return this.latestLeads;
  }
}
