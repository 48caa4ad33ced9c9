// Finds the reason for the place of continuation lines: they line up, or they hang.
//
// An anchor gives back the columns that it was read from, as long as its origin stays. So formatted
// text stays as it is, whichever reason is found in it.

import { type Anchor, Base, type Group, Indent, type Origin } from "../layout/lines/document.js";
import { tokenWidth } from "../layout/source-layout.js";
import { Kind } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";
import type { WrittenLines } from "./written-lines.js";

/** A continuation line. Its two tokens differ if an operator or a comma leads it. */
export interface Line {
  readonly start: Token;
  readonly operand: Token;
}

/** The later lines of a list or an expression, and what they could be placed by. */
export interface Shape {
  readonly lines: readonly Line[];
  /** The first element or operand, if the lines may stand under it. */
  readonly first?: Token;
  /** The other tokens that they may stand under. */
  readonly under?: readonly Token[];
  /** A token of the line that they may hang from. They may then hang from their element too. */
  readonly from?: Token;
  /** A list starts at its first element's label. With no `first`, it may also hang from its item. */
  readonly isList?: boolean;
  /** Where lines that agree go in any case. Only the place of their commas is read. */
  readonly place?: Anchor;
  /** For lines that both line up and hang. */
  readonly prefersHanging?: boolean;
  /** Whether the group's indentation before the first of the lines is another matter. */
  readonly waits?: boolean;
}

/** A column that all lines have in common. */
interface Edge extends Pick<Anchor, "lead" | "standsOut"> {
  readonly column: number;
  /** Where the lines start. */
  readonly written: number;
}

/** An origin, and its column in the source. */
type Model = readonly [Origin, number | undefined];

/** The width of an operator and the space after it, or 0 if there is none. */
export function leadWidth({ tokens, tokenAt }: View, operator: Token, operand: Token): number {
  let width = operand > operator ? 1 : 0;
  for (let at = operator; at < operand; at++) width += tokenWidth(tokens, tokenAt[at]);
  return width;
}

/** For lines that disagree: all follow the first one, if that starts under the first operand. */
export function firstLineShape(lines: readonly Line[], first: Token | undefined): Shape {
  return { lines: lines.slice(0, 1).map(({ start }) => ({ start, operand: start })), first };
}

export function readAnchor(
  source: WrittenLines,
  outer: Group | undefined,
  shape: Shape,
  item: Token,
): Anchor | undefined {
  const edges = edgesOf(source, shape.lines);
  if (edges.length === 0) return undefined;
  const isTabbed = source.isTabbed(shape.lines[0].start);
  const under = find(modelsAbove(source, shape), edges, (distance) =>
    distance === 0 ? 0 : undefined,
  );
  const triesHanging = !under || isTabbed || shape.prefersHanging;
  const levelsIn = (distance: number): number | undefined => {
    const levels = source.levelsIn(distance);
    return shape.place && levels !== shape.place.levels ? undefined : levels;
  };
  const hanging = triesHanging
    ? find(linesAbove(source, outer, shape, item), hangingEdges(source, shape, edges), levelsIn)
    : undefined;
  const found = hanging ?? under;
  const anchor = found && { ...found, tabs: source.tabsBefore(shape.lines[0].start) };
  if (shape.place) {
    const { lead, standsOut, written } = anchor ?? edges[0];
    return { ...shape.place, lead, standsOut, written };
  }
  if (!anchor) return undefined;
  // The column of a `?` is not known where its conditional starts.
  const { origin } = anchor;
  const isAhead =
    origin.base === Base.Token && origin.token > source.view.tokenAt[shape.first ?? Infinity];
  const hangsFromStart = origin.base === Base.Start && anchor.levels > 0;
  return shape.waits || isAhead || hangsFromStart
    ? { ...anchor, waits: true, written: undefined }
    : anchor;
}

const isHung = ({ isList, first }: Shape): boolean => isList === true && first === undefined;

/** Lines that start alike hang by their starts. They must be deeper than the line that they go on. */
function hangingEdges(source: WrittenLines, shape: Shape, edges: Edge[]): Edge[] {
  const { from } = shape;
  const own = from === undefined ? undefined : source.indentationOf(from);
  const candidates = edges[0].lead === 0 ? edges.slice(0, 1) : edges;
  return candidates.filter(({ written }) => own !== undefined && (isHung(shape) || written > own));
}

function find(
  models: readonly Model[],
  edges: readonly Edge[],
  levelsIn: (distance: number) => number | undefined,
): Anchor | undefined {
  for (const [origin, from] of models) {
    for (const { column, lead, standsOut, written } of edges) {
      const levels = from === undefined ? undefined : levelsIn(column - from);
      if (levels !== undefined) {
        return { origin, levels, lead, standsOut, written };
      }
    }
  }
  return undefined;
}

/** Lines agree by their starts, or by their operands. Then the first operator is an edge as well. */
function edgesOf(source: WrittenLines, lines: readonly Line[]): Edge[] {
  const starts = new Set<number>();
  const operands = new Set<number>();
  let lead = 0;
  for (const { start, operand } of lines) {
    const column = source.startOf(start);
    if (column === undefined) continue;
    const width = leadWidth(source.view, start, operand);
    starts.add(column);
    operands.add(column + width);
    lead ||= width;
  }
  const edges: Edge[] = [];
  const [[start], [operand]] = [starts, operands];
  if (starts.size === 1) edges.push({ column: start, written: start, lead: 0, standsOut: false });
  if (operands.size === 1 && lead > 0) {
    const written = operand - lead;
    edges.push({ column: written, written, lead, standsOut: false });
    edges.push({ column: operand, written, lead, standsOut: true });
  }
  return edges;
}

/** The tokens to line up under. */
function modelsAbove(source: WrittenLines, { first, under = [], isList }: Shape): Model[] {
  const { tokenAt } = source.view;
  const others = under.map((position): Model => {
    const token = tokenAt[position];
    return [
      { base: Base.Token, token },
      source.indentationOf(position) === undefined ? undefined : source.columnOf(token),
    ];
  });
  if (first === undefined) return others;
  return [
    [{ base: Base.Start }, source.columnOf(isList ? source.labelOf(first) : tokenAt[first])],
    ...others,
  ];
}

/**
 * The lines to hang from, nearest first: the group's own, its element's, and its item's. Inside
 * parentheses, operands may also hang from the first one.
 */
function linesAbove(
  source: WrittenLines,
  around: Group | undefined,
  shape: Shape,
  item: Token,
): Model[] {
  const { from, first, isList } = shape;
  if (from === undefined) return [];
  const lineOf = (position: Token): Model => [
    { base: Base.Line, token: source.view.tokenAt[position] },
    source.indentationOf(position),
  ];
  const element: Model[] = [];
  for (let group = around; group && group.indent !== Indent.Block; group = group.parent) {
    element.push([{ base: Base.Group, group }, group.anchor?.written]);
  }
  const outer = isHung(shape) ? [lineOf(item)] : [];
  const { kinds, tokenAt } = source.view;
  if (!isList && first !== undefined && kinds[first - 1] === Kind.LeftParen) {
    outer.push([{ base: Base.Start }, source.columnOf(tokenAt[first])]);
  }
  return [lineOf(from), ...element, ...outer];
}
