// Each `NAME.p4` in `cases/` must format to `NAME.formatted.p4`. `npm test -- -u` updates those.
// Where `layout: "canonical"` gives something else, that is `NAME.canonical.p4`.
// `NAME.options.json` gives options, and `NAME.warnings.txt` holds the warnings, if there are any.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { describe, expect, test } from "vitest";
import { conditionsOf, expanded, hasCpp } from "../support/cpp.js";
import { format } from "../support/formatter.js";
import { scrambled, tokensOf, withCommentInEachGap } from "../support/tokens.js";

const CASES = join(import.meta.dirname, "../cases");
const names = fastGlob
  .sync("**/*.p4", { cwd: CASES, ignore: ["**/*.{formatted,canonical}.p4"] })
  .sort();

const withCrlf = (text) => text.replaceAll("\n", "\r\n");

const runs = names.flatMap((name) => ["keep", "canonical"].map((layout) => [name, layout]));

describe.each(runs)("%s, %s", (name, layout) => {
  const beside = (extension) => join(CASES, name.replace(/\.p4$/, extension));
  const source = readFileSync(join(CASES, name), "utf8");
  const hasOptions = existsSync(beside(".options.json"));
  const given = hasOptions ? JSON.parse(readFileSync(beside(".options.json"), "utf8")) : {};
  const options = { ...given, layout };
  const { text, warnings } = format(source, options);

  function expectSound(input, more = {}) {
    const output = format(input, { ...options, ...more }).text;
    expect(tokensOf(output, given.formatMacros), input).toEqual(
      tokensOf(input, given.formatMacros),
    );
    expect(format(output, { ...options, ...more }).text, input).toBe(output);
    return output;
  }

  test("comes out as expected", async () => {
    const isUsual = text === format(source, given).text;
    const hasOwnFile = layout === "canonical" && (!isUsual || existsSync(beside(".canonical.p4")));
    await expect(text).toMatchFileSnapshot(beside(hasOwnFile ? ".canonical.p4" : ".formatted.p4"));
    const told = warnings.map(({ line, column, message }) => `${line}:${column}: ${message}\n`);
    if (!name.startsWith("mistakes/")) expect(told).toEqual([]);
    else await expect(told.join("")).toMatchFileSnapshot(beside(".warnings.txt"));
  });

  test("keeps its tokens and is stable", () => {
    expectSound(source);
  });

  test.each([1, 30])("keeps its tokens and is stable at width %i", (lineWidth) => {
    expectSound(source, { lineWidth });
  });

  test("takes scrambled spaces, which change no canonical layout", () => {
    const output = expectSound(scrambled(source));
    // Text that is kept as written keeps its scrambled spaces too.
    const keepsText =
      warnings.length > 0 || options.verbatimMacros || /p4fmt: |#define.*[ (]#\w/.test(source);
    if (!keepsText && layout === "canonical") expect(output).toBe(text);
  });

  test("gets the same layout with CRLF", () => {
    expect(format(withCrlf(source), options).text).toBe(withCrlf(text));
  });

  test.each(["/* c */", "// c\n", "\n// c\n", "/* c\n */"])("takes %j in each gap", (comment) => {
    for (const commented of withCommentInEachGap(source, comment)) expectSound(commented);
  });

  if (!/^#/m.test(source)) return;
  test.runIf(hasCpp)("expands the same under cpp", () => {
    const narrow = format(source, { ...options, lineWidth: 1 }).text;
    for (const defined of [[], conditionsOf(source)]) {
      const before = expanded(source, defined);
      expect(expanded(text, defined)).toEqual(before);
      expect(expanded(narrow, defined)).toEqual(before);
    }
  });
});
