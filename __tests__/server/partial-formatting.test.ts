import { describe, expect, test } from "vitest";
import { opened, range } from "../support/language-client.js";

/** Each parses, so that formatting the whole file would close its blank line. */
const UNFINISHED = [
  "hdr\n\n    x   = 1;",
  "meta.\n\n    hdr.a.b = 1;",
  "x = \n    \n    f(1);",
  "if (a)\n\n    f(1);",
  "if (a) {\n        \n    }",
];

describe("a range", () => {
  const THREE = "const bit A=0;\nconst bit B=0;\nconst bit C=0;\n";

  test.each([
    ["a cursor", range(1, 0, 1, 0)],
    ["a few characters", range(1, 2, 1, 4)],
    ["a line with its end", range(1, 0, 2, 0)],
    ["a backward selection", range(2, 0, 1, 0)],
  ])("%s selects its line", async (_, selected) => {
    const { client } = await opened(THREE);
    expect(await client.formatted("a.p4", "rangeFormatting", { range: selected })).toBe(
      "const bit A=0;\nconst bit B = 0;\nconst bit C=0;\n",
    );
  });

  test("several ranges, one of them past the end", async () => {
    const { client } = await opened(THREE);
    const ranges = [range(0, 0, 0, 1), range(2, 0, 99, 0)];
    expect(await client.formatted("a.p4", "rangesFormatting", { ranges })).toBe(
      "const bit A = 0;\nconst bit B=0;\nconst bit C = 0;\n",
    );
  });

  test.each(UNFINISHED)("leaves the room in %j, and formats the rest", async (code) => {
    const { client } = await opened(`void f() {\n\na=1;\n    ${code}\n\n\nb=2;\n\n}\n`);
    expect(await client.formatted("a.p4", "rangeFormatting", { range: range(0, 0, 99, 0) })).toBe(
      `void f() {\n    a = 1;\n    ${code}\n\n    b = 2;\n}\n`,
    );
  });

  test.each([
    ["a brace", "header h\n{\n}\n", "header h {}\n"],
    ["a blank line that stays", "@a\n\n\n  // b\nheader h{}\n", "@a\n\n// b\nheader h {}\n"],
    ["the file's ends", "\n\n  const bit A=0;\n// end\n\n\n", "const bit A = 0;\n// end\n"],
  ])("treats %s as the command does", async (_, text, expected) => {
    const { client } = await opened(text);
    expect(await client.formatted("a.p4", "rangeFormatting", { range: range(0, 0, 99, 0) })).toBe(
      expected,
    );
  });
});

describe("typing", () => {
  /** `|` marks the cursor. */
  async function typed(marked, ch) {
    const lines = marked.split("|")[0].split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    const { client } = await opened(marked.replace("|", ""));
    return client.formatted("a.p4", "onTypeFormatting", { position, ch });
  }

  test.each([
    [";", "void f() {\na=1;\nb=2;|\nc=3;\n}\n", "void f() {\na=1;\n    b = 2;\nc=3;\n}\n"],
    [";", "void f() {\r\nb=f(1 ,\r\n2)|;\r\n}", /^void f\(\) \{\r\n {4}b = f\(1,\s+2\);\r\n\}$/],
    ["{", "table t{\nkey={|}\n}\n", "table t{\n    key = {}\n}\n"],
    ["{", "void f() {\nif(a){|\nb=1;\n}\n", "void f() {\n    if (a) {\nb=1;\n}\n"],
    ["{", "void f() {\n    x = {|}\n    y = 1;\n}\n", "void f() {\n    x = {}\n    y = 1;\n}\n"],
    [";", "const bit  A=0;|  ", "const bit A = 0;  "],
    [
      "}",
      "void f() {\na=1;\nif(a){ // }\nb=2;\n}|\n}\n",
      "void f() {\na=1;\n    if (a) { // }\n        b = 2;\n    }\n}\n",
    ],
  ])("%s formats what it completes in %j", async (ch, marked, expected) => {
    const text = await typed(marked, ch);
    if (expected instanceof RegExp) expect(text).toMatch(expected);
    else expect(text).toBe(expected);
  });

  test.each([
    "const bit  A=0; // a;|\n",
    '@name("a;|")  const bit  A=0;\n',
    "void f() {\nfor (i=0;|\n",
    "a=1;| /* open",
  ])("in %j changes nothing", async (marked) => {
    expect(await typed(marked, ";")).toBeNull();
  });

  test.each(UNFINISHED)("leaves the room in %j", async (code) => {
    const text = `void f() {\n    ${code}|\n}\n`;
    expect(await typed(text, code.at(-1))).toBe(text.replace("|", ""));
    expect(await typed(`void f(){\n    ${code}\n}|\n`, "}")).toBe(`void f() {\n    ${code}\n}\n`);
  });

  test.each([
    ["void f(){\n}|\n", "void f() {\n}\n"],
    ["void f() {\na=1;\n\n  }|\n", "void f() {\n    a = 1;\n\n}\n"],
    ["void f() {\n    meta.\n    x=1;\n}|\n", "void f() {\n    meta.\n    x = 1;\n}\n"],
    ["void f() {\r\n\r\n}|\r\n", "void f() {\r\n\r\n}\r\n"],
  ])("removes no line from %j", async (marked, expected) => {
    expect(await typed(marked, "}")).toBe(expected);
  });

  test.each([
    ["void f() {\na=1;|\n", "void f() {\n    a = 1;\n"],
    [
      "control C() {\ntable t {\nkey={\na: exact;\n}|\napply{}\n}\n",
      "control C() {\ntable t {\n        key = {\n            a: exact;\n        }\napply{}\n}\n",
    ],
    ["table t {\n    actions = { a ;| // b\n", "table t {\n    actions = { a; // b\n"],
  ])("does not wait for the closing braces of %j", async (marked, expected) => {
    expect(await typed(marked, marked[marked.indexOf("|") - 1])).toBe(expected);
  });
});

describe.each(["rangeFormatting", "onTypeFormatting"])("%s pads to no absent column", (method) => {
  const header = (rows) => `header h {\n${rows.map((row) => `    ${row};\n`).join("")}}\n`;

  // Formatting the whole header would move every name past `mac_address_t`.
  test.each([
    [["bit<8>  a", "bit<16> b", "mac_address_t c"], "bit     d"],
    [["bit<8> a", "bit<9> b", "mac_address_t c"], "bit    d"],
    [["bit a", "bit b"], "mac_address_t d"],
  ])("below %j", async (rows, expected) => {
    const typed = expected.replace(/ +/, " ");
    const { client } = await opened(header([...rows, typed]).replace(`    ${typed}`, typed));
    const position = { line: rows.length + 1, character: typed.length + 1 };
    const params = { range: { start: position, end: position }, position, ch: ";" };
    expect(await client.formatted("a.p4", method, params)).toBe(header([...rows, expected]));
  });
});
