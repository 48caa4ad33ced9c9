// Reads the comments that speak to p4fmt: `p4fmt: off`, `p4fmt: on` and `p4fmt: skip`.

import type { Problem } from "../lexer/problem.js";
import { isComment } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { suggestion } from "./near-misses.js";

const MARKER = /^(?:\/\/+|\/\*+)\s*p4fmt:\s*(off|on|skip)\b/;
const NAME = /p4[-_]?f(?:mt|ormat)/i;
/** The name, what follows it, a word, and the start of a further word. */
const ATTEMPT = new RegExp(`^/[/*!\\s]+${NAME.source}([ \\t:=_-]+)([a-z]*)( +[a-z])?`, "i");
const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;
const FIRST_LINE = /^(?:\\[ \t]*\n|.)*/;

const SYNONYMS = {
  off: "of offf disable false no",
  on: "enable true yes resume",
  skip: "ignore keep",
};

export const NOT_A_MARKER = "this comment is not a marker";

export interface Marker {
  /** The comment, or the directive that holds it. */
  readonly token: number;
  readonly word: string;
}

interface Comment {
  readonly token: number;
  readonly offset: number;
  readonly text: string;
}

export function markersOf(tokens: Tokens): Marker[] {
  return commentsWithName(tokens).flatMap(({ token, text }) => {
    const word = MARKER.exec(text)?.[1];
    return word ? [{ token, word }] : [];
  });
}

/** The comments that were meant as markers, and have no effect. */
export function mistypedMarkers(tokens: Tokens): Problem[] {
  return commentsWithName(tokens).flatMap(({ offset, text }) => {
    const advice = MARKER.test(text) ? undefined : adviceFor(text);
    return advice ? [{ offset, message: `${NOT_A_MARKER}; ${advice}` }] : [];
  });
}

function adviceFor(comment: string): string | undefined {
  const attempt = ATTEMPT.exec(comment);
  if (!attempt) return undefined;
  const [, separator, word, furtherWord] = attempt;
  const meant = suggestion(word, Object.keys(SYNONYMS), SYNONYMS);
  // With no colon it may be a sentence, such as "p4fmt keeps this" or "p4fmt on Windows".
  const isSentence = !meant || (furtherWord && !/^(?:off|skip)$/i.test(word));
  if (isSentence && !separator.includes(":")) return undefined;
  return meant
    ? `did you mean 'p4fmt: ${meant}'?`
    : "write 'p4fmt: off', 'p4fmt: on' or 'p4fmt: skip'";
}

/** In order, and with those inside directives. */
function commentsWithName(tokens: Tokens): Comment[] {
  if (!NAME.test(tokens.text)) return [];
  return [...tokens.comments, ...tokens.directives]
    .filter((token) => NAME.test(tokens.textOf(token)))
    .sort((a, b) => a - b)
    .flatMap((token) => {
      const [offset, text] = [tokens.starts[token], tokens.textOf(token)];
      if (isComment(tokens.kinds[token])) return [{ token, offset, text }];
      // The token of an `#if 0` goes on through the text that it disables.
      const found = FIRST_LINE.exec(text)?.[0].matchAll(COMMENTS_AND_STRINGS) ?? [];
      return [...found].map((match) => ({ token, offset: offset + match.index, text: match[0] }));
    });
}
