import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linesOf } from "../../src/format/infer/infer-options.js";
import { format } from "../../src/format/format.js";
import { listingsOf } from "../src/worker/listings.js";

const CASES = join(import.meta.dirname, "../../__tests__/cases/p4-16");
const SOURCES = [
  ...["", "\n\n", "a ;", "\n\n\na;\n\n\n\nb;  \n\n", "a\n;b;\n"].map((text) => [text, text]),
  ...readdirSync(CASES)
    .filter((name) => /^[^.]+\.p4$/.test(name))
    .map((name) => [name, readFileSync(join(CASES, name), "utf8").replace(/\r\n?/g, "\n")]),
];

test.each(SOURCES)("the diff of %j holds both texts, and marks all that differs", (_, source) => {
  const result = format(source);
  const { plain, diff } = listingsOf(source, result);
  const side = (text, sign) =>
    text.split("\n").filter((_, i) => ` ${sign}`.includes(diff.signs[i]));
  expect(side(diff.text, "-")).toEqual(linesOf(source));
  expect(side(diff.text, "+")).toEqual(linesOf(result.text));

  const unmarked = diff.text.split("");
  for (let at = 0; at < diff.marks.length; at += 2) {
    for (let i = diff.marks[at]; i < diff.marks[at + 1]; i++) {
      if (unmarked[i] !== "\n") unmarked[i] = "";
    }
  }
  expect(side(unmarked.join(""), "-").join("")).toBe(side(unmarked.join(""), "+").join(""));
  expect(plain.sourceLines.length).toBe(linesOf(result.text).length);
});

test("lines are numbered as in the result, and know their place in the source", () => {
  const source = "a;\nb;c;\n\n\nd;\n";
  const { plain, diff } = listingsOf(source, format(source));
  expect([...plain.sourceLines]).toEqual([1, 2, 2, 3, 5]);
  expect([...diff.resultLines].filter(Boolean)).toEqual([1, 2, 3, 4, 5]);
  expect([...diff.resultLines].map((number) => number === 0)).toEqual(
    [...diff.signs].map((sign) => sign === "-"),
  );
});
