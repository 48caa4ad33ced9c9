// Generated programs as text: random white space and comments, and random options.

import fc from "fast-check";
import { MACROS, p4_14, p4_16 } from "./grammars.js";
import { tokensOf } from "./tokens.js";

const SPACES = ["", "", " ", " ", " ", "   ", "\t", "\n", "\n  ", " \n\n\n"];
const COMMENTS = [
  "/* c */",
  " /* c */ ",
  " /* c */\n",
  "\n/* c */ ",
  " // c\n",
  " // a longer comment\n",
  "\n    // c\n",
  "\n\n// c\n\n",
  " /* c\n   * d */ ",
  "\n  /*\n   * c\n   */\n",
  "\n#undef U\n",
];
const gap = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...SPACES) },
  fc.constantFrom(...COMMENTS),
);

function spell(tokens: string[], gaps: string[]): string {
  const pieces = tokens.map((token, i) => {
    const chosen = gaps[i % gaps.length];
    const left = tokens[i - 1] ?? ";";
    const mayTouch = tokensOf(left + chosen + token)[0] === left && left !== "@";
    return (mayTouch ? "" : " ") + chosen + token;
  });
  return MACROS + pieces.join("");
}

const style = fc.record(
  {
    lineWidth: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constant(100)),
    indentWidth: fc.integer({ min: 1, max: 8 }),
    useTabs: fc.boolean(),
    align: fc.boolean(),
    maxBlankLines: fc.integer({ min: 0, max: 2 }),
    braceStyle: fc.constantFrom("same-line", "next-line"),
    lineEnding: fc.constantFrom("auto", "lf", "crlf"),
  },
  { requiredKeys: [] },
);

const inLanguage = (language: string, tokens: fc.Arbitrary<string[]>) =>
  fc
    .tuple(tokens, fc.array(gap, { minLength: 1, maxLength: 41, size: "max" }), style)
    .map(([words, gaps, options]) => ({
      source: spell(words, gaps),
      options: { ...options, language },
    }));

export const program = fc.oneof(
  { weight: 3, arbitrary: inLanguage("p4-16", p4_16) },
  inLanguage("p4-14", p4_14),
);

/** Seeded and quick, unless `npm run fuzz` asks for more. */
export const runs = (quick: number, shareOfFuzz = 1) => ({
  seed: Number(process.env.FUZZ_SEED ?? 4),
  // Shrinking a recursive grammar takes minutes, and the programs are small as they are.
  endOnFailure: true,
  numRuns: Math.ceil(Number(process.env.FUZZ_CASES ?? 0) * shareOfFuzz) || quick,
});
