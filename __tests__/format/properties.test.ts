import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Difference } from "../../src/format/difference.js";
import { applyEdits } from "../../src/format/edits.js";
import { formatWith } from "../../src/format/format.js";
import { lineChanges } from "../../src/format/line-changes.js";
import { DEFAULT_OPTIONS } from "../../src/format/options.js";
import { decode } from "../../src/workspace/files/encoding.js";
import { expanded, hasCpp, isAccepted } from "../support/cpp.js";
import { FormatError, format } from "../support/formatter.js";
import { macroPrograms, withOneUseEach } from "../support/macros.js";
import { program, runs, style } from "../support/programs.js";
import { tokensOf } from "../support/tokens.js";

const expectSameTokens = (text, source, { formatMacros }) =>
  expect(tokensOf(text, formatMacros)).toEqual(tokensOf(source, formatMacros));

const picks = fc.array(fc.boolean(), { minLength: 1, maxLength: 23 });
const subset = (all, picked) => all.filter((_, i) => picked[i % picked.length]);

test("a program parses, keeps its tokens and is stable", () => {
  const property = fc.property(program, ({ source, options }) => {
    const { text, warnings } = format(source, options);
    expect(warnings).toEqual([]);
    expectSameTokens(text, source, options);
    expect(format(text, options).text).toBe(text);
  });
  fc.assert(property, runs(500));
});

test("a check that stops early is right that the text changes", () => {
  let stops = 0;
  const property = fc.property(program, fc.nat(), ({ source, options }, place) => {
    const formatted = format(source, options).text;
    const lineStarts = [...formatted.matchAll(/^|(?<!\\\r?)\n/g)].map(
      (one) => one.index + one[0].length,
    );
    const at = lineStarts[place % lineStarts.length];
    const slips = [" ", "\n"].map((slip) => formatted.slice(0, at) + slip + formatted.slice(at));
    for (const text of [formatted, ...slips]) {
      const result = formatWith(text, { ...DEFAULT_OPTIONS, ...options }, { onlyCompares: true });
      if (!(result instanceof Difference)) continue;
      stops++;
      expect(result.text).not.toBe(text);
    }
  });
  fc.assert(property, runs(100, 0.2));
  expect(stops).toBeGreaterThan(0);
});

test.runIf(hasCpp)("a program expands the same under cpp", () => {
  const property = fc.property(program, fc.subarray(["A", "B"]), ({ source, options }, defined) => {
    const { text } = format(source, { ...options, lineEnding: "lf" });
    expect(expanded(text, defined)).toEqual(expanded(source, defined));
  });
  fc.assert(property, runs(60, 0.1));
});

test.runIf(hasCpp)("macros that call, paste and pass each other make the same strings", () => {
  const property = fc.property(macroPrograms, style, (sources, options) => {
    const formatted = (source) => format(source, { ...options, lineEnding: "lf" }).text;
    const [before, after] = [sources, sources.map(formatted)].map((all) => expanded(all.join("")));
    if (isDeepStrictEqual(before, after)) return;
    // What cpp prints after an error is no program, so a difference counts where it reports none.
    for (const source of sources.flatMap(withOneUseEach).filter(isAccepted)) {
      expect(expanded(formatted(source))).toEqual(expanded(source));
    }
  });
  fc.assert(property, runs(40, 0.05));
});

test("all edits give the text, and any subset of them keeps the tokens", () => {
  const property = fc.property(program, picks, fc.boolean(), (given, picked, hasCrlf) => {
    const source = hasCrlf ? given.source.replaceAll("\n", "\r\n") : given.source;
    const { text, edits } = format(source, given.options);
    expect(applyEdits(source, edits)).toBe(text);
    expectSameTokens(applyEdits(source, subset(edits, picked)), source, given.options);

    const lines = source.split(/(?<=\n)/);
    for (const { first, last, after } of subset([...lineChanges(source, text)], picked).reverse()) {
      lines.splice(first - 1, last - first + 1, after);
    }
    expectSameTokens(lines.join(""), source, given.options);
  });
  fc.assert(property, runs(200));
});

test("a range changes nothing outside the items that it touches", () => {
  const property = fc.property(program, fc.nat(), fc.nat(), ({ source, options }, a, b) => {
    const [above, below] = ["control  above ( ) { }\n", "\ncontrol  below ( ) { }\n"];
    const count = source.split("\n").length;
    const [first, last] = [a, b].map((n) => 2 + (n % count)).sort((x, y) => x - y);
    const whole = above + source + below;
    const { text } = format(whole, { ...options, ranges: [{ first, last }] });
    expect([text.slice(0, above.length), text.slice(1 - below.length)]).toEqual([
      above,
      below.slice(1),
    ]);
    expectSameTokens(text, whole, options);
  });
  fc.assert(property, runs(200));
});

function expectResultOrPositionedError(source, options) {
  let text;
  try {
    text = format(source, options).text;
  } catch (error) {
    if (!(error instanceof FormatError) || error.isInternal) throw error;
    expect(error.line).toBeGreaterThanOrEqual(1);
    expect(error.line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
    expect(error.column).toBeGreaterThanOrEqual(1);
    return;
  }
  const blanks = options.formatMacros ? /\\[ \t]*(?:[\r\n]|$)|\s/g : /\s/g;
  expect(text.replace(blanks, "")).toBe(source.replace(blanks, ""));
  expect(format(text, options).text).toBe(text);
}

const SCRAPS = `{ } ( ) [ ] < > ; , : . = @ # ' " \\ $ /* */ // else if table N TEXT( 8'1 0.. @pragma`;
const scrap = fc.constantFrom(
  ...SCRAPS.split(" "),
  "",
  "",
  "\n",
  "\\\n",
  "\r",
  "\n#else\n",
  "\n#if 0\n",
);
const mutation = fc.record({ at: fc.nat(), removed: fc.nat(4), added: scrap });

test("a mutated program gives a stable result or a positioned error", () => {
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });
  const property = fc.property(program, mutations, ({ source, options }, changes) => {
    const mutated = changes.reduce((text, { at, removed, added }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + added + text.slice(start + removed);
    }, source);
    expectResultOrPositionedError(mutated, { ...options, language: "auto" });
  });
  fc.assert(property, runs(500));
});

test("a truncated program gives a stable result or a positioned error", () => {
  const property = fc.property(program, fc.nat(), ({ source, options }, end) => {
    expectResultOrPositionedError(source.slice(0, end % source.length), options);
  });
  fc.assert(property, runs(200));
});

test("random bytes and scraps give a stable result or a positioned error", () => {
  const bytes = fc.uint8Array().map((all) => decode(Buffer.from([32, ...all]), "a.p4").text);
  const words = fc.oneof(scrap, fc.constantFrom(" ", " ", "a", "1", "+", "()", "{}"));
  const scraps = fc.array(words, { maxLength: 30, size: "max" }).map((all) => all.join(""));
  const property = fc.property(fc.oneof(bytes, scraps, scraps), (source) => {
    expectResultOrPositionedError(source, {});
  });
  fc.assert(property, runs(2000));
});
