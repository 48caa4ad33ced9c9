/** What the layout may do with the gap before a token, whatever the style asks for. */
export const enum Rule {
  Free,
  /** Where the source has no gap there is none, and where it has one there is one. */
  KeepPresence,
  NoBreak,
  MustBreak,
  /** The source's lines stay, and only the token's indentation is chosen. */
  KeepLines,
  Keep,
}

export const enum Choice {
  /** The source's gap stays. */
  None,
  /** Chosen, until a pass that understands the token chooses again. */
  Tentative,
  Final,
}

/** The formatter's whole output: the white space before each token. */
export class Gaps {
  readonly spaces: Int32Array;
  /** Levels of indentation, before the spaces. Only after a line break. */
  readonly levels: Int32Array;
  readonly newlines: Uint8Array;
  readonly rules: Uint8Array;
  readonly choices: Uint8Array;
  /** 1 where the gap lies between items, so that either side can be formatted without the other. */
  readonly boundaries: Uint8Array;

  /** The comments whose later lines must stay where they are. */
  readonly verbatimComments = new Set<number>();
  /** Whether a second run might read the result otherwise, as it may around a pinned gap. */
  isUnsettled = false;

  constructor(count: number) {
    this.spaces = new Int32Array(count);
    this.levels = new Int32Array(count);
    this.newlines = new Uint8Array(count);
    this.rules = new Uint8Array(count);
    this.choices = new Uint8Array(count);
    this.boundaries = new Uint8Array(count);
  }

  /** The stricter rule wins. */
  restrict(first: number, last: number, rule: Rule): void {
    for (let token = first; token <= last; token++) {
      if (this.rules[token] < rule) this.rules[token] = rule;
    }
  }

  keepsSource(token: number): boolean {
    return this.choices[token] === Choice.None || this.rules[token] === Rule.Keep;
  }
}
