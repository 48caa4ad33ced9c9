// Text that a release formatted stays formatted. `released/` holds the output of each released
// commit, and is never updated.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { RELEASES } from "../../scripts/earlier.js";
import { format } from "../../src/format/format.js";
import { program, runs } from "../support/programs.js";

const RELEASED = join(import.meta.dirname, "../released");
const names = fastGlob.sync("*/*.p4", { cwd: RELEASED }).sort();

test("each release has left its output", () => {
  expect(new Set(names.map((name) => name.split("/")[0]))).toEqual(new Set(RELEASES));
});

test.each(names)("%s stays as it is", (name) => {
  const source = readFileSync(join(RELEASED, name), "utf8");
  expect(format(source, { strict: true }).text).toBe(source);
});

/** Of the generated options, those that a release knows. */
const OPTIONS_OF = {
  "1b2126f": ({ lineWidth, indentWidth, useTabs, maxBlankLines, braceStyle, language, align }) => {
    const shared = { lineWidth, indentWidth, useTabs, maxBlankLines, braceStyle, language };
    return { ...shared, align: align !== false };
  },
  c02d95a: (options) => ({
    ...options,
    tightColumns: undefined,
    spaceBeforeColon: options.spaceBeforeColon === "keep" ? undefined : options.spaceBeforeColon,
  }),
};

/** Whether only spaces have changed, and near rows whose padded positions took turns: A, B, B, A. */
function mendsTurns(before, after, { indentWidth = 4 }) {
  const [old, mended] = [before, after].map((text) =>
    text.replaceAll("\t", " ".repeat(indentWidth)).split("\n"),
  );
  if (before.replaceAll(" ", "") !== after.replaceAll(" ", "")) return false;
  const edges = old.map((line) =>
    [...line.matchAll(/(?<=\S)( +)(\S+)/g)].flatMap(({ 0: all, 1: gap, index }) => [
      index + gap.length,
      -index - all.length,
    ]),
  );
  const paddedAt = (i, edge) => edges[i].includes(edge) && /\S {2,}\S/.test(old[i]);
  return old.some((_, middle) => {
    const isNearChange = old.some((one, i) => one !== mended[i] && Math.abs(i - middle) < 8);
    const hasRow = (edge, from, to) => edges.slice(from, to).some((own) => own.includes(edge));
    const isSkipped = (edge) =>
      !edges[middle].includes(edge) &&
      hasRow(edge, middle + 1) &&
      old.some((_, i) => paddedAt(i, edge));
    const isShared = (edge) => old.some((_, i) => i !== middle && edges[i].includes(edge));
    return (
      isNearChange && edges[middle].some(isShared) && edges.slice(0, middle).flat().some(isSkipped)
    );
  });
}

// `npm run fuzz` takes the releases' bundles from git.
const bundles = process.env.FUZZ_RELEASES;

test.runIf(bundles).each(RELEASES)("what %s makes of a program stays as it is", async (commit) => {
  const release = await import(pathToFileURL(join(bundles, commit, "dist", "index.js")).href);
  let corrected = 0;
  const property = fc.property(program, ({ source, options }) => {
    const shared = OPTIONS_OF[commit](options);
    const { text, warnings } = release.format(source, shared);
    // A marker in a macro's body was misread.
    fc.pre(warnings.length === 0 && !source.includes("p4fmt:"));
    const again = format(text, shared).text;
    if (again !== text && mendsTurns(text, again, shared)) corrected++;
    // Where the release changes its own output, doing just the same is right too.
    else if (again !== text) expect(again).toBe(release.format(text, shared).text);
  });
  const settings = runs(500);
  fc.assert(property, settings);
  expect(corrected).toBeLessThan(2 + settings.numRuns / 1000);
});
