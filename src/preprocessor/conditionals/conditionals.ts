// Reads a file's `#if`s into a tree, and judges of each whether its branches can be parsed in a row.

import {
  continuesConditional,
  directiveName,
  opensConditional,
  readDirective,
} from "../../lexer/directives.js";
import { MAX_NESTING, type Problem, tooDeep } from "../../lexer/problem.js";
import { Kind, closerOf, isBracket, isOpener, kindOf, kindSet } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";

export interface Branch {
  /** The directives before and after it. */
  readonly open: number;
  close: number;
  /** The conditionals inside it, with the unmatched brackets before, between and after them. */
  readonly parts: (Conditional | Kind[])[];
}

export interface Conditional {
  readonly branches: Branch[];
  /** Whether it may be that no branch is taken. */
  optional: boolean;
  /** Whether the grammar may see all its branches at once, one after the other. */
  inRow: boolean;
}

export interface Conditionals {
  /** The whole file, as a branch. */
  readonly root: Branch;
  /** Whether any conditional is not `inRow`, so that branches have to be chosen. */
  readonly hasAlternatives: boolean;
  readonly problems: Problem[];
}

/** Tells whether parsing failed between two tokens with conditionals in a row. */
export type FailedBetween = (first: number, last: number) => boolean;

export const isConditional = (part: Conditional | Kind[]): part is Conditional =>
  !Array.isArray(part);

const BEFORE_ITEM = kindSet("; { } , (");
const ENDS_ITEM = kindSet("; } ,");
const ELSE = kindOf("else");

export function readConditionals(tokens: Tokens, failedBetween?: FailedBetween): Conditionals {
  return new ConditionalReader(tokens, failedBetween).read();
}

class ConditionalReader {
  private readonly root: Branch = { open: -1, close: -1, parts: [] };
  private readonly open: Conditional[] = [];
  private readonly problems: Problem[] = [];
  private hasAlternatives = false;
  /** The latest conditional directive, and the latest code token before it. */
  private lastDirective = -1;
  private lastCode = -1;
  /** The latest code token before each conditional directive. */
  private readonly codeBefore = new Map<number, number>();
  private nextCode = -1;

  constructor(
    private readonly tokens: Tokens,
    private readonly failedBetween?: FailedBetween,
  ) {}

  read(): Conditionals {
    const end = this.tokens.count - 1;
    for (const token of this.tokens.directives) {
      const name = directiveName(this.tokens.textOf(token));
      if (opensConditional(name)) this.begin(token);
      else if (name === "endif" || continuesConditional(name)) this.advance(token, name);
    }
    while (this.open.length > 0) {
      this.report(this.open[this.open.length - 1].branches[0].open, "this '#if' has no '#endif'");
      this.advance(end, "endif");
    }
    if (this.hasAlternatives) {
      this.addBracketsUpTo(end);
      this.requireIncludeGuard();
    }
    return { root: this.root, hasAlternatives: this.hasAlternatives, problems: this.problems };
  }

  private get branch(): Branch {
    return this.open.at(-1)?.branches.at(-1) ?? this.root;
  }

  private begin(token: number): void {
    this.addBracketsUpTo(token);
    const branches = [{ open: token, close: token, parts: [] }];
    if (this.open.push({ branches, optional: true, inRow: true }) > MAX_NESTING) {
      throw tooDeep(this.tokens.starts[token]);
    }
  }

  private advance(token: number, name: string): void {
    const conditional = this.open.at(-1);
    if (!conditional) {
      this.report(token, `this '#${name}' has no '#if'`);
      return;
    }
    this.addBracketsUpTo(token);
    this.branch.close = token;
    if (name === "else") conditional.optional = false;
    if (name === "endif") {
      this.open.pop();
      this.finish(conditional);
    } else {
      conditional.branches.push({ open: token, close: token, parts: [] });
    }
  }

  private finish(conditional: Conditional): void {
    const { open } = conditional.branches[0];
    const before = this.codeBefore.get(open) ?? -1;
    const after = this.codeAfterLastDirective();
    const failed = this.failedBetween?.(before, after) ?? false;

    // Branches without code never get in the way, so they are always seen.
    const withCode = conditional.branches.filter((branch) => this.hasCode(branch));
    if (withCode.length < conditional.branches.length) conditional.optional = true;
    conditional.branches.splice(0, Infinity, ...withCode);
    if (withCode.length === 0) return;

    const { parts } = this.branch;
    const previous = parts.at(-1);
    const follows =
      previous && isConditional(previous) && previous.branches[previous.branches.length - 1];
    const isAdjacent = follows && this.codeBefore.get(follows.close) === before;
    if (isAdjacent && (failed || this.areOpposite(previous, conditional))) {
      previous.branches.push(...withCode);
      previous.optional ||= conditional.optional;
      this.classify(previous, failed, after);
    } else {
      parts.push(conditional);
      this.classify(conditional, failed, after);
    }
  }

  private classify(conditional: Conditional, failed: boolean, after: number): void {
    const { branches } = conditional;
    conditional.inRow =
      !failed &&
      branches.every((branch) => unmatchedBrackets(branch).length === 0) &&
      (branches.length === 1 || this.holdsWholeItems(branches, after));
    if (!conditional.inRow) this.hasAlternatives = true;
  }

  private holdsWholeItems(branches: Branch[], after: number): boolean {
    const { kinds } = this.tokens;
    const before = this.codeBefore.get(branches[0].open) ?? -1;
    return (
      (before < 0 || BEFORE_ITEM[kinds[before]] === 1) &&
      kinds[after] !== ELSE &&
      branches.every(
        (branch) =>
          kinds[this.tokens.codeFrom(branch.open)] !== ELSE &&
          ENDS_ITEM[kinds[this.codeBefore.get(branch.close) ?? 0]] === 1,
      )
    );
  }

  /** `#ifdef A … #endif #ifndef A … #endif` is an `#else` in all but name. */
  private areOpposite(first: Conditional, second: Conditional): boolean {
    if (first.branches.length > 1 || second.branches.length > 1) return false;
    const [a, b] = [first, second].map(({ branches }) => this.conditionOf(branches[0]));
    return a === `!${b}` || b === `!${a}`;
  }

  private conditionOf(branch: Branch): string {
    const { name, body } = readDirective(this.tokens.textOf(branch.open));
    return (name === "ifndef" ? "!" : "") + body.replace(/\bdefined\b|[\s()]/g, "");
  }

  private hasCode(branch: Branch): boolean {
    return (this.codeBefore.get(branch.close) ?? -1) > branch.open;
  }

  private codeAfterLastDirective(): number {
    if (this.nextCode < this.lastDirective) {
      this.nextCode = this.tokens.codeFrom(this.lastDirective);
    }
    return this.nextCode;
  }

  /** Leaving out a conditional around all the code would hide unbalanced brackets. */
  private requireIncludeGuard(): void {
    const guard = this.root.parts.find(isConditional);
    if (guard?.branches.length !== 1) return;
    const { open, close } = guard.branches[0];
    const isFirst = this.codeBefore.get(open) === -1;
    if (isFirst && this.codeBefore.get(close) === this.lastCode) guard.inRow = true;
  }

  private addBracketsUpTo(directive: number): void {
    const brackets: Kind[] = [];
    for (let token = this.lastDirective + 1; token < directive; token++) {
      const kind: Kind = this.tokens.kinds[token];
      if (kind > Kind.End) this.lastCode = token;
      if (isBracket(kind)) appendBracket(brackets, kind);
    }
    if (brackets.length > 0) this.branch.parts.push(brackets);
    this.lastDirective = directive;
    this.codeBefore.set(directive, this.lastCode);
  }

  private report(token: number, message: string): void {
    this.problems.push({ offset: this.tokens.starts[token], message });
  }
}

function appendBracket(unmatched: Kind[], bracket: Kind): void {
  const last = unmatched[unmatched.length - 1];
  if (unmatched.length > 0 && isOpener(last) && closerOf(last) === bracket) unmatched.pop();
  else unmatched.push(bracket);
}

/** What a branch leaves open or closes, when the conditionals in it take their first branch. */
function unmatchedBrackets(branch: Branch): Kind[] {
  const unmatched: Kind[] = [];
  for (const part of branch.parts) {
    if (isConditional(part) && part.inRow) continue;
    const brackets = isConditional(part) ? unmatchedBrackets(part.branches[0]) : part;
    for (const bracket of brackets) appendBracket(unmatched, bracket);
  }
  return unmatched;
}
