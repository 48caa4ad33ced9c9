// A hole is a blank line where code has yet to be written: inside a statement, or an empty block.
// The code around it often parses, as `meta.`, a blank line and `x = 1;` do.

import type { Edit } from "../format/edits.js";
import { Kind, isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";

/** Leaves out the edits that would close a hole, and those of the line below, which is misread. */
export function withoutClosingHoles(tokens: Tokens, edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  let isBelowHole = false;
  let next = 0;
  for (let token = 0; token < tokens.count && next < edits.length; token++) {
    const isLast = token === tokens.count - 1;
    const own: Edit[] = [];
    while (next < edits.length && (isLast || edits[next].start < tokens.ends[token])) {
      own.push(edits[next++]);
    }
    if (tokens.newlines[token] > 0) isBelowHole = closesHole(tokens, token, own);
    if (!isBelowHole) own.forEach((edit) => kept.push(edit));
  }
  return kept;
}

/** Negative if the edit removes lines. */
export const addedLines = (tokens: Tokens, { start, end, text }: Edit): number =>
  lineBreaksIn(text) - lineBreaksIn(tokens.text.slice(start, end));

const lineBreaksIn = (text: string): number => text.split(/\r\n?|\n/).length - 1;

/** `edits` are those of the gap before `token`. */
function closesHole(tokens: Tokens, token: number, edits: readonly Edit[]): boolean {
  if (tokens.newlines[token] < 2 || isBetweenItems(tokens, token)) return false;
  const before = lineBreaksIn(tokens.gapBefore(token));
  return edits.reduce((breaks, edit) => breaks + addedLines(tokens, edit), before) < 2;
}

function isBetweenItems({ kinds }: Tokens, token: number): boolean {
  if (token === 0 || kinds[token] === Kind.End) return true;
  const previous = kinds[token - 1];
  if (previous === Kind.LeftBrace) return kinds[token] !== Kind.RightBrace;
  return previous === Kind.Semicolon || previous === Kind.RightBrace || isTrivia(previous);
}
