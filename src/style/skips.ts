import { type Gaps, Rule } from "../layout/gaps.js";
import { isComment } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import type { View } from "../preprocessor/conditionals/view.js";
import type { Skips } from "./context.js";

/** Keeps what `p4fmt: skip` marks as written, with its indentation and trailing comment. */
export class Skipper {
  /** Few files have any, so callers ask this first. */
  readonly hasMarkers: boolean;
  /** The ends of the items that a trailing marker has kept. */
  private readonly keptEnds = new Set<Token>();

  constructor(
    private readonly view: View,
    private readonly skips: Skips,
    private readonly gaps: Gaps,
  ) {
    this.hasMarkers = skips.before.size + skips.after.size > 0;
  }

  /** For any construct. */
  keepIfMarkedBefore(first: Token, last: Token): void {
    const { tokenAt } = this.view;
    const followsMarker = this.skips.after.has(tokenAt[first - 1]) && !this.keptEnds.has(first - 1);
    if (followsMarker || this.skips.before.has(tokenAt[first])) this.keep(first, last);
  }

  /** For an item, or a list's element with its comma. */
  keepIfMarkedAfter(first: Token, last: Token): void {
    if (!this.skips.after.has(this.view.tokenAt[last])) return;
    this.keptEnds.add(last);
    this.keep(first, last);
  }

  private keep(first: Token, last: Token): void {
    const { tokens, tokenAt } = this.view;
    let end = tokenAt[last];
    while (isComment(tokens.kinds[end + 1]) && tokens.newlines[end + 1] === 0) end++;
    this.gaps.restrict(tokenAt[first], end, Rule.Keep);
  }
}
