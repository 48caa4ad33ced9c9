// Formatted rows are edited as their author would, and formatted again.

import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "../../src/format/format.js";
import { runs } from "../support/programs.js";

/** A head, a row with `NAME` in front of its column and `|` at the column, and an end. */
const SHAPES = [
  ["struct s {", "NAME |x;", "}"],
  ["header_type h { fields {", "NAME |: 8;", "} }", "p4-14"],
  ["table t { reads {", "h.NAME |: exact;", "} }", "p4-14"],
  ["table t { key = {", "h.NAME |: exact;", "} }"],
  ["table t { key = {", 'h.a: exact @name("NAME") |@id(1);', "} }"],
  ["table t { entries = {", "(NAME, |1): f();", "} }"],
  ["state s { transition select(a) {", "NAME: |accept;", "} }"],
  ["enum bit<8> e {", "NAME |= 1,", "}"],
  ["extern E {", "NAME |get();", "}"],
  ["action a() {", "m.NAME |= 1;", "}"],
  ["action a() {", "m.NAME |+= 1;", "}"],
  ["action a() {", "send(1, NAME, |2);", "}"],
  ["action a() {", "if (NAME) |{ exit; }", "}"],
  ["action a() {", "NAME(); |// why", "}"],
  ["const t T = {", "{ 1, { NAME, |2 } },", "};"],
];

/** Names of different lengths, so far apart that no padding looks like a slip. */
const lengths = fc.uniqueArray(fc.nat(7), { minLength: 5, maxLength: 7 });

const block = fc
  .tuple(fc.constantFrom(...SHAPES), lengths, fc.nat(2), fc.nat())
  .map(([[head, shape, end, language = "p4-16"], sizes, room, pick]) => {
    const [first, second, ...names] = sizes.map((size, i) => "abcdefg"[i].repeat(2 + 3 * size));
    const row = (name, padding = 0) =>
      shape.replace("NAME", name).replace("|", " ".repeat(padding));
    const width = Math.max(...names.map(({ length }) => length)) + room;
    const rows = names.map((name) => row(name, width - name.length));
    const reformat = (text, more = {}) => format(text, { language, strict: true, ...more }).text;
    const text = reformat(`${head}\n${rows.join("\n")}\n${end}\n`);
    const cell = shape.split("|")[1];
    const isRow = (line) => line.endsWith(cell);
    const linesOf = (all) => all.split("\n").filter(isRow);
    const at = linesOf(text)[pick % names.length];
    return {
      text,
      name: names[pick % names.length],
      spare: [first, second],
      row,
      reformat,
      rows: names.length,
      insert: (into, ...added) => {
        const lines = into.split("\n");
        lines.splice(text.split("\n").indexOf(at), 0, ...added);
        return lines.join("\n");
      },
      columnsOf: (all) => linesOf(all).map((line) => line.length - cell.length),
      gapIn: (all) =>
        Math.min(...linesOf(all).map((line) => / *$/.exec(line.slice(0, -cell.length))[0].length)),
    };
  });

function expectOneColumn({ text, columnsOf, gapIn, reformat }, result, rows) {
  const [before, after] = [text, result].map(columnsOf);
  expect(after).toEqual(Array(rows).fill(after[0]));
  if (after[0] > before[0]) expect(gapIn(result)).toBeLessThanOrEqual(gapIn(text));
  expect(reformat(result)).toBe(result);
}

const without = (text, name) => text.replace(new RegExp(`^.*\\b${name}\\b.*\n`, "m"), "");

test("a renamed row is put back, and the column moves no further than it must", () => {
  const property = fc.property(block, (given) => {
    const { text, name, spare, reformat, rows } = given;
    expectOneColumn(given, text, rows);
    expectOneColumn(given, reformat(text.replace(new RegExp(`\\b${name}\\b`), spare[0])), rows);
  });
  fc.assert(property, runs(100, 0.2));
});

test("a new row joins, and its removal moves nothing", () => {
  const property = fc.property(block, (given) => {
    const { text, spare, row, insert, reformat, rows } = given;
    const added = reformat(insert(text, row(spare[0])));
    expectOneColumn(given, added, rows + 1);
    expect(reformat(without(added, spare[0]))).toBe(without(added, spare[0]));
  });
  fc.assert(property, runs(100, 0.2));
});

test("with tightColumns, adding a row and removing it gives the same text back", () => {
  const property = fc.property(block, ({ text, spare, row, insert, reformat, gapIn }) => {
    const tighten = (source) => reformat(source, { tightColumns: true });
    const tight = tighten(text);
    expect(gapIn(tight)).toBe(1);
    expect(tighten(without(tighten(insert(tight, row(spare[0]))), spare[0]))).toBe(tight);
  });
  fc.assert(property, runs(100, 0.2));
});

test("rows that are pasted in with a column of their own join", () => {
  const property = fc.property(block, fc.constantFrom("", " ", "\t\t\t"), (given, indentation) => {
    const { text, spare, row, insert, reformat, rows } = given;
    const width = Math.max(...spare.map(({ length }) => length));
    const pasted = spare.map((name) => indentation + row(name, width - name.length));
    expectOneColumn(given, reformat(insert(text, ...pasted)), rows + 2);
  });
  fc.assert(property, runs(100, 0.2));
});

test("a row that is formatted alone lines up with the rows that stay, or has no padding", () => {
  const property = fc.property(block, (given) => {
    const { text, spare, row, insert, reformat, columnsOf } = given;
    const edited = insert(text, row(spare[0]));
    const line = edited.split("\n").indexOf(row(spare[0])) + 1;
    const result = reformat(edited, { ranges: [{ first: line, last: line }] });
    const own = result.split("\n")[line - 1];
    if (without(result, spare[0]) !== text) {
      // The elements of a list belong to one item, which is formatted whole.
      return expectOneColumn(given, result, given.rows + 1);
    }
    const unpadded = /^ */.exec(own)[0] + row(spare[0]);
    expect(columnsOf(own)[0]).toBe(Math.max(columnsOf(text)[0], columnsOf(unpadded)[0]));
  });
  fc.assert(property, runs(100, 0.2));
});
