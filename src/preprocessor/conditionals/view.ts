import { MAX_NESTING, tooDeep } from "../../lexer/problem.js";
import { Kind, closerOf, isBracket, isOpener, isTrivia } from "../../lexer/token-kinds.js";
import type { Tokens } from "../../lexer/tokens.js";
import { unbalanced } from "./unbalanced.js";

/** From the directive that opens a hidden branch to the one that ends it. */
export type HiddenBranches = ReadonlyMap<number, number>;

/**
 * The code that the grammar sees under one choice of `#if` branches, with its brackets matched.
 * A position is an index into this sequence.
 */
export class View {
  /** The position of the `End` token. */
  readonly end: number;
  readonly kinds: Uint8Array;
  readonly tokenAt: Int32Array;
  /** For an opening bracket, the position of the closing one. */
  readonly closers: Int32Array;

  constructor(
    readonly tokens: Tokens,
    private readonly hidden: HiddenBranches,
  ) {
    // Spare room lets the grammar look a few tokens past the end.
    const capacity = tokens.count + 4;
    this.tokenAt = new Int32Array(capacity);
    this.closers = new Int32Array(capacity);
    this.kinds = new Uint8Array(capacity);
    this.end = this.collect() - 1;
    this.kinds.fill(Kind.End, this.end, this.end + 4);
  }

  /** The next token, trivia included, that is not hidden. */
  visibleAfter(token: number): number {
    if (this.hidden.size === 0 || this.tokens.kinds[token] !== Kind.Directive) return token + 1;
    // A branch without an `#endif` runs up to the end, which is never hidden.
    return Math.min((this.hidden.get(token) ?? token) + 1, this.tokens.count - 1);
  }

  textAt(position: number): string {
    return this.tokens.textOf(this.tokenAt[position]);
  }

  offsetAt(position: number): number {
    return this.tokens.starts[this.tokenAt[position]];
  }

  /** Whether the source has a line break between this code token and the one before. */
  hasBreakBefore(position: number): boolean {
    if (position === 0) return true;
    const previous = this.tokenAt[position - 1];
    for (let token = this.tokenAt[position]; token > previous; token--) {
      if (this.tokens.newlines[token] > 0 || this.tokens.kinds[token] === Kind.Pragma) return true;
    }
    return false;
  }

  hasTriviaBefore(position: number): boolean {
    return this.tokenAt[position] !== (position === 0 ? 0 : this.tokenAt[position - 1] + 1);
  }

  touchesPrevious(position: number): boolean {
    return !this.hasTriviaBefore(position) && this.tokens.touchesPrevious(this.tokenAt[position]);
  }

  /** The position after this token, or after the whole bracket that it opens. */
  after(position: number): number {
    return (isOpener(this.kinds[position]) ? this.closers[position] : position) + 1;
  }

  private collect(): number {
    const { kinds, tokenAt, closers, tokens } = this;
    const open: number[] = [];
    let position = 0;
    for (let token = 0; token < tokens.count; token++) {
      const kind: Kind = tokens.kinds[token];
      if (isTrivia(kind)) {
        token = this.visibleAfter(token) - 1;
        continue;
      }
      kinds[position] = kind;
      tokenAt[position] = token;
      if (isOpener(kind)) {
        if (open.push(position) > MAX_NESTING) throw tooDeep(tokens.starts[token]);
      } else if (isBracket(kind) || kind === Kind.End) {
        const opener = open.at(-1);
        const expected = opener === undefined ? Kind.End : closerOf(kinds[opener]);
        if (kind !== expected) throw unbalanced(this, open, position);
        open.pop();
        if (opener !== undefined) closers[opener] = position;
      }
      position++;
    }
    return position;
  }
}
