import { expect, test } from "vitest";
import { FormatError } from "../../src/format/diagnostics.js";
import { format } from "../../src/format/format.js";

function errorOf(source, options = {}) {
  try {
    format(source, options);
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    return `${error.line}:${error.column}: ${error.message}`;
  }
  return "no error";
}

test.each([
  ["const bit A = 0;\n/* open", "2:1: unterminated comment: this '/*' has no '*/'"],
  ['@name("a)\n@name("b") x;', "1:7: unterminated string: no closing '\"'"],
  [
    "control C() {\n  apply {\n}\n",
    "3:1: expected '}' before this, for the unclosed '{' on line 2",
  ],
  ["void f() {\n  g(1;\n}", "2:6: expected ')' before this, for the unclosed '(' on line 2"],
  ["void f() {\n  g(1));\n}", "2:7: unbalanced brackets: found ')' with no '(' open"],
  [
    "control C(in bit a,\n          in bit b {\n  apply {}\n}",
    "2:20: expected ')' before this, for the unclosed '(' on line 1",
  ],
  [
    "control C() {\n  action a() {\n    if (x) {\n      y();\n    z();\n  }\n}\nstruct s {}\n",
    "5:5: expected '}' before this, for the unclosed '{' on line 3",
  ],
  [
    "header a {\n  bit x;\n\nheader b {\n  bit y;\n}\n",
    "4:1: expected '}' before this, for the unclosed '{' on line 1",
  ],
  [
    "control C() {\n  action a() {\n    y();\n    }\n  }\n  apply {}\n}\n",
    "4:5: unbalanced brackets: by its indentation, this '}' is one too many or lacks its '{'",
  ],
  [
    "control C() {\n  apply {\n    if (x)\n      y();\n    }\n  }\n}\n",
    "5:5: unbalanced brackets: by its indentation, this '}' is one too many or lacks its '{'",
  ],
  ["const bit A = 0;\n}", "2:1: unbalanced brackets: found '}' with nothing open"],
  [
    "#if A\nvoid f() {\n#else\nvoid g() {\n#endif\n",
    "2:11: expected '}' at the end of the file, for the unclosed '{' on line 2",
  ],
  [
    "a;\n<<<<<<< ours\nb;\n=======\nc;\n>>>>>>> theirs\n",
    "2:1: found a merge conflict marker; resolve the conflict first, with p4fmt --resolve or by hand",
  ],
  [
    "const\u00a0bit A = 0;",
    "1:6: found a no-break space (U+00A0) in code; replace it with a plain space",
  ],
  ["@name(\u201ca\u201d)", '1:7: found a curly quote (U+201C) in code; replace it with "'],
  ["a\0b", "1:2: found a NUL byte: this is a binary file, or UTF-16 without a byte-order mark"],
  ["a;\r\nb;\r\n/*", "3:1: unterminated comment: this '/*' has no '*/'"],
])("%j is always an error", (source, message) => {
  expect(errorOf(source)).toBe(message);
});

test.each([
  ["const bit A = ;", "1:15: expected an expression, found ';'"],
  ["const bit A = 0", "1:16: expected ';', found the end of the file"],
  ["header h_t { bit<8> a bit<8> b; }", "1:23: expected ';', found 'bit'"],
  ["void f() { x = g(a b); }", "1:20: expected ',' or ')', found 'b'"],
  ["void f() { if a {} }", "1:15: expected '(', found 'a'"],
  ["control C(in a) { apply {} }", "1:15: expected a name, found ')'"],
  ["header_type h { fields { a: 8 } }", "1:31: expected ';', found '}'"],
])("%j is a warning, and an error under strict", (source, message) => {
  const told = format(source).warnings.map((w) => `${w.line}:${w.column}: ${w.message}`);
  expect(told).toEqual([message]);
  expect(errorOf(source, { strict: true })).toBe(message);
});

test("a ruler of equals signs in a comment is no conflict", () => {
  expect(errorOf("/*\n=======\n*/\n")).toBe("no error");
});
