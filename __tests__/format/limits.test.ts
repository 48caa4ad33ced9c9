import { expect, test } from "vitest";
import { SHAPES } from "../../scripts/shapes.js";
import { Sandbox } from "../support/sandbox.js";

const nested = (open, middle, close) => (n) => open.repeat(n) + middle + close.repeat(n);
const inBody = (make) => (n) => `void f() ${nested("{", make(n - 1), "}")(1)}`;
const NESTS = {
  blocks: inBody(nested("{", "", "}")),
  parentheses: inBody((n) => `x = ${nested("(", "1", ")")(n)};`),
  "calls in sums": inBody((n) => `x = ${nested("a || b && c == d | e + f * -g(", "1", ")")(n)};`),
  "brackets with every level of operator": (n) =>
    `x = ${nested("a || b && c == d < e | f ^ g & h << i + j * -(bit)K(k = ", "1", ") ? 1 : 2")(n)};`,
  "brackets before every level of operator": (n) =>
    `x = ${nested("-(bit)K(k = ", "1", ") * a + b << c & d ^ e | f < g == h && i || j ? 1 : 2")(n)};`,
  generics: (n) => `${nested("tuple<", "bit", ">")(n)} x;`,
  "bodies without braces": (n) => nested("if (a) ", "x = 1;", "")(n),
  "conditional expressions": (n) => `x = ${nested("a ? ", "1", " : 2")(n)};`,
  "#if": nested("#if A\n", "x;\n", "#endif\n"),
};

/** The heap is capped here, and the time by the test's own limit. */
function runCapped(source, ...args) {
  const box = new Sandbox({ "a.p4": source });
  return box.launch([...args, "a.p4"], { env: { NODE_OPTIONS: "--max-old-space-size=400" } });
}

test.each(Object.entries(NESTS))("%s nest 200 deep, and no deeper", (_, make) => {
  expect(runCapped(make(200), "--strict")).toMatchObject({ status: 0, stderr: "" });
  for (const depth of [201, 20_000]) {
    const { status, stderr } = runCapped(make(depth));
    expect(stderr).toMatch(/^a\.p4:\d+:\d+: nested too deeply: the limit is 200 levels\n/);
    expect(status).toBe(2);
  }
});

test("a file may have 16 MiB, and no more", () => {
  const ofSize = (size) => `//${"x".repeat(size - 3)}\n`;
  expect(runCapped(ofSize(16 * 2 ** 20), "--check").status).toBe(0);
  const { status, stderr } = runCapped(ofSize(16 * 2 ** 20 + 1));
  expect([status, stderr]).toEqual([2, "a.p4: too large: the limit is 16 MiB\n"]);
});

test.each([
  ["2 million tokens from one ';' to the next", "2:1", () => `x;\ny = {${"1,".repeat(1e6)}};`],
  ["500,000 statements", "500001:4", () => "a b;\n".repeat(500_001)],
  ["8 million tokens", "9:1", () => `${"1+".repeat(499_999)}1;\n`.repeat(8) + "x;"],
])("a file may have %s, and a larger one stops no other file", (limit, place, make) => {
  const { status, stdout, stderr } = new Sandbox({ "a.p4": make(), "z.p4": "a=1;" }).run(["-c"]);
  expect(stderr).toContain(`a.p4:${place}: too large: the limit is ${limit}\n`);
  expect([status, stdout]).toEqual([2, "z.p4\n"]);
});

test("a conditional may have 1,000 alternative heads, and no more", () => {
  const chain = (count) =>
    `#ifdef OUTER\n#if A\nvoid f() {\n${"#elif B\nvoid g() {\n".repeat(count - 1)}#endif\n}\n#endif\n`;
  expect(runCapped(chain(1000), "--check").status).toBe(0);
  const { status, stderr } = runCapped(chain(1001));
  expect(stderr).toMatch(/^a\.p4:2:1: too many branches .*: the limit is 1000\n/);
  expect(status).toBe(2);
});

const MISTAKES = ["unparsable items", "broken heads", "missing semicolons"];

test.each(Object.entries(SHAPES))("30,000 of %s are no nesting", (name, make) => {
  const source = make(30_000);
  const { status, stdout, stderr } = runCapped(source, "--format-macros");
  expect(status).toBe(0);
  expect(stdout.replace(/\s/g, "") === source.replace(/\s/g, "")).toBe(true);
  expect(stderr.match(/warning:/g)?.length ?? 0).toBe(MISTAKES.includes(name) ? 30_000 : 0);
});
