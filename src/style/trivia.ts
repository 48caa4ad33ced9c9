// Spreads the join between two code tokens over the comments and directives that lie between them.

import { Gap } from "../layout/lines/document.js";
import { Kind, kindSet, ownsLine } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import { Join, Role } from "./joins.js";

const TAKES_NO_SPACE = kindSet(", ; ) ]");
const BEFORE_COMMENT = Gap.BeforeComment | Gap.Stop;
const INHERITED =
  Role.Level | Gap.Breakable | Gap.Separator | Gap.Boundary | Gap.Written | Gap.Anchored | Gap.Lead;

export function startsLine(tokens: Tokens, token: number): boolean {
  const { kinds } = tokens;
  return (
    token === 0 ||
    tokens.newlines[token] > 0 ||
    ownsLine(kinds[token]) ||
    ownsLine(kinds[token - 1])
  );
}

/** The join before each token of `run`, which is trivia and then one code token. */
export function joinsAcross(tokens: Tokens, run: readonly number[], join: Join): Join[] {
  const firstBreak = run.findIndex((token) => startsLine(tokens, token));
  if (firstBreak < 0) return joinsWithinLine(tokens, run, join);
  const last = run.length - 1;
  return run.map((token, i): Join => {
    if (i < firstBreak) return Gap.Space | BEFORE_COMMENT | (join & Gap.Separator);
    const isCloser = i === last && (join & Role.BeforeCloser) !== 0;
    if (!isCloser && !startsLine(tokens, token)) return spaceAfterComment(tokens, token);
    const isEdge = isCloser || (i === firstBreak && (join & Role.AfterOpener) !== 0);
    return (
      Gap.Forced |
      (join & (i === last ? INHERITED | Gap.Outer | Gap.Tentative : INHERITED)) |
      (isEdge ? 0 : Role.KeepsBlankLines) |
      (tokens.kinds[token] === Kind.Directive ? Gap.Margin : 0)
    );
  });
}

function joinsWithinLine(tokens: Tokens, run: readonly number[], join: Join): Join[] {
  const last = run.length - 1;
  const joins = run.map((token) => spaceAfterComment(tokens, token));
  if (join & Role.TakesLabel) {
    // The comment may come to start a line, and then nothing would be measured past it.
    joins[0] = join | BEFORE_COMMENT;
    return joins;
  }
  const before: Kind = tokens.kinds[run[0] - 1];
  const opensWidth = before === Kind.Less && !(join & (Gap.Space | Role.BeforeCloser));
  const opens = before === Kind.LeftParen || before === Kind.LeftBracket || opensWidth;
  joins[0] = opens ? Join.Tight : Join.Space;
  // The comment may come to end the line, and then it would no longer be measured.
  if (join & (Gap.Breakable | Gap.Forced)) joins[0] |= BEFORE_COMMENT;
  joins[last] |= join & ~Gap.Space;
  return joins;
}

function spaceAfterComment(tokens: Tokens, token: number): Join {
  const isNamedArgument =
    tokens.touchesPrevious(token) && tokens.text.endsWith("=*/", tokens.starts[token]);
  return isNamedArgument || TAKES_NO_SPACE[tokens.kinds[token]] ? Join.Tight : Join.Space;
}
