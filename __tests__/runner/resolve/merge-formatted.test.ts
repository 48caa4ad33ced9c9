import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { DEFAULT_OPTIONS } from "../../../src/format/options.js";
import { mergeFormatted } from "../../../src/runner/resolve/merge-formatted.js";
import { Git } from "../../../src/workspace/git/git.js";
import { runs } from "../../support/programs.js";
import { tokensOf } from "../../support/tokens.js";

const git = new Git(".", { GIT_CONFIG_GLOBAL: "", GIT_CONFIG_NOSYSTEM: "1" });

/** The formatted result, or nothing for a conflict. */
function merged(base, ours, theirs, options = {}) {
  const complete = { ...DEFAULT_OPTIONS, ...options };
  const { text, hasConflicts } = mergeFormatted(git, [base, ours, theirs], complete);
  return hasConflicts ? undefined : format(text, options).text;
}

const struct = (...fields) => format(`struct s {\n${fields.join(";\n")};\n}\n`).text;

test("two sides may widen the same column", () => {
  const old = ["bit<8> a", "bit<16> b"];
  const sides = [struct("station_t first", ...old), struct(...old, "generation_t last")];
  const both = struct("station_t first", ...old, "generation_t last");
  expect(merged(struct(...old), ...sides)).toBe(both);
  expect(merged(struct(...old), ...sides.reverse())).toBe(both);
});

test("one side may edit or remove a row that the other only moved", () => {
  const [base, wider] = [["bit a"], ["bit a", "bit b", "bit c", "bit d", "station_t e"]];
  const start = struct(...base, "bit b", "bit c", "bit d");
  expect(merged(start, struct(...wider), struct("bit x", "bit b", "bit c", "bit d"))).toBe(
    struct("bit x", ...wider.slice(1)),
  );
  expect(merged(start, struct(...wider), struct("bit b", "bit c", "bit d"))).toBe(
    struct(...wider.slice(1)),
  );
});

test("both sides may add the same row, padded in two ways", () => {
  const old = ["bit a", "bit b", "bit c"];
  expect(merged(struct(...old), struct("bit n", ...old), struct("bit n", ...old, "port_t p"))).toBe(
    struct("bit n", ...old, "port_t p"),
  );
});

test("a new row may change the spaces before its neighbours' colons", () => {
  const key = (...rows) => format(`key = {\n${rows.join(" exact;\n")} exact;\n}\n`).text;
  const old = ["a :", "bb :"];
  const [ours, theirs] = [key("x:", "y:", "z:", ...old), key("a :", "cc :")];
  expect(merged(key(...old), ours, theirs)).toBe(key("x:", "y:", "z:", "a:", "cc:"));
});

test("padding that one side made by hand stays", () => {
  const padded = "x   = 1;\nyyy = 2;\n";
  expect(
    merged("x=1;\nyyy=2;\n\nz=3;\n", "x = 1;\nyyy = 2;\n\nz = 4;\n", `${padded}\nz=3;\n`),
  ).toBe(`${padded}\nz = 4;\n`);
});

test.each([
  ["a string", 's = "a b";\n', 's = "a  b";\n'],
  ["a macro's head", "#define F(a) b\n", "#define F (a) b\n"],
  [
    "an argument that becomes a string",
    "#define S(x) #x\ns = S(a+b);\n",
    "#define S(x) #x\ns = S(a + b);\n",
  ],
])("white space in %s is a change", (_, base, ours) => {
  expect(merged(base, ours, base.replace(/b(?=\W*$)/, "c"))).toBeUndefined();
  expect(merged(base, base, ours)).toBe(ours);
});

test("an argument stays as written if the other side makes a string of it", () => {
  const rest = "\n\nf();\n";
  const [plain, quoting] = [`#define LOG(x) x${rest}`, `#define LOG(x) #x${rest}`];
  expect(merged(plain, quoting, `${plain}g(LOG(a+b));\n`)).toBe(`${quoting}g(LOG(a+b));\n`);
});

/** Each `~` is a gap, and `$` is the item's own name. */
const BLOCKS = [
  ["struct s~{", "bit<~8~> $~;", "}"],
  ["enum bit<8> e~{", "$~=~1~,", "last~=~2~}"],
  ["action a~(~)~{", "$~=~$~+~1~;~// note", "}"],
  ["control c~(~)~{~apply~{", "if~(~$~)~{~f~(~$~,~2~)~;~}", "}~}"],
  ["table t~{~key~=~{", "hdr.$~:~exact~;", "}~}"],
  ["#ifdef A", "const bit $~=~0~;", "#endif"],
];

const edit = fc.record({
  kind: fc.constantFrom("add", "rename", "remove"),
  name: fc.stringMatching(/^[a-z]{1,14}$/),
});

test("edits at separate places give exactly the tokens of both, whichever side is formatted", () => {
  const given = fc.record({
    blocks: fc.array(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 3 }),
    gaps: fc.array(fc.constantFrom("", " ", "   ", "\t"), { minLength: 5, maxLength: 11 }),
    edits: fc.array(fc.tuple(fc.nat(5), fc.nat(1), edit), { minLength: 2, maxLength: 6 }),
    formats: fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
    options: fc.record({
      layout: fc.constantFrom("keep", "canonical"),
      indentWidth: fc.integer({ min: 2, max: 4 }),
    }),
  });
  const property = fc.property(given, ({ blocks, gaps, edits, formats, options }) => {
    // A place is the first or the last of a block's three items, and belongs to one side.
    const byPlace = new Map(
      edits.map(([at, side, how]) => [at % (2 * blocks.length), { side, ...how }]),
    );
    const version = (...sides) => {
      const namesAt = (place) => {
        const { side, kind, name } = byPlace.get(place) ?? {};
        const [old, added] = [`old${place}`, `${name}_${place}`];
        return sides.includes(side)
          ? { add: [old, added], rename: [added], remove: [] }[kind]
          : [old];
      };
      const lines = blocks.flatMap(([head, item, tail], i) => {
        const names = [...namesAt(2 * i), `middle${i}`, ...namesAt(2 * i + 1)];
        return [
          head,
          ...names.map((name) => item.replaceAll("$", name)),
          tail,
          `const bit END${i}~=~0;`,
        ];
      });
      return lines
        .map((line) => `${line.replace(/~/g, (_, at) => gaps[at % gaps.length])}\n`)
        .join("");
    };
    const texts = [version(), version(0), version(1)].map((text, i) =>
      formats[i] ? format(text, options).text : text,
    );
    expect(tokensOf(merged(...texts, options) ?? "conflict")).toEqual(tokensOf(version(0, 1)));
  });
  fc.assert(property, runs(100, 0.1));
});
