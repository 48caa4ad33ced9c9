// Finds the conditionals between items whose code is one level deeper than their directives.

import { continuesConditional, directiveName, opensConditional } from "../lexer/directives.js";
import { Kind, kindOf } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import type { WrittenLines } from "./written-lines.js";

const ELSE = kindOf("else");

/** Its directives, from `#if` to `#endif`. */
export type IndentedConditional = readonly number[];

/** What a directive belongs to: a token of the file whose line it must be one level deeper than. */
export const TOP_LEVEL = -1;

/** `next` is the code after the directive. `outer` is its block's closer, or the `#if` around it. */
export function readIndentedConditional(
  source: WrittenLines,
  directive: number,
  next: Token,
  outer: number,
): IndentedConditional | undefined {
  const own = source.indentationAt(directive);
  const steps = own === undefined ? [] : stepsOf(source, own, outer);
  if (own === undefined || steps.length === 0) return undefined;
  const { view } = source;
  const { tokens, tokenAt, kinds } = view;
  const directives = [directive];
  /** The lines of the branch that start an item or a conditional, or close a declaration. */
  let columns: number[] = [];
  const found = new Set<number>();
  let position = next;
  let depth = 0;
  let endsItem = true;
  for (let token = directive; view.visibleAfter(token) === token + 1;) {
    token++;
    if (token === tokenAt[position]) {
      const kind: Kind = kinds[position];
      if (kind === Kind.End || kind === Kind.RightBrace) return undefined;
      const column = endsItem && kind !== ELSE ? source.startOf(position) : undefined;
      if (column !== undefined) columns.push(column);
      position = view.after(position);
      const endsDeclaration = kind === Kind.LeftBrace && outer === TOP_LEVEL;
      const closer = endsDeclaration ? source.startOf(position - 1) : undefined;
      if (closer !== undefined) columns.push(closer);
      token = tokenAt[position - 1];
      endsItem = kind === Kind.Semicolon || kind === Kind.LeftBrace;
      continue;
    }
    if (tokens.kinds[token] !== Kind.Directive) continue;
    const name = directiveName(tokens.textOf(token));
    const column = source.indentationAt(token);
    if (opensConditional(name) && depth++ === 0 && steps.includes((column ?? own) - own)) {
      if (columns.length === 0) columns.push(column ?? own);
    }
    if (name !== "endif" && !continuesConditional(name)) continue;
    if (depth > 0) {
      if (name === "endif") depth--;
      continue;
    }
    if (column !== own || tokens.multiline[token]) return undefined;
    if (columns.length > 0) found.add(depthOf(columns) - own);
    columns = [];
    directives.push(token);
    if (name !== "endif") continue;
    const [step] = found;
    return found.size === 1 && steps.includes(step) && position > next ? directives : undefined;
  }
  return undefined;
}

/** That of the leftmost lines, if most lines are so. Amid careless lines, one may be by chance. */
function depthOf(columns: readonly number[]): number {
  const least = columns.reduce((a, b) => Math.min(a, b));
  return columns.filter((column) => column === least).length * 2 > columns.length ? least : NaN;
}

/** The widths that a level can have, if the directive is level with the items around it. */
function stepsOf(source: WrittenLines, own: number, outer: number): number[] {
  const { level, page } = source;
  if (outer === TOP_LEVEL) return own === 0 ? [level, page.indentWidth] : [];
  const step = own - (source.indentationAt(outer) ?? own);
  // Half a level in, a directive stands before code that is where it belongs.
  return step > 0 && (step === level || 2 * step !== page.indentWidth) ? [step] : [];
}
