import fs from "node:fs";
import { applyPatch } from "diff";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { patchText } from "../../../src/runner/output/patch.js";
import { MESSY, Sandbox, TIDY, messy } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

const patchBetween = (before, after) =>
  patchText({ source: { text: before }, result: { text: after } }, "a.p4");

test("a patch holds the changed lines alone, with three around them", () => {
  const before = "a\nb\nc\nd\ne  f\n\n\ng\nh\n1\n2\n3\n4\n5\n6\n7\ni\nj";
  const after = "a\nb\nc\nd\ne\nf\n\ng\nh\n1\n2\n3\n4\n5\n6\n7\ni j\n";
  expect(patchBetween(before, after).split("\n").slice(2, -1)).toEqual([
    ...["@@ -2,9 +2,9 @@", " b", " c", " d", "-e  f", "+e", "+f", " ", "-", " g", " h", " 1"],
    ...["@@ -14,5 +14,4 @@", " 5", " 6", " 7", "-i", "-j", "\\ No newline at end of file", "+i j"],
  ]);
});

test("a patch leads from any text to any other", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "-", " ", "\\", "\n", "\n"),
    size: "medium",
  });
  const leads = fc.property(text, text, (before, after) => {
    expect(applyPatch(before, patchBetween(before, after))).toBe(after);
  });
  fc.assert(leads, { seed: 1, numRuns: 2000 });
});

/** Only GNU's `patch` reads quoted names. */
const APPLIERS = ["git apply", ...(process.platform === "linux" ? ["patch -p1 --batch"] : [])];

describe.skipIf(isWindows).each(APPLIERS)("%s", (apply) => {
  const FILES = {
    "far apart.p4": MESSY + TIDY.repeat(9) + MESSY,
    "sub/größe.p4": "control C(){apply{}}\n\n\n",
    "crlf.p4": "const bit  A=0;\r\nconst bit B = 0;\r\n",
    "mixed.p4": "a;\r\nb;\nc;\r\n",
    "cr.p4": "a ;\rb;\r",
    "unfinished.p4": TIDY.trim(),
    "long.p4": "a=1; // größe\n".repeat(6000).trim(),
    "blank.p4": "\n\n",
    "bom.p4": `\ufeff ${TIDY}`,
    "latin1.p4": Buffer.from(`// caf\xe9\n${MESSY}`, "latin1"),
    "utf16.p4": Buffer.from(`\ufeff${MESSY}${TIDY}`, "utf16le"),
    ...messy('"quoted".p4', "new\nline.p4", "tab\t.p4", "back\\slash.p4", " blank /a.p4"),
  };
  const contents = (box) => Object.keys(FILES).map((name) => fs.readFileSync(box.path(name)));

  test.each([
    [".", "."],
    ["sub", ".."],
    ["sub", '"$PWD/.."'],
    [".", "--staged"],
  ])("has the effect of --write, for a patch made in %s of %s", (folder, paths) => {
    const [patched, written] = [Sandbox.repository({}), new Sandbox(FILES)];
    patched.write(FILES);
    patched.git("add", ".");
    expect(patched.shell(`(cd ${folder}; p4fmt --diff ${paths}) | ${apply}`).status).toBe(0);
    written.run(["--write"]);
    expect(contents(patched)).toEqual(contents(written));
  });

  test("patches the file behind a link", () => {
    const box = Sandbox.repository(messy("sub/a.p4"));
    box.link("link.p4", "sub/a.p4");
    box.shell(`p4fmt --diff link.p4 | ${apply}`);
    expect(box.read("sub/a.p4")).toBe(TIDY);
  });

  test.each(["\n", "\r\n"])("patches a staged file with %j where git converts", (lineEnd) => {
    const box = Sandbox.repository({ ".gitattributes": "*.p4 text eol=crlf" });
    box.write({ "a.p4": `a ;${lineEnd}` });
    box.shell(`git add .; p4fmt --staged --diff | ${apply}`);
    expect(box.read("a.p4")).toMatch(/^a;\r?\n$/);
  });
});
