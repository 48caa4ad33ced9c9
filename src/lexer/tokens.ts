import { writeCodes } from "./characters.js";
import { Kind, isTrivia } from "./token-kinds.js";

const MAX_COUNTED_NEWLINES = 255;

/**
 * The tokens of one text, comments and directives included, closed by an `End` token. A token is
 * an index into these arrays, which keeps a large file small in memory.
 */
export class Tokens {
  count = 0;
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  /** How many line breaks the gap before each token holds. */
  newlines: Uint8Array;
  /** 1 where the token itself holds a line break. */
  multiline: Uint8Array;
  /** The text as bytes, and then a 0. They are several times as quick to read as a string. */
  readonly codes: Uint8Array;
  readonly isAscii: boolean;
  readonly comments: number[] = [];
  readonly directives: number[] = [];

  constructor(
    readonly text: string,
    capacity: number = (text.length >> 2) + 16,
  ) {
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.kinds = new Uint8Array(capacity);
    this.newlines = new Uint8Array(capacity);
    this.multiline = new Uint8Array(capacity);
    this.codes = new Uint8Array(text.length + 1);
    this.isAscii = writeCodes(text, this.codes);
  }

  add(kind: Kind, start: number, end: number, newlines: number): number {
    const token = this.count++;
    if (token === this.kinds.length) this.grow(start);
    this.kinds[token] = kind;
    this.starts[token] = start;
    this.ends[token] = end;
    this.newlines[token] = newlines < MAX_COUNTED_NEWLINES ? newlines : MAX_COUNTED_NEWLINES;
    if (kind <= Kind.BlockComment) this.comments.push(token);
    else if (kind === Kind.Directive) this.directives.push(token);
    return token;
  }

  textOf(token: number): string {
    return this.text.slice(this.starts[token], this.ends[token]);
  }

  gapStart(token: number): number {
    return token === 0 ? contentStart(this.text) : this.ends[token - 1];
  }

  gapBefore(token: number): string {
    return this.text.slice(this.gapStart(token), this.starts[token]);
  }

  touchesPrevious(token: number): boolean {
    return token > 0 && this.ends[token - 1] === this.starts[token];
  }

  /** The nearest code token from `token` on, in direction `step`; -1 before the first. */
  codeFrom(token: number, step: 1 | -1 = 1): number {
    let found = token;
    while (found >= 0 && isTrivia(this.kinds[found])) found += step;
    return found;
  }

  /** Makes room for the most tokens that the rest can hold. Untouched pages cost no memory. */
  private grow(offset: number): void {
    const capacity = this.count + this.text.length - offset + 1;
    this.starts = copied(this.starts, new Int32Array(capacity));
    this.ends = copied(this.ends, new Int32Array(capacity));
    this.kinds = copied(this.kinds, new Uint8Array(capacity));
    this.newlines = copied(this.newlines, new Uint8Array(capacity));
    this.multiline = copied(this.multiline, new Uint8Array(capacity));
  }
}

function copied<Numbers extends Int32Array | Uint8Array>(from: Numbers, to: Numbers): Numbers {
  to.set(from);
  return to;
}

/** Where the text starts, past a byte-order mark. */
export function contentStart(text: string): number {
  return text.charCodeAt(0) === 0xfeff ? 1 : 0;
}
