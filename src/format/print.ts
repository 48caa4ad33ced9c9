// From tokens to formatted and verified text.

import type { Fixed } from "../layout/columns/settings.js";
import { type Gaps, Rule } from "../layout/gaps.js";
import { render } from "../layout/render.js";
import { Char } from "../lexer/characters.js";
import type { Problem } from "../lexer/problem.js";
import { isTrivia } from "../lexer/token-kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Language } from "../parser/language.js";
import { readMacros } from "../preprocessor/macros/macros.js";
import {
  macrosInStrings,
  stringArgumentsOf,
  stringifiersOf,
} from "../preprocessor/stringification/text-at-risk.js";
import { formatDefines } from "./defines.js";
import type { Options } from "./options.js";
import { chooseGaps } from "./passes.js";
import { type LineRange, Selection, fixedOutside } from "./ranges.js";
import { settle } from "./settle.js";
import { verify } from "./verify.js";

const MAX_REPRINTS = 3;

interface Printed {
  /** Not yet verified. */
  readonly draft: () => string;
  readonly gaps: Gaps;
  readonly language: Language;
  readonly problems: Problem[];
}

export interface Printing extends Omit<Printed, "draft"> {
  /** Whether the text is sure to change. That is often clear long before it is finished. */
  readonly surelyChanges: () => boolean;
  /** Verifies the draft, and prints it again while it might come out differently. */
  readonly finish: () => Tokens;
}

export function startPrinting(
  tokens: Tokens,
  options: Options,
  ranges?: readonly LineRange[],
): Printing {
  // Every printing lines up with where the untouched rows stand in the file itself.
  let fixed: Fixed | undefined;
  const findFixed = (gaps: Gaps): Fixed | undefined =>
    (fixed ??= ranges && fixedOutside(new Selection(ranges, tokens, gaps), tokens, options));
  const first = print(tokens, options, findFixed);
  const finish = (): Tokens => {
    let [input, latest] = [tokens, first];
    for (let reprints = 0; latest.draft() !== input.text; reprints++) {
      const output = verify(input, latest.draft());
      if (reprints === MAX_REPRINTS || !mayChangeAgain(input, latest, options)) return output;
      [input, latest] = [output, print(output, options, findFixed)];
    }
    return input;
  };
  const surelyChanges = (): boolean =>
    (first.problems.length === 0 && movesCode(tokens, first.gaps, options)) ||
    (first.draft() !== tokens.text && !mayChangeAgain(tokens, first, options));
  return { ...first, surelyChanges, finish };
}

/** Whether code is broken or joined, or an item indented anew. No later step takes that back. */
function movesCode(tokens: Tokens, gaps: Gaps, { useTabs, indentWidth }: Options): boolean {
  const { codes, kinds, newlines, starts } = tokens;
  for (let token = 1; token < tokens.count; token++) {
    const startsLine = gaps.newlines[token] > 0;
    if (!startsLine && newlines[token] === 0) continue;
    if (gaps.rules[token] !== Rule.Free || gaps.keepsSource(token) || isTrivia(kinds[token])) {
      continue;
    }
    if (startsLine !== newlines[token] > 0) return true;
    if (!gaps.boundaries[token] || gaps.spaces[token] > 0) continue;
    const indentation = gaps.levels[token] * (useTabs ? 1 : indentWidth);
    if (codes[starts[token] - indentation - 1] !== Char.Newline) return true;
  }
  return false;
}

/**
 * Printing moves lines, and some things are read from those: where a mistake ends, why a line stands
 * where it does, and what the author meant by the breaks around a gap that the style cannot choose.
 */
function mayChangeAgain(input: Tokens, { gaps, problems }: Printed, options: Options): boolean {
  if (problems.length > 0 || gaps.isUnsettled) return true;
  if (options.formatMacros && input.directives.some((token) => input.multiline[token])) return true;
  return input.comments.some((token) => spansLinesAmidCode(input, token));
}

function spansLinesAmidCode({ multiline, newlines }: Tokens, comment: number): boolean {
  return multiline[comment] === 1 && newlines[comment + 1] === 0;
}

function print(
  tokens: Tokens,
  options: Options,
  findFixed: (gaps: Gaps) => Fixed | undefined,
): Printed {
  const definitions = readMacros(tokens);
  const stringifiers = stringifiersOf(tokens, definitions, options.verbatimMacros);
  const strings = stringArgumentsOf(tokens, stringifiers);
  const { context, attempt, problems } = chooseGaps(
    tokens,
    options,
    { definitions, strings },
    true,
  );
  const { language } = attempt;
  const settleAndRender = (): string => {
    const ruler = settle(tokens, context, options, findFixed(context.gaps));
    if (options.formatMacros) {
      const seen = macrosInStrings(tokens, definitions, stringifiers, strings);
      formatDefines(ruler, { ...options, language }, stringifiers, seen);
    }
    return render(ruler);
  };
  let draft: string | undefined;
  return { draft: () => (draft ??= settleAndRender()), gaps: context.gaps, language, problems };
}
