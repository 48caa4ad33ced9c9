import { expect, test } from "vitest";
import { format } from "../../src/format/format.js";

const text = (rows) => rows.replaceAll(" | ", "\n") + "\n";

// Rows are parted by " | ". A missing result is the same as the input.
test.each([
  [
    "groups that take turns are one column",
    "a  = 1; | bb = 2; | c    = 3; | dddd = 4; | e  = 5;",
    "a    = 1; | bb   = 2; | c    = 3; | dddd = 4; | e    = 5;",
  ],
  ["groups that follow each other stay apart", "a  = 1; | bb = 2; | c    = 3; | dddd = 4;"],
  [
    "one extra space takes in one row",
    "a  = 1; | bb = 2; | ccc = 3;",
    "a   = 1; | bb  = 2; | ccc = 3;",
  ],
  [
    "a new row joins the group above it",
    "a  = 1; | bb = 2; | c  = 2; | c    = 3; | dddd = 4; | eee = 5;",
    "a  = 1; | bb = 2; | c  = 2; | c    = 3; | dddd = 4; | eee  = 5;",
  ],
  ["one extra space does not take in two", "a  = 1; | bb = 2; | ccc = 3; | d = 4;"],
  ["a slip in the widest row moves no other", "a    = 1; | bbbb  = 2;", "a    = 1; | bbbb = 2;"],
  [
    "one extra space counts in a row that has more padding",
    "bit<16> long_name = 1; | bit<8>  b  = 2;",
    "bit<16> long_name = 1; | bit<8>  b         = 2;",
  ],
  ["but not if the row is in line without it", "a   =  1; | bbb = 2;", "a   = 1; | bbb = 2;"],
  ["noise is no displaced column", "a    = 1 ; | bb = 2;", "a = 1; | bb = 2;"],
  [
    "a row comes into line by chance",
    "a   = 1; | bbb = 2; | ccc  = 3; | d = 4; | e = 5;",
    "a   = 1; | bbb = 2; | ccc = 3; | d   = 4; | e   = 5;",
  ],
  [
    "a shorter widest row moves nothing",
    "h.a      = 1; | h.b      = 2; | m.c = 3;",
    "h.a      = 1; | h.b      = 2; | m.c      = 3;",
  ],
  [
    "most rows were renamed",
    "station.a      = 1; | station.b      = 2; | link_layer = 3;",
    "station.a  = 1; | station.b  = 2; | link_layer = 3;",
  ],
  [
    "a renamed row below a directive",
    "a    = 1; | bbbb = 2; | #undef U | cc    = 3;",
    "a    = 1; | bbbb = 2; | #undef U | cc   = 3;",
  ],
  [
    "a later column follows an earlier one",
    "a     = f(1,  2); | bbbb   = f(11, 2);",
    "a     = f(1,  2); | bbbb  = f(11, 2);",
  ],
  ["one space right-aligns a number", "f( 6, a); | f(17, b);"],
  ["spaces inside every bracket do not", "f( 6, a); | f( 7, b);", "f(6, a); | f(7, b);"],
  ["the arguments of an unseen macro line up", "LOG(a,   1); | LOG(bbb, 2);"],
  [
    "a line below the first argument does not move with the second",
    "f(a,   b, |   c); | f(aaa, b);",
  ],
])("%s", (_, source, result = source) => {
  expect(format(text(source)).text).toBe(text(result));
  expect(format(text(result)).text).toBe(text(result));
});

const keys = (rows) => `key = {\n${text(rows).replace(/^(?=.)/gm, "    ")}}\n`;

test.each([
  [{}, "a : lpm; | bb : lpm; | ccc: lpm;", "a : lpm; | bb : lpm; | ccc : lpm;"],
  [{}, "a : lpm; | bb: lpm; | ccc: lpm;", "a: lpm; | bb: lpm; | ccc: lpm;"],
  [{}, "a : lpm;", "a : lpm;"],
  [{}, "a /* c */ : lpm; | bb: lpm; | ccc: lpm;", "a /* c */ : lpm; | bb: lpm; | ccc: lpm;"],
  [{ align: false }, "a   : lpm; | bbb : lpm; | cc: lpm;", "a : lpm; | bbb : lpm; | cc : lpm;"],
  [{ layout: "canonical" }, "a : lpm; | bb : lpm;", "a: lpm; | bb: lpm;"],
  [{ spaceBeforeColon: "never" }, "a : lpm; | bb : lpm;", "a: lpm; | bb: lpm;"],
  [{ spaceBeforeColon: "never" }, "a   : lpm; | bbb : lpm;", "a   : lpm; | bbb : lpm;"],
  [{ lineWidth: 13 }, "a : lpm; | bb : lpm; | ccc: lpm;", "a : lpm; | bb : lpm; | ccc: lpm;"],
])("colons with %j: %s", (options, source, result) => {
  expect(format(keys(source), options).text).toBe(keys(result));
});

const fields = (rows) => `struct s {\n${text(rows).replace(/^(?=.)/gm, "    ")}}\n`;

test.each([
  [
    "stays in line beside a row that is too wide",
    "bit<8>  a; | bit<16> b; | station_t c;",
    2,
    "bit<8>  a; | bit<16> b; | station_t c;",
  ],
  [
    "is not padded for rows that are ragged",
    "bit<8> a; | bit<1> b; | bit<1> c; | station_t d;",
    2,
    "bit<8> a; | bit<1> b; | bit<1> c; | station_t d;",
  ],
  [
    "lines up its comment with those that stay",
    "bit a; // c | bit bbb;   // c | bit cc;    // c",
    2,
    "bit a;     // c | bit bbb;   // c | bit cc;    // c",
  ],
])("a range %s", (_, source, line, result) => {
  expect(format(fields(source), { ranges: [{ first: line, last: line }] }).text).toBe(
    fields(result),
  );
});
