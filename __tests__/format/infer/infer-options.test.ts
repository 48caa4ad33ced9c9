import { describe, expect, test } from "vitest";
import {
  countChangedLines,
  inferOptions,
  linesOf,
  withoutDefaults,
} from "../../../src/format/infer/infer-options.js";
import { cutIntoExcerpts, takeSample } from "../../../src/format/infer/sample.js";
import { format } from "../../../src/format/format.js";

const sourceOf = (text) => ({ text, language: "p4-16" });
const fitted = (text) => withoutDefaults(inferOptions([sourceOf(text)], {}).options);

const program = (n) => `
header h${n}_t { bit a; bit<16> b; }
control C${n}(inout headers_t headers_of_the_packet, inout metadata_t metadata_of_the_packet, in bit c) {
  action a(inout a_type_with_a_very_long_name_t a_parameter_with_a_name_that_is_very_long_indeed_too, in bit b) {}
  table t { key = { h.a: exact; } }
  apply {
    x = (bit<8>)y; // the low byte
    y = the_first_of_two_long_operands_of_a_sum_of_two + the_second_of_two_long_operands_of_a_sum_of_two;
    switch (t.apply().action_run) { a: { exit; } }
  }
}
`;
const programs = (count) => Array.from({ length: count }, (_, n) => program(n)).join("");
const written = (count, options) =>
  format(programs(count), { layout: "canonical", ...options }).text;

test.each([
  {},
  { indentWidth: 3 },
  { useTabs: true },
  { braceStyle: "next-line" },
  { spaceBeforeColon: "keys" },
  { spaceBeforeColon: "always" },
  { align: "keep" },
  { continuationIndent: 2 },
  { spaceAfterCast: true },
  { spacesBeforeComment: 3 },
  {
    indentWidth: 2,
    continuationIndent: 2,
    spaceBeforeColon: "keys",
    spaceAfterCast: true,
    spacesBeforeComment: 2,
  },
])("recognises code that was written with %j", (options) => {
  expect(fitted(written(1, options))).toEqual(options);
});

test("braces stay where the author puts them, even if moving them would spare more lines", () => {
  const parameters = ["a", "b", "c", "d"].map((name) => `    in bit ${name}`).join(",\n");
  const control = `control C(\n${parameters}) {\n    apply {}\n}\n`;
  expect(fitted(`${control}struct s {\n    bit a;\n}\n`)).toEqual({});
});

test("a sample of much code shows its style", () => {
  const options = { indentWidth: 2, braceStyle: "next-line" };
  expect(fitted(written(900, options))).toEqual(options);
});

test.each([
  [99, { lineWidth: 120 }],
  [100, {}],
])("one long line among %i others gives %j", (others, options) => {
  const long = `const bit A = ${"operand + ".repeat(10)}1;\n`;
  expect(fitted(long + "const bit B = 1;\n\n".repeat(others).trimEnd() + "\n")).toEqual(options);
});

test.each([
  [99, {}],
  [100, { lineWidth: 120 }],
])("%i long lines of 10,000 give %j, even if the sample has them all", (count, options) => {
  // Excerpts do not cut a list, and the first is always in the sample.
  const long = `f(\n${`    ${"operand + ".repeat(10)}1,\n`.repeat(count)}    2\n);\n`;
  const short = "const bit A_NAME_THAT_IS_LONG_ENOUGH_TO_MAKE_MUCH_CODE = 1;\n".repeat(
    10_000 - linesOf(long).length,
  );
  expect(fitted(long + short)).toEqual(options);
});

test("a file gets no override for a few stray lines", () => {
  const stray = `${"const bit B = 1;\n".repeat(100)}action a() {\n  x = 1;\n}\n`;
  const files = [written(20, {}), stray].map((text, n) => ({ ...sourceOf(text), path: `${n}.p4` }));
  expect(inferOptions(files, {}).overrides).toEqual([]);
});

test("tells which option it is trying", () => {
  const steps = [];
  inferOptions([sourceOf(program(1))], { lineWidth: 90 }, (step) => steps.push(step));
  expect(steps).toContain("trying braceStyle next-line");
  expect(steps.join()).not.toContain("lineWidth");
});

test("a line that only moves is unchanged, and each copy of a line counts", () => {
  expect(countChangedLines(["a", "}", "}"], "new\na\n}\n")).toBe(1);
});

describe("excerpts", () => {
  const statements = 'if (a) {\nf({ 1, 2 }, "}"); // }\n}\nelse { x = 1; }\n\n'.repeat(200);
  const branches = `#if B\n${statements}#else\n${statements}#endif\n`;
  const heads = "#if A\ncontrol C(in bit a) {\n#else\ncontrol C() {\n#endif\n";
  const source = sourceOf(
    format(
      `#ifndef GUARD\n${heads}@rule("\n(a;\n")\naction a() {}\napply {\n${branches}}\n}\n${programs(30)}#endif\n`,
    ).text,
  );

  test("hold each line once, and format as they do in their file", () => {
    const excerpts = cutIntoExcerpts(source);
    expect(excerpts.length).toBeGreaterThan(10);
    expect(`${excerpts.flatMap(({ lines }) => lines).join("\n")}\n`).toBe(source.text);
    const changed = excerpts.flatMap(({ text, lines }) => {
      const formatted = format(text, { strict: true }).text.split("\n");
      return lines.filter((line) => !formatted.includes(line));
    });
    expect(changed).toEqual([]);
  });

  test("are taken from all the files, up to about the size asked for", () => {
    const sample = takeSample([source, source, source], source.text.length);
    for (const excerpts of sample) {
      const size = excerpts.flatMap(({ lines }) => lines).join("\n").length;
      expect(size / source.text.length).toBeCloseTo(1 / 3, 0.5);
    }
  });
});
