// Which rows have come out with a line of their own, and which of those are neighbours.

import { isComment, isTrivia } from "../../lexer/token-kinds.js";
import type { Ruler } from "../ruler.js";
import { groupBy } from "./cell.js";

/** Stands for one part of a row, such as the second argument. Rows that have the part share it. */
export interface Slot {
  /** Whether `align` lines it up in fields, and whether it is the colon of a key or a case. */
  readonly role: "row" | "name" | "colon" | "other";
}

export interface Part {
  readonly slot: Slot;
  readonly token: number;
  /** Its last token, if it may line up by its end. */
  readonly end: number | undefined;
  /** It counts if the row's first line reaches this token. */
  readonly needs: number;
}

/** An item or a list element, by its tokens. */
export interface Row {
  readonly kind: string;
  /** The token that opens its block or list. */
  readonly parent: number;
  /** Before `start` if there are annotations. */
  readonly first: number;
  readonly start: number;
  readonly last: number;
  /** Whether it may follow its list's bracket, and still be a row. */
  readonly opensList: boolean;
  /** An action, a table or an `if` of several lines parts the rows above it from those below. */
  readonly hasBody: boolean;
  readonly isField: boolean;
  readonly parts: readonly Part[];
}

/** A row that has come out with a line of its own. */
export interface Line {
  readonly row: Row;
  /** The token that it is indented by, and the last token on that line that belongs to the row. */
  readonly anchor: number;
  readonly end: number;
  readonly run: number;
}

/** A part that has come out on its row's first line. */
export interface Found {
  readonly line: Line;
  readonly anchor: number;
  readonly token: number;
  readonly end: number | undefined;
}

/** The lines that may share columns, from top to bottom. */
export function sectionsOf(ruler: Ruler, rows: readonly Row[]): Line[][] {
  const sections: Row[][] = [];
  for (const siblings of groupBy(rows, ({ parent }) => parent).values()) {
    sections.push([]);
    for (const row of inOrder(siblings)) {
      if (row.hasBody && !ruler.isOneLine(row.start, row.last)) sections.push([]);
      else sections[sections.length - 1].push(row);
    }
  }
  return sections.filter(({ length }) => length > 1).map((section) => linesOf(ruler, section));
}

/** Each pass over `#if` branches adds the rows that it sees. */
function inOrder(rows: Row[]): Row[] {
  if (rows.every((row, i) => i === 0 || row.first > rows[i - 1].first)) return rows;
  return rows
    .sort((a, b) => a.first - b.first)
    .filter((row, i) => i === 0 || row.first !== rows[i - 1].first);
}

function linesOf(ruler: Ruler, rows: Row[]): Line[] {
  const lines: Line[] = [];
  let run = 0;
  let isAboveWhole = false;
  rows.forEach((row, i) => {
    const distance = i > 0 ? distanceBetween(ruler, rows[i - 1], row) : 0;
    run += isAboveWhole && ruler.isOneLine(row.first, row.last) ? distance : Math.max(distance, 1);
    const anchor = anchorOf(ruler, row);
    const next = rows.at(i + 1);
    const sharesLine = next !== undefined && ruler.isOneLine(row.last, next.first);
    const end = ruler.lastOnLine(row.start, row.last);
    if (anchor !== undefined && !sharesLine) lines.push({ row, anchor, end, run });
    isAboveWhole = end === row.last;
  });
  return lines;
}

/** 0 across comments, 1 across directives, and 2 across a blank line or anything else. */
function distanceBetween(ruler: Ruler, above: Row, below: Row): number {
  if (above.kind !== below.kind || ruler.newlinesBefore(below.first) > 1) return 2;
  let distance = 0;
  for (let token = above.last + 1; token < below.first; token++) {
    const kind = ruler.tokens.kinds[token];
    if (!isTrivia(kind) || ruler.newlinesBefore(token) > 1) return 2;
    if (!isComment(kind)) distance = 1;
  }
  return distance;
}

/** The row's first token on the line where it starts, unless other code precedes it there. */
function anchorOf(ruler: Ruler, { first, start, opensList }: Row): number | undefined {
  let anchor = start;
  while (
    !ruler.startsLine(anchor) &&
    (anchor > first || isComment(ruler.tokens.kinds[anchor - 1]))
  ) {
    anchor--;
  }
  const isPlaced = (opensList || ruler.startsLine(anchor)) && !ruler.gaps.keepsSource(anchor);
  return isPlaced ? anchor : undefined;
}
