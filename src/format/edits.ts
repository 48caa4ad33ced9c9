import { Kind } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { changedGaps } from "../preprocessor/macros/define-text.js";

/**
 * Replaces the white space from offset `start` up to `end`, in a macro's body with its backslashes.
 * Each edit is safe on its own.
 */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface TokenEdit extends Edit {
  /** The token whose line the edit is on, or that follows the blank lines it edits. */
  readonly token: number;
  readonly isBlankLines: boolean;
}

/** The edits between two texts with the same tokens, in order. */
export function editsBetween(before: Tokens, after: Tokens): TokenEdit[] {
  const edits: TokenEdit[] = [];
  const add = (
    start: number,
    old: string,
    text: string,
    token: number,
    isBlankLines = false,
  ): void => {
    if (old !== text) edits.push({ start, end: start + old.length, text, token, isBlankLines });
  };
  for (let token = 0; token < before.count; token++) {
    if (!before.multiline[token] && hasSameGap(before, after, token)) continue;
    const start = before.gapStart(token);
    const [old, gap] = [before.gapBefore(token), after.gapBefore(token)];
    if (old !== gap && (token === 0 || (old.includes("\n") && gap.includes("\n")))) {
      const [oldParts, parts] = [old, gap].map((whole) => splitGap(whole, token === 0));
      add(start, oldParts.trailing, parts.trailing, token - 1);
      const blankStart = start + oldParts.trailing.length + (token === 0 ? 0 : 1);
      add(blankStart, oldParts.blankLines, parts.blankLines, token, true);
      add(blankStart + oldParts.blankLines.length, oldParts.indentation, parts.indentation, token);
    } else {
      add(start, old, gap, token === before.count - 1 ? token - 1 : token);
    }
    if (!before.multiline[token]) continue;
    if (before.kinds[token] === Kind.Directive) {
      const changes = changedGaps(before.textOf(token), after.textOf(token));
      for (const change of changes) {
        add(before.starts[token] + change.offset, change.old, change.text, token);
      }
      continue;
    }
    const lines = after.textOf(token).split("\n");
    let lineStart = before.starts[token];
    before
      .textOf(token)
      .split("\n")
      .forEach((line, i) => {
        add(lineStart, indentationOf(line), indentationOf(lines[i]), token);
        lineStart += line.length + 1;
      });
  }
  return edits;
}

function hasSameGap(before: Tokens, after: Tokens, token: number): boolean {
  const start = before.gapStart(token);
  const otherStart = after.gapStart(token);
  const length = before.starts[token] - start;
  if (length !== after.starts[token] - otherStart) return false;
  for (let i = 0; i < length; i++) {
    if (before.codes[start + i] !== after.codes[otherStart + i]) return false;
  }
  return true;
}

const indentationOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";

interface GapParts {
  /** Before the line break that ends the previous token's line. */
  readonly trailing: string;
  readonly blankLines: string;
  readonly indentation: string;
}

function splitGap(gap: string, startsFile: boolean): GapParts {
  const firstBreak = startsFile ? -1 : gap.indexOf("\n");
  const lastLine = gap.lastIndexOf("\n") + 1;
  return {
    trailing: gap.slice(0, Math.max(firstBreak, 0)),
    blankLines: gap.slice(firstBreak + 1, lastLine),
    indentation: gap.slice(lastLine),
  };
}

/** Applies edits that are in order and do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end, text } of edits) {
    pieces.push(source.slice(copied, start), text);
    copied = end;
  }
  return pieces.join("") + source.slice(copied);
}
