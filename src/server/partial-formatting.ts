// Formatting by range and on type. Both meet half-written code, and must not get in its way.

import type { Position, Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit } from "../format/edits.js";
import { MAX_SIZE } from "../format/format.js";
import type { LineRange } from "../format/ranges.js";
import { lex } from "../lexer/lexer.js";
import { FatalProblem } from "../lexer/problem.js";
import { Kind, kindSet } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { addedLines, withoutClosingHoles } from "./holes.js";
import { type Workspace, editsOf } from "./workspace.js";

const TRIGGERS = kindSet("; { }");

export function editsInRanges(
  workspace: Workspace,
  document: TextDocument,
  ranges: readonly Range[],
): Edit[] | undefined {
  const edits = editsOf(workspace.check(document, ranges.map(linesOf)));
  const tokens = edits && tokensOf(document);
  return tokens && withoutClosingHoles(tokens, edits);
}

/** A selection that ends at the start of a line leaves that line out. */
function linesOf(range: Range): LineRange {
  const [start, end] = [range.start, range.end].sort((a, b) => a.line - b.line);
  const first = Math.max(start.line, 0) + 1;
  return { first, last: Math.max(first, end.character === 0 ? end.line : end.line + 1) };
}

/**
 * A typed `;` formats its statement, a `{` the head of its block, and a `}` the whole block. Nothing
 * after the cursor changes, and no line is removed, since the author may be about to write there.
 */
export function editsOnType(
  workspace: Workspace,
  document: TextDocument,
  cursor: Position,
): Edit[] | undefined {
  const tokens = tokensOf(document);
  const typed = tokens && typedToken(tokens, document.offsetAt(cursor));
  if (!tokens || typed === undefined) return undefined;

  const first = tokens.kinds[typed] === Kind.RightBrace ? openingBrace(tokens, typed) : typed;
  const lineOf = (token: number): number => document.positionAt(tokens.starts[token]).line + 1;
  const lines = [{ first: lineOf(first), last: lineOf(typed) }];
  const end = tokens.ends[typed];
  const edits =
    editsOf(workspace.check(document, lines)) ??
    editsOf(workspace.check(withBracesClosed(document, tokens, end), lines));
  if (!edits) return undefined;
  const beforeCursor = edits.filter(({ start }) => start < end);
  return withoutClosingHoles(tokens, beforeCursor).filter((edit) => addedLines(tokens, edit) >= 0);
}

function tokensOf(document: TextDocument): Tokens | undefined {
  const text = document.getText();
  if (text.length > MAX_SIZE) return undefined;
  try {
    // The lexer knows only line feeds, and the offsets must stay the document's.
    return lex(text.replaceAll("\r\n", " \n").replaceAll("\r", "\n"));
  } catch (error) {
    if (error instanceof FatalProblem) return undefined;
    throw error;
  }
}

/** Most editors give the position after the character, and some that of the character itself. */
function typedToken({ kinds, starts, ends, count }: Tokens, cursor: number): number | undefined {
  return [ends, starts]
    .map((offsets) => offsets.subarray(0, count).indexOf(cursor))
    .find((token) => TRIGGERS[kinds[token]] === 1);
}

const depthChange = (kind: Kind): number =>
  kind === Kind.LeftBrace ? 1 : kind === Kind.RightBrace ? -1 : 0;

function openingBrace({ kinds }: Tokens, closing: number): number {
  let depth = 0;
  for (let token = closing; token >= 0; token--) {
    depth += depthChange(kinds[token]);
    if (depth === 0) return token;
  }
  return closing;
}

/** Where the editor does not pair braces, those around the cursor have yet to be closed. */
function withBracesClosed(document: TextDocument, tokens: Tokens, cursor: number): TextDocument {
  const kinds = tokens.kinds.subarray(0, tokens.count);
  const unclosed = kinds.reduce((depth, kind) => depth + depthChange(kind), 0);
  const text = document.getText();
  const closed = text.slice(0, cursor) + "}".repeat(Math.max(unclosed, 0)) + text.slice(cursor);
  return TextDocument.create(document.uri, document.languageId, document.version, closed);
}
