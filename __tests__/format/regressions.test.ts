// Inputs that fuzzing found, cut down.

import { expect, test } from "vitest";
import { format } from "../../src/format/format.js";

test.each([
  ["{ f(\n/* c */ 8'1)\n{} }", 100],
  ["{ f(8'1)\n\n; }", 100],
  ["b { value:\n8'1 + hdr\nb; }", 5],
  ["b { 8'1\n; // c\n}", 100],
  ["{ f(8'1\n& /* c */ b) }", 100],
  ["{ f(8'1\n, /* c\n * d */ b) }", 100],
  ["{ f() { 8'2\n; /* c */ } }", 100],
  ["{ f(8'1, (8'1)); }", 3],
  ["{ f(8'1) }", 7],
  ["{ if (16'0xFE + a) {}\nelse {} }", 17],
  ["{ f(\n(N) + 16'0xFE & hdr.b /* c\n * d */); }", 31],
  ["{ f(8'1 == -a_long_name_to_wrap) }", 25],
  ["{ f(8'1, (N) and valid) }", 17],
  ["{ f(\n#undef U\n, 8'1, key) }", 100],
  ["{ return select(a) { N, 8'2 mask 0xf: next; } }", 24],
  ["{ return select(a) { N, 1 mask /* c */ 0xf, 2: next; } }", 23],
  ["{ return select(a) { N\nmask 0xf: next; } }", 100],
])("P4_14's %j is stable at width %i", (source, lineWidth) => {
  const { text, warnings } = format(source, { lineWidth, language: "p4-14" });
  expect(warnings).toEqual([]);
  expect(format(text, { lineWidth, language: "p4-14" }).text).toBe(text);
});

test.each([
  ["a = get</* c */ t_t>() ? a_long_name : b;", { lineWidth: 10, indentWidth: 2 }],
  ["@hidden Top(port(key /* c\n   * d */\nN) N { state })", {}],
  ["tuple<tuple<bool> /* c */ > state;", { lineWidth: 19, indentWidth: 1 }],
  ["{{\n#if B > 0 // why\n// c\n#endif\n}}", { indentWidth: 5, useTabs: true }],
])("%j is stable with %j", (source, options) => {
  const { text } = format(source, options);
  expect(format(text, options).text).toBe(text);
});

test("type arguments that fit one to a line are aligned, and stay whole", () => {
  const { text } = format("Map<tuple<bit<8>, bool>, tuple<bit<4>, bool>> m;", { lineWidth: 30 });
  expect(text).toBe("Map<tuple<bit<8>, bool>,\n    tuple<bit<4>, bool>> m;\n");
});

test("a comment that starts a stringified argument keeps its lines", () => {
  const source = "#define TEXT(x) #x\nf(TEXT(/* c\n          * d */ a));\n";
  expect(format(source.replace("f(", "f  (")).text).toBe(source);
});

test("a line with paired apostrophes still splits between items", () => {
  expect(format("action a() { f(8'1, 8'2); g(); }").text).toBe(
    "action a() {\n    f(8'1, 8'2);\n    g();\n}\n",
  );
});

test("an unfinished branch without an #endif does not hide the end of the file", () => {
  const { text, warnings } = format("void  f() {}\n#ifdef A\nvoid g() {");
  expect(text).toBe("void f() {}\n#ifdef A\nvoid g() {\n");
  expect(warnings.map(({ message }) => message)).toContain("this '#if' has no '#endif'");
});
