// Finds the arguments of suspects in a file's tokens, and pins the gaps inside them.

import { type Gaps, Rule } from "../../layout/gaps.js";
import { continuesConditional, directiveName, opensConditional } from "../../lexer/directives.js";
import { Kind, isComment, isTrivia, isWord } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import { type Call, CallScanner, type Callee, NO_CALLEE } from "./call-scanner.js";
import type { Suspects } from "./suspects.js";

/** The text between two tokens: the bracket or comma before an argument, and the one after it. */
export type Argument = readonly [after: number, before: number];

export function findStringifiedArguments(tokens: Tokens, suspects: Suspects): Argument[] {
  const found: Argument[] = [];
  const scanner = new CallScanner(
    suspects,
    (after, before) => found.push([after, before]),
    () => false,
  );
  const branches = new Branches(scanner);
  const { kinds, count } = tokens;
  for (let token = 0; token < count; token++) {
    const kind: Kind = kinds[token];
    if (kind === Kind.LeftParen) scanner.open(token);
    else if (kind === Kind.RightParen) scanner.close(token);
    else if (kind === Kind.Comma) scanner.comma(token);
    else if (kind === Kind.Directive) branches.pass(directiveName(tokens.textOf(token)), token);
    else if (isWord(kind)) scanner.pass(calleeAt(tokens, token, suspects, scanner));
    else if (!isTrivia(kind)) scanner.pass(NO_CALLEE);
  }
  return found;
}

function calleeAt(
  tokens: Tokens,
  word: number,
  suspects: Suspects,
  { calls }: CallScanner,
): Callee {
  const isCalled = tokens.kinds[tokens.codeFrom(word + 1)] === Kind.LeftParen;
  if (!isCalled && calls.length === 0) return NO_CALLEE;
  const name = tokens.textOf(word);
  const stringified = suspects.get(name);
  const callsArguments = isCalled && suspects.callsArguments(name);
  return stringified || callsArguments ? { stringified, callsArguments } : NO_CALLEE;
}

/** Each branch of a conditional goes on with the calls that were open before it. */
class Branches {
  private readonly open: { readonly calls: Call[]; opensSuspect: boolean }[] = [];

  constructor(private readonly scanner: CallScanner) {}

  pass(directive: string, token: number): void {
    const { scanner } = this;
    for (const call of scanner.calls) call.hasUnclearPositions = true;
    if (opensConditional(directive)) {
      this.open.push({ calls: [...scanner.calls], opensSuspect: false });
    }
    const conditional = this.open.at(-1);
    if (!conditional) return;
    const opened = scanner.calls.slice(conditional.calls.length);
    if (continuesConditional(directive)) {
      for (const call of opened) scanner.reportArguments(call, token);
      conditional.opensSuspect ||= opened.some(({ stringified }) => stringified);
      scanner.calls = [...conditional.calls];
    } else if (directive === "endif") {
      this.open.pop();
      if (conditional.opensSuspect) scanner.assumeWorstCase(opened.length);
    }
  }
}

/** The gaps before an argument's first token and after its last are left free. */
export function pinArguments(
  tokens: Tokens,
  found: readonly Argument[],
  rule: Rule,
  gaps: Gaps,
): void {
  const { kinds, multiline } = tokens;
  let pinnedUpTo = -1;
  let braces = 0;
  for (const [after, before] of [...found].sort((a, b) => a[0] - b[0])) {
    if (before <= pinnedUpTo) continue;
    // To its author `{a,b}` is one argument.
    if (after === pinnedUpTo && braces > 0) gaps.restrict(after, after + 1, rule);
    else braces = 0;
    pinnedUpTo = before;
    gaps.restrict(after + 2, before - 1, rule);
    for (let token = after + 1; token < before; token++) {
      const kind: Kind = kinds[token];
      if (kind === Kind.LeftBrace || kind === Kind.LeftBracket) braces++;
      if (kind === Kind.RightBrace || kind === Kind.RightBracket) braces--;
      // Indenting would add a gap after a backslash, or change a comment's later lines.
      if (kind === Kind.Splice) gaps.restrict(token, token + 1, Rule.Keep);
      if (!multiline[token]) continue;
      if (rule === Rule.Keep) gaps.restrict(token, token, Rule.Keep);
      else if (isComment(kind)) gaps.verbatimComments.add(token);
    }
  }
}
