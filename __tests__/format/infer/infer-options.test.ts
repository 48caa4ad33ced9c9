import { expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { inferOptions, withoutDefaults } from "../../../src/format/infer/infer-options.js";
import { Trials, sampleOf } from "../../../src/format/infer/trials.js";
import { DEFAULT_OPTIONS } from "../../../src/format/options.js";

const filesOf = (texts) => texts.map((text, n) => ({ text, path: `${n}.p4` }));
const inferred = (...texts) =>
  withoutDefaults(inferOptions(filesOf(texts), { tightColumns: false }).options);
const plain = (lines) => "const bit B = 1;\n".repeat(lines);

const program = (n) => `
header h${n}_t { bit a; bit<16> b; }
control C${n}(inout headers_t headers_of_the_packet, inout metadata_t metadata_of_the_packet, in bit c) {
  action a(inout a_type_with_a_very_long_name_t a_parameter_with_a_name_that_is_very_long_indeed_too, in bit b) {}
  table t { key = { h.a: exact; } }
  apply {
    x = (bit<8>)y;
    z = 1; // the low byte
    f(
      a,
      b
    );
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
  expect(inferred(written(1, options))).toEqual({ spaceBeforeColon: "never", ...options });
});

test("braces stay where the author puts them, even if moving them would spare more lines", () => {
  const parameters = ["a", "b", "c", "d"].map((name) => `    in bit ${name}`).join(",\n");
  const control = `control C(\n${parameters}) {\n    apply {}\n}\n`;
  expect(inferred(`${control}struct s {\n    bit a;\n}\n`)).toEqual({});
});

const CASTS = "const bit A = (bit) 1;\n".repeat(3);
const long = (operands) => `const bit A = ${"operand + ".repeat(operands)}1;\n`;

test.each([
  ["3 of 1,000 lines", CASTS + plain(997), { spaceAfterCast: true }],
  ["3 of 1,001 lines", CASTS + plain(998), {}],
  ["1 of 333 lines, by 20 columns", long(10) + plain(332), { lineWidth: 120 }],
  ["1 of 167 lines, by 40 columns", long(12) + plain(166), {}],
  ["1 of 166 lines, by 40 columns", long(12) + plain(165), { lineWidth: 140 }],
  [
    "3 of 1,000 lines, among blank ones",
    CASTS + plain(997).replaceAll("\n", "\n\n"),
    { spaceAfterCast: true },
  ],
  ["only blank lines", plain(10).replaceAll("\n", "\n\n\n"), {}],
])("an option that spares %s", (_, text, options) => {
  expect(inferred(text)).toEqual(options);
});

test("what a sample suggests must earn its place in all the code", () => {
  const texts = [CASTS.repeat(17) + plain(949), ...Array(17).fill(plain(1000))];
  const files = filesOf(texts).map((file) => new Trials(file));
  expect(sampleOf(files)).toHaveLength(15);
  expect(sampleOf(files)).toContain(files[0]);
  const { spaceAfterCast, ...others } = DEFAULT_OPTIONS;
  expect(inferOptions(filesOf(texts), others).options.spaceAfterCast).toBe(spaceAfterCast);
});

test("code that is all in large files still has a sample", () => {
  const files = filesOf([plain(1), plain(20_000), plain(20_000)]).map((file) => new Trials(file));
  expect(sampleOf(files).map(({ path }) => path)).toEqual(["0.p4", "1.p4"]);
});

const table = (...keys) =>
  `table t {\n    key = {\n${keys.map((key) => `        ${key} exact;\n`).join("")}    }\n}\n`;
const select = (colon) =>
  `state s {\n    transition select(a) {\n        1${colon} accept;\n    }\n}\n`;

test.each([
  ["most keys have no space", table("a:", "b:") + table("c :") + select(" :"), "never"],
  ["most keys are padded", table("a   :", "b   :", "long:") + select(":"), "keys"],
  ["cases have a space too", table("a :") + select(" :"), "always"],
  [
    "only other colons have one",
    `${table("a:")}const bit A = a ? b[1 : 0] : c; // d : e\n`,
    "never",
  ],
  ["there are no keys", select(" :"), undefined],
])("colons, where %s", (_, text, value) => {
  expect(inferred(text).spaceBeforeColon).toBe(value);
});

test.each([
  [397, true],
  [395, false],
])("a roomy column of two rows, and %i other lines, give tightColumns %s", (others, isTight) => {
  const text = `struct s {\n    bit<8>      a;\n    bit<16>     b;\n}\n${plain(others)}`;
  expect(inferOptions([{ text }], {}).options.tightColumns).toBe(isTight);
});

test.each([
  ["a few stray lines in a file", `${plain(100)}action a() {\n  x = 1;\n}\n`, 3],
  ["a tiny part of the code", "action a() {\n  x = 1;\n}\n", 30],
])("no override is made for %s", (_, stray, size) => {
  const { choices } = inferOptions(filesOf([written(size, {}), stray]), {});
  expect(choices.filter(({ group }) => group)).toEqual([]);
});

test("tells which option it is trying", () => {
  const steps = [];
  inferOptions([{ text: program(1) }], { lineWidth: 90 }, (step) => steps.push(step));
  expect(steps).toContain("trying braceStyle next-line");
  expect(steps.join()).not.toContain("lineWidth");
});
