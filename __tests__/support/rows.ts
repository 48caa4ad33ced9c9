// Generated blocks of rows, with columns made by hand and not always well.

import fc from "fast-check";

const pick = (...choices: string[]) => fc.constantFrom(...choices);
const type = pick("bit<8>", "bit<128>", "t_t", "a_rather_long_type_t");
const name = pick("a", "port", "a_rather_long_name");
const value = pick("1", "0x800", "_", "a + b", "f(a,\n      b)", "f(a_long_argument, another_one)");
const number = pick("1", "22", "0x800", "_");
const endingIn = (cell: fc.Arbitrary<string>, end: string) => cell.map((text) => text + end);
const literal = fc.constant;

/** Its rows can have no annotations. */
const VALUES = "const t T = {";
const BLOCKS: [string, fc.Arbitrary<string>[], string][] = [
  ["struct s {", [type, endingIn(name, ";")], "}"],
  ["", [literal("typedef"), type, endingIn(name, ";")], ""],
  ["", [literal("const"), type, name, literal("="), endingIn(value, ";")], ""],
  ["enum bit<8> e {", [name, literal("="), endingIn(number, ",")], "}"],
  ["control C(", [pick("in", "inout", ""), type, endingIn(name, ",")], "bit z) {}"],
  ["action a() {", [name, pick("=", "+="), endingIn(value, ";")], "}"],
  ["action a() {", [pick("f(", "send("), endingIn(number, ","), endingIn(name, ");")], "}"],
  [VALUES, [literal("{"), endingIn(number, ","), number, literal("},")], "{} };"],
  ["", [pick("@a(", "@link("), endingIn(name, ","), endingIn(number, ")")], "struct s {}"],
  ["extern E {", [type, endingIn(name, "();")], "}"],
  [
    "action a() {",
    [literal("if"), pick("(a)", "(port)"), literal("{"), pick("f(); }", "a = 1; }")],
    "}",
  ],
  ["table t { key = {", [name, literal(":"), pick("lpm", "ternary"), pick("@id(1);", ";")], "} }"],
  [
    "table t { entries = {",
    [literal("("), endingIn(number, ","), endingIn(number, ")"), literal(":"), literal("f();")],
    "} }",
  ],
  [
    "state s { transition select(a) {",
    [number, pick("&&& 3", ""), literal(":"), literal("n;")],
    "} }",
  ],
];

const BETWEEN = ["\n", "// c\n", "#undef U\n"];
const ANNOTATIONS = ["@id(2)\n", "@id(2) "];
const row = (cells: fc.Arbitrary<string>[], between: string[]) =>
  fc.record({
    cells: fc.tuple(...cells, pick("", "", "// c", "/* a longer comment */")),
    before: fc.oneof({ weight: 6, arbitrary: literal("") }, pick(...between)),
    isCareless: fc.nat(4).map((n) => n === 0),
  });

/** For each column: no padding, padding after the cells with some to spare, or padding before. */
const paddings = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 6, maxLength: 6 });

/** A list whose lines stand in one column, which may be that of its first element. */
const stacked = fc
  .tuple(
    pick("x = f({", "x = f({ ", "x = f(", "x = f(\n", "action a(\n", "x = f(a,\n{\n"),
    fc.array(name, { minLength: 2, maxLength: 4 }),
    fc.constantFrom(0, 2, 4, 6, 7, 8),
    pick(",\n", ",\n", ", // c\n", "\n, ", " // c\n, "),
    pick("", "\n"),
  )
  .map(([head, names, column, comma, blank]) => {
    const isAction = head.startsWith("action");
    const elements = names.map((one) => (isAction ? `bit ${one}` : one)).join(comma);
    const end = isAction ? `) {\n${blank}f();\n}` : `${head.includes("{") ? "}" : ""}${blank});`;
    return `${(head + elements).replaceAll("\n", `\n${" ".repeat(column)}`)}${end}\n`;
  });

const columns = fc.constantFrom(...BLOCKS).chain(([head, cells, end]) =>
  fc
    .tuple(
      fc.array(row(cells, head === VALUES ? BETWEEN : [...BETWEEN, ...ANNOTATIONS]), {
        minLength: 2,
        maxLength: 7,
      }),
      paddings,
      pick("", "  ", "    ", "\t"),
    )
    .map(([all, padding, indentation]) => {
      const widest = (i: number) =>
        Math.max(...all.map(({ cells }) => Math.min(cells[i].length, 20)));
      const padded = (cell: string, i: number) => {
        if (padding[i] === -3) return cell.padStart(widest(i));
        return padding[i] < 0 ? cell : cell.padEnd(widest(i) + padding[i]);
      };
      const lines = all.map(({ cells, before, isCareless }) => {
        const text = (isCareless ? cells : cells.map(padded)).join(" ").trimEnd();
        return `${before}${indentation}${text}\n`;
      });
      return `${head}\n${lines.join("")}${end}\n`;
    }),
);

export const rows = fc.oneof({ weight: 3, arbitrary: columns }, stacked);
