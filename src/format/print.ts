// From tokens to formatted and verified text.

import type { Fixed } from "../layout/columns/settings.js";
import type { Gaps } from "../layout/gaps.js";
import { render } from "../layout/render.js";
import type { Problem } from "../lexer/problem.js";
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

export interface Printed {
  readonly output: Tokens;
  readonly gaps: Gaps;
  readonly language: Language;
  readonly problems: Problem[];
}

/** Text that might come out differently from a second run is printed again until it stays. */
export function printStably(
  tokens: Tokens,
  options: Options,
  ranges?: readonly LineRange[],
): Printed {
  // Every printing lines up with where the untouched rows stand in the file itself.
  let fixed: Fixed | undefined;
  const findFixed = (gaps: Gaps): Fixed | undefined =>
    (fixed ??= ranges && fixedOutside(new Selection(ranges, tokens, gaps), tokens, options));
  const first = print(tokens, options, findFixed);
  let [input, latest] = [tokens, first];
  for (let i = 0; i < MAX_REPRINTS && mayChangeAgain(input, latest, options); i++) {
    input = latest.output;
    latest = print(input, options, findFixed);
  }
  return { ...first, output: latest.output };
}

/**
 * Printing moves line breaks, and two things are read from those: where a mistake ends, and what the
 * author meant by the breaks around a gap that the style cannot choose.
 */
function mayChangeAgain(
  input: Tokens,
  { output, gaps, problems }: Printed,
  options: Options,
): boolean {
  if (output === input) return false;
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
  const ruler = settle(tokens, context, options, findFixed(context.gaps));
  if (options.formatMacros) {
    const seen = macrosInStrings(tokens, definitions, stringifiers, strings);
    formatDefines(ruler, { ...options, language }, stringifiers, seen);
  }
  const text = render(ruler);
  const output = text === tokens.text ? tokens : verify(tokens, text);
  return { output, gaps: context.gaps, language, problems };
}
