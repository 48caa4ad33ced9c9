// Runs the rules that the VS Code extension's grammar is made from.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import { BLOCK_COMMENT, TOKEN_RULES } from "../../editors/highlighting.js";

/** CodeMirror's tag for each kind of scope. The first that fits counts, and some get no colour. */
const TAGS: [RegExp, string][] = [
  [/^comment/, "comment"],
  [/^(string|constant)/, "literal"],
  [/(directive|annotation)$/, "meta"],
  [/^(keyword|storage)/, "keyword"],
  [/type$/, "typeName"],
];

const tagOf = (scope: string): string | null =>
  TAGS.find(([kind]) => kind.test(scope))?.[1] ?? null;

const RULES = TOKEN_RULES.map(({ scope, match }) => ({
  tag: tagOf(scope),
  pattern: new RegExp(match, "y"),
}));
const COMMENT_START = new RegExp(`^${BLOCK_COMMENT.begin}`);
const REST_OF_COMMENT = new RegExp(`^.*?${BLOCK_COMMENT.end}`);

interface State {
  isInComment: boolean;
}

function readToken(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match(COMMENT_START)) {
    state.isInComment = !stream.match(REST_OF_COMMENT);
    if (state.isInComment) stream.skipToEnd();
    return "comment";
  }
  // `stream.match` would hide the start of the line from a pattern that looks behind.
  for (const { tag, pattern } of RULES) {
    pattern.lastIndex = stream.pos;
    if (!pattern.test(stream.string)) continue;
    stream.pos = pattern.lastIndex;
    return tag;
  }
  if (!stream.eatSpace() && !stream.eatWhile(/\w/)) stream.next();
  return null;
}

export const p4Language = StreamLanguage.define<State>({
  name: "p4",
  startState: () => ({ isInComment: false }),
  token: readToken,
  languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
});
