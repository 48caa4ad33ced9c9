// Indents the items of one block under their `#if`, where their author did.

import { Breaking, Indent } from "../layout/lines/document.js";
import { directiveName, opensConditional } from "../lexer/directives.js";
import { Kind } from "../lexer/token-kinds.js";
import type { Token } from "../parser/cst.js";
import { type IndentedConditional, TOP_LEVEL } from "./indented-conditionals.js";
import { Join, dedented } from "./joins.js";
import type { Writer } from "./writer.js";

export class Branches {
  /** Each has a group open in the writer. */
  private readonly open: IndentedConditional[] = [];

  constructor(
    private readonly writer: Writer,
    private readonly close: Token,
  ) {}

  /** Writes the indenting directives before an item or the closer. Returns the join that is left. */
  passTo(next: Token, wanted: Join): Join {
    const { writer, open } = this;
    const { view, tokens, author } = writer;
    const previous = next > 0 ? view.tokenAt[next - 1] : -1;
    // An item may have gone on past the `#endif`.
    while ((open.at(-1)?.at(-1) ?? Infinity) < previous) this.leave();
    let join = wanted;
    for (let token = previous + 1; token < view.tokenAt[next]; token = view.visibleAfter(token)) {
      if (tokens.kinds[token] !== Kind.Directive || !author.hasSay) continue;
      const innermost = open.at(-1);
      if (innermost?.includes(token)) {
        writer.directive(token, dedented(join));
        if (token === innermost.at(-1)) this.leave();
      } else if (!this.enter(token, next, join)) continue;
      join = Join.Item;
    }
    return join;
  }

  private enter(directive: number, next: Token, join: Join): boolean {
    const { writer, open, close } = this;
    const { view, tokens, author } = writer;
    if (!opensConditional(directiveName(tokens.textOf(directive)))) return false;
    const outer = open.at(-1)?.[0] ?? (close === view.end ? TOP_LEVEL : view.tokenAt[close]);
    const conditional = tokens.multiline[directive]
      ? undefined
      : author.indentsBelow(directive, next, outer);
    if (!conditional) return false;
    writer.directive(directive, join);
    writer.open(Breaking.Never, Indent.Block);
    open.push(conditional);
    return true;
  }

  private leave(): void {
    this.open.pop();
    this.writer.close();
  }
}
