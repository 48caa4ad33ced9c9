import { expect, test } from "vitest";
import { format } from "../../../src/format/format.js";
import { findStringifiers } from "../../../src/preprocessor/stringification/find-macros.js";
import { expanded, hasCpp } from "../../support/cpp.js";

const TEXT = "#define text(x) #x\n";

test.runIf(hasCpp).each([
  ["a pasted name", "#define log(l, e) te##l(e)", "log(xt, a-b)"],
  ["a name pasted at the use", "#define cat(a, b) a##b", "cat(te, xt)(a-b)"],
  ["a name that is passed", "#define apply(f, x) f(x)", "apply(text, a-b)"],
  ["a name that is returned", "#define same(f) f", "same(text)(a-b)"],
  [
    "a parenthesis from a macro",
    "#define open (\n#define close )\n#define same(x) x",
    "same(text open a-b close)",
  ],
  [
    "a shifted argument",
    "#define last(a, b, c) #c\n#define two 1, 2\n#define f(x) last(two, x)\n#define g(p, x) last(p, x)",
    "g(two, a-b)",
  ],
  ["__VA_OPT__", "#define f(x, ...) #__VA_OPT__(x)", "f(a-b, 1)"],
  ["a branch", "", "\n#ifndef A\ntext(\n#else\nf(\n#endif\na-b)"],
])("an argument keeps its string through %s", (_, definitions, use) => {
  const source = `${TEXT}${definitions}\nv=${use};\n`;
  expect(expanded(source)).toContain('"a-b"');
  expect(expanded(format(source).text)).toContain('"a-b"');
});

test.runIf(hasCpp).each(["field(1,a)", "field( 1, a)", "outer(a)", "outer( a)"])(
  "a paste that makes no token keeps the gap before the argument of %s",
  (use) => {
    const definitions = "#define field(n, f) text(hdr.##f)\n#define outer(f) \\\n field(1,f)";
    const source = `${TEXT}${definitions}\nv=${use};\n`;
    const { text } = format(source, { formatMacros: true });
    expect(text).toContain("v = ");
    expect(expanded(text)).toEqual(expanded(source));
  },
);

test("stringifiers are found across files, and in text that is no P4", () => {
  const header = "/* it's C */\r\n#  define quote(x) \\\r\n #x\r\nchar c = '\"';\r\n";
  const program = "#define log(l, e) quo##l(e)\n#define add(a, b) a + b\n";
  expect(findStringifiers([header, program])).toEqual(["log", "quote"]);
});
