import { placeComments } from "../layout/comments/comments.js";
import { keepIndentedDirectives, keepMarginComments } from "../layout/comments/margin.js";
import { padRows } from "../layout/columns/padding.js";
import type { Fixed, Padding } from "../layout/columns/settings.js";
import { Ruler } from "../layout/ruler.js";
import type { Tokens } from "../lexer/tokens.js";
import type { FileContext, SpacedHead } from "../style/context.js";
import type { Options } from "./options.js";

/** Settles what depends on the chosen line breaks, such as columns. The result can be rendered. */
export function settle(
  tokens: Tokens,
  context: FileContext,
  options: Options,
  fixed?: Fixed,
): Ruler {
  const { gaps, rows, spacedHeads } = context;
  const { layout, align, lineWidth } = options;
  gaps.newlines[0] = 0;
  const ruler = new Ruler(tokens, gaps, options);
  const padding: Padding = {
    lineWidth,
    keepsColumns: layout === "keep" && align !== false,
    addsColumns: align === true,
    isTight: options.tightColumns,
    keepsColonSpaces: layout === "keep" && options.spaceBeforeColon === "keep",
    fixed,
  };
  for (const head of spacedHeads) keepBlankLines(ruler, head, options.maxBlankLines);
  padRows(ruler, rows, padding);
  if (layout === "keep") {
    keepMarginComments(ruler);
    keepIndentedDirectives(ruler);
  }
  placeComments(ruler, padding, options.spacesBeforeComment);
  return ruler;
}

/** Below a head of several lines, a blank line shows where the body starts. */
function keepBlankLines(ruler: Ruler, { first, last, brace }: SpacedHead, most: number): void {
  if (ruler.isOneLine(first, last)) return;
  let below = brace + 1;
  while (ruler.tokens.newlines[below] === 0) below++;
  if (ruler.startsLine(below)) {
    ruler.gaps.newlines[below] = Math.min(ruler.tokens.newlines[below], 1 + most);
  }
}
