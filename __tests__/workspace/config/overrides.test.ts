import { expect, test } from "vitest";
import { Overrides } from "../../../src/workspace/config/overrides.js";
import { patternMatcher } from "../../../src/workspace/config/globs.js";

const NAMES = ["a", "b", "a.p4", ".a", "a (1)"];
const PATHS = NAMES.flatMap((one) => [
  one,
  `../${one}`,
  ...NAMES.flatMap((two) => [`${one}/${two}`, `a/${one}/${two}`, `b/${one}/a/${two}`]),
]);
const PARTS = [...NAMES, "*", "**", "*.p4", "{a,b}", "{a/b/a,b}", "[ab]", "a \\(1\\)", "..", "."];
const BODIES = PARTS.flatMap((one) => [one, ...PARTS.map((two) => `${one}/${two}`)]);

const taken = (files) => {
  const overrides = new Overrides({}, [{ files, options: { useTabs: true } }]);
  return PATHS.filter((path) => overrides.optionsFor(path).useTabs);
};

test.each(["_", "/_", "./_", "_/", "/_/", "_/**", "**/_", "!_"])(
  "a pattern of the form %s takes the files that it takes when tried on each",
  (form) => {
    for (const pattern of BODIES.map((body) => form.replace("_", body))) {
      expect(taken([pattern]), pattern).toEqual(PATHS.filter(patternMatcher([pattern])));
    }
  },
);

test.each([
  ["a", "!a/b", "a/b/a.p4"],
  ["a/b/a.p4", "!*.p4"],
  ["!b", "*.p4", "!/a"],
])("the last match decides in %s, %s", (...files) => {
  expect(taken(files)).toEqual(PATHS.filter(patternMatcher(files)));
});

test("overrides apply in their order, and files under the same ones share their options", () => {
  const overrides = new Overrides({ lineWidth: 70, useTabs: true }, [
    { files: ["a/b/c.p4", "a/b/d.p4"], options: { lineWidth: 80, indentWidth: 2 } },
    { files: ["*.p4"], options: { lineWidth: 90 } },
  ]);
  const options = overrides.optionsFor("a/b/c.p4");
  expect(options).toEqual({ lineWidth: 90, useTabs: true, indentWidth: 2 });
  expect(overrides.optionsFor("a/b/d.p4")).toBe(options);
});
