// Generated programs as text: random white space and comments, and random options.

import fc from "fast-check";
import { withContinuations } from "./continuations.js";
import { MACROS, p4_14, p4_16, p4_16Bodies } from "./grammars.js";
import { rows } from "./rows.js";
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
  return pieces.join("");
}

export const style = fc.record(
  {
    lineWidth: fc.oneof(fc.integer({ min: 1, max: 60 }), fc.constant(100)),
    indentWidth: fc.integer({ min: 1, max: 8 }),
    useTabs: fc.boolean(),
    layout: fc.constantFrom("keep", "canonical"),
    align: fc.constantFrom(true, false, "keep"),
    continuationIndent: fc.constantFrom(1, 2),
    spaceBeforeColon: fc.constantFrom("keep", "never", "keys", "always"),
    tightColumns: fc.boolean(),
    spaceAfterCast: fc.boolean(),
    spacesBeforeComment: fc.integer({ min: 1, max: 4 }),
    formatMacros: fc.boolean(),
    maxBlankLines: fc.integer({ min: 0, max: 2 }),
    braceStyle: fc.constantFrom("same-line", "next-line"),
    lineEnding: fc.constantFrom("auto", "lf", "crlf"),
  },
  { requiredKeys: [] },
);

/** As an author writes: mostly single spaces, and now and then a break or some padding. */
const carefulGap = fc.oneof(
  { weight: 12, arbitrary: fc.constant(" ") },
  { weight: 3, arbitrary: fc.constantFrom("\n", "\n    ", "\n        ", "    ", "") },
  fc.constantFrom(...COMMENTS),
);
const gapsOf = (one: fc.Arbitrary<string>) =>
  fc.array(one, { minLength: 1, maxLength: 41, size: "max" });

const spelled = (tokens: fc.Arbitrary<string[]>) =>
  fc
    .tuple(tokens, fc.oneof(gapsOf(gap), gapsOf(carefulGap)))
    .map(([words, gaps]) => MACROS + spell(words, gaps));

const continued = (tokens: fc.Arbitrary<string[]>) =>
  fc
    .tuple(tokens, fc.array(fc.nat(119), { minLength: 7, maxLength: 41, size: "max" }))
    .map(([words, picks]) => MACROS + withContinuations(words, picks));

const MACRO_GAPS = [
  "",
  " ",
  " ",
  " ",
  "   ",
  " \\\n",
  "   \\\n\t",
  "\\\n  ",
  " \\\n\\\n ",
  " /* c */ ",
];

const MARKER_GAPS = ["off", "on"].flatMap((word) => [
  ` /* p4fmt: ${word} */ `,
  `   \\\n  /* p4fmt: ${word} */   \\\n  `,
]);
const macroGaps = fc.oneof(
  gapsOf(fc.constantFrom(...MACRO_GAPS)),
  gapsOf(fc.constantFrom(...MACRO_GAPS, ...MARKER_GAPS)),
);

/** A `#define` of several lines, and a use of it. */
const macro = fc.tuple(p4_16Bodies, macroGaps).map(([words, gaps]) => {
  const code = words.filter((word) => !word.startsWith("\n"));
  const body = spell(
    code.map((word) => ({ key: "port ## _t", state: "#b" })[word] ?? word),
    gaps,
  );
  return `${MACROS}#define BODY(port, b) \\\n${body}\nBODY(p, q-r)\n`;
});

const inLanguage = (language: string, source: fc.Arbitrary<string>, more = {}) =>
  fc.record({ source, options: style.map((options) => ({ ...options, ...more, language })) });

export const program = fc.oneof(
  { weight: 6, arbitrary: inLanguage("p4-16", spelled(p4_16)) },
  { weight: 4, arbitrary: inLanguage("p4-16", continued(p4_16)) },
  inLanguage("p4-14", continued(p4_14)),
  { weight: 2, arbitrary: inLanguage("p4-14", spelled(p4_14)) },
  { weight: 2, arbitrary: inLanguage("p4-16", rows) },
  inLanguage("p4-16", macro, { formatMacros: true }),
);

/** Seeded and quick, unless `npm run fuzz` asks for more. */
export const runs = (quick: number, shareOfFuzz = 1) => ({
  seed: Number(process.env.FUZZ_SEED ?? 4),
  // Shrinking a recursive grammar takes minutes, and the programs are small as they are.
  endOnFailure: true,
  numRuns: Math.ceil(Number(process.env.FUZZ_CASES ?? 0) * shareOfFuzz) || quick,
});
