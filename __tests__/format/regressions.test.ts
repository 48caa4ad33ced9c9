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
  ["a ? b : // c\nd", {}],
  ["a\n/* c */ || b", {}],
  ["const F( a\n: ) || b;", {}],
  ["const F( /* c\n   * d */ a\n: ) || b;", {}],
  ["x = F(g(a_long_name, another_long_name)+1);", { lineWidth: 24 }],
  ["tuple<bool, // c\ntuple<bit>> m;", {}],
  [
    "key /* c\n   * d */ =\np !=\n(port) ? b : a_name_that_is_long_enough_to_wrap",
    { lineWidth: 36 },
  ],
  ["{ f(a\n, /* c\n   * d */ b\n    ) /* c\n   * d */ }", { indentWidth: 8, useTabs: true }],
  ["#define T(x) #x\nv = N ? a :\nT(\nb -\nc);", { lineWidth: 41, indentWidth: 6 }],
  ["f(,\n{\n})", {}],
  ["f( /* c */ , >\n> )", {}],
  ["Top , main ;", {}],
  ["void f(tuple<\n    tuple<bit> > a) {}", { indentWidth: 2 }],
  ["b , b\nBODY( q)", {}],
  [" #define M(b) \\\n b ## _t \\\n , #b", { formatMacros: true }],
  ["#define M(a,\\\n b) \\\n a=b;", { formatMacros: true }],
  ["#define M(x,\\\n x(y);", { formatMacros: true }],
  ["@name(key //\n!=a!=\nb)", {}],
  ["a(\n    port) {\n\nf }", { maxBlankLines: 0 }],
  [
    "#define T(x) #x\n@a b\n=T(b-\nc)?(a_name_that_is_long_enough_to_cause_wrapping):key",
    { lineWidth: 45 },
  ],
  ["control /* c\n   * d */ C\n(tuple<\nbit> N)\n() {}", { indentWidth: 8 }],
  ["#define M \\\n#F(\\\n  f\\\n  &b- \\\n_t)", { formatMacros: true }],
  ["#define M \\\na[8w0xFE+ N]+(0xE+1)+0xE+(\\\na)", { formatMacros: true }],
  ["#define M a[8w0xFE+\\\nN]", { formatMacros: true }],
  ["#define M --\\\nb", { formatMacros: true }],
  ["8'1\n;# a", {}],
  ["L(,8'1y)x;", { lineWidth: 5 }],
  ["f((\n'))header{}", { layout: "canonical" }],
  ["entries={(  22):f;\n(   1,0x800):f();\n(   _):f;}", { lineWidth: 18 }],
  ["entries={\n  ( 22,     22):f;\n  ( 0x800,  22):f;@id(2)(_,1):f;(_,1):f;}", {}],
  [
    "    x   =port;\n    x   +=a_name_that_is_long_enough_to_cause_wrapping?b:a_name_that_is_long_enough_to_cause_wrapping;",
    { indentWidth: 7, useTabs: true, lineWidth: 90 },
  ],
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

test("among keys, the list below a macro is its own", () => {
  expect(format("key = {\nF\n(a, b): exact;\n}", { strict: true }).text).toContain(
    "F(a, b): exact;",
  );
});

test.each([
  "f(\n    8'1 & hdr\n            .port\n)\n",
  "f( // c\n    , b\n    , c\n)\n",
  `f(\n    8'valid(${"b".repeat(100)}\n    )\n)\n`,
  "key = {\n    key: exact @ /* c\n   * d */ id /* c */\n            ();\n}\n",
  "16'0xFE + valid(\n        b\n    )\n",
  "#define T(x) #x\nT( /* c\n   * d */ a\n+\n)\n",
  "(F(\n    key   //\n    state /* c\n        * d */\n))\n",
])("the release's %j stays", (source) => {
  expect(format(source).text).toBe(source);
});

test.each([
  ["Top(a_long_name = { a }) main;\n", 24],
  ["key = {\n    a ? b : c: exact /* c\n   * d */ @id // c\n            (1);\n}\n", 100],
  ["{\n    f() {\n        2, /* c\n       * d */ 0xf,\n        N0xf: next;\n    }\n}\n", 18],
])("the release's %j stays at width %i", (source, lineWidth) => {
  expect(format(source, { lineWidth }).text).toBe(source);
});

test.each([
  ["C( //\n        a_long_name) {}\n", { lineWidth: 10 }],
  ["key = {\n    a: exact @id(\n                1);\n}\n", {}],
  ["UNSEEN({a_long_name ,b//\n        ,c})\n", { lineWidth: 8 }],
  ["@a(b ? c :\n   d) P(\n\t\te) {}\n", { useTabs: true, indentWidth: 3 }],
  [
    "f(\n    (tuple<\n            int /**/\n            , bit<8>>)key /\n        state\n)\n",
    { lineWidth: 26 },
  ],
])("the release's %j stays under %j", (source, options) => {
  expect(format(source, options).text).toBe(source);
});

test.each([
  ["if({a,b?\nc:d}&N\n       ?N:e?N:f){}", { continuationIndent: 2 }],
  ["x = f({a // c\n      , port // c\n      , b}\n);", { indentWidth: 3, continuationIndent: 2 }],
  ["@a( b, 1)\n\n@a(  b, 1)\n@ab( b, 1)\nstruct s {}", { maxBlankLines: 0 }],
  [
    "{\n    #if A\n        for (bit i in a)\n            if (b) {} else { f(); g(); }\n    #endif\n}",
    {},
  ],
  [
    "{\n    #if A\n        for (bit i in a)\n            if (b) {}\n            else { f(); g(); }\n    #endif\n}",
    {},
  ],
])("the continuation lines of %j are stable under %j", (source, options) => {
  const { text } = format(source, options);
  expect(format(text, options).text).toBe(text);
});

test("a range may end in a row that starts behind a comment of several lines", () => {
  const source = "{switch{1:  {}\n/*\n*/1:{{why\n}}}}";
  const options = { useTabs: true, indentWidth: 6, ranges: [{ first: 4, last: 4 }] };
  expect(format(source, options).text.replace(/\s/g, "")).toBe(source.replace(/\s/g, ""));
});

test("a backslash inside a preprocessing number keeps the word after it hidden", () => {
  expect(format("x=0xE+\\\nN;").text).toBe("x = 0xE+\\\nN;\n");
});
