import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/format/edits.js";
import { DEFAULT_OPTIONS } from "../../src/format/options.js";
import { formatChange } from "../../src/runner/changed-lines.js";
import { runs } from "../support/programs.js";
import { BROKEN, MESSY, Sandbox, TIDY } from "../support/sandbox.js";

const SINCE_HEAD = ["--since", "HEAD", "--changed-lines"];
const OLD = "a=1;\nb=2;\nc=3;\n";

/** The file after `before` is committed, changed to `after`, and its changed lines formatted. */
function fixed(before, after, files = {}) {
  const box = Sandbox.repository({ ...files, "a.p4": before });
  box.write({ "a.p4": after });
  box.run(["--write", ...SINCE_HEAD]);
  expect(box.unformatted(SINCE_HEAD)).toEqual([]);
  return fs.readFileSync(box.path("a.p4"));
}

const withEnds = (lineEnd) => (text) => Buffer.from(text.replaceAll("\n", lineEnd));
const utf16 = (text) => Buffer.from(`\ufeff// \u0a0a\n${text}`, "utf16le");

test.each([
  ["CRLF", withEnds("\r\n"), ""],
  ["CR", withEnds("\r"), ""],
  ["a stray CR", (text) => Buffer.from(`// a\r// b\n${text}`), ""],
  ["UTF-16", utf16, ""],
  ["Latin-1", (text) => Buffer.from(`// \xe9\x85\n${text}`, "latin1"), ""],
  ["CRLF that git converts", withEnds("\r\n"), "*.p4 text eol=crlf"],
  ["UTF-16 that git converts", utf16, "*.p4 working-tree-encoding=UTF-16LE-BOM"],
  ["a file that git takes for binary", withEnds("\n"), "*.p4 binary"],
])("the changed line is found under %s", (_, save, attributes) => {
  const result = fixed(save(OLD), save("a=1;\nb=5;\nc=3;\n"), { ".gitattributes": attributes });
  expect(result).toEqual(save("a=1;\nb = 5;\nc=3;\n"));
});

test("a new kind of line end changes no line", () => {
  const converted = withEnds("\r\n")(OLD);
  expect(fixed(OLD, converted)).toEqual(converted);
});

/** Like `fixed`, with no repository. */
function fixedText(before, after, options = {}) {
  const fix = (text) => {
    const source = { text, encoding: "utf8", path: "a.p4", claim: "name" };
    const change = { parents: [Buffer.from(before)] };
    return formatChange(source, change, { ...DEFAULT_OPTIONS, ...options }, false);
  };
  const { text, edits } = fix(after);
  expect([applyEdits(after, edits), fix(text).text]).toEqual([text, text]);
  return text;
}

const action = (body) => `action a() {\n${body}}\n`;
const PLAIN = action("    x = 1;\n    // why\n    y = 2;\n");
const GUARDED = action("    if (ok) {\n        x = 1;\n        // why\n        y = 2;\n    }\n");

describe.each([
  ["formatted", ""],
  ["unformatted", MESSY],
])("in a file that was %s, old lines follow", (_, rest) => {
  test.each([
    ["a new if", PLAIN, GUARDED.replaceAll("        ", "    "), GUARDED],
    ["a removed if", GUARDED, PLAIN.replaceAll("    ", "        "), PLAIN],
    [
      "an if without braces",
      action("    x = 1;\n"),
      action("    if (ok)\n    x = 1;\n"),
      action("    if (ok)\n        x = 1;\n"),
    ],
    [
      "a brace that moved",
      action("    if (ok) {\n        x = 1;\n    }\n    y = 2;\n    z = 3;\n"),
      action("    if (ok) {\n        x = 1;\n    y = 2;\n    z = 3;\n    }\n"),
      action("    if (ok) {\n        x = 1;\n        y = 2;\n        z = 3;\n    }\n"),
    ],
  ])("%s", (_, before, after, expected) => {
    expect(fixedText(rest + before + rest, rest + after + rest)).toBe(rest + expected + rest);
  });
});

test("branches that each open the same block change no depth below them", () => {
  const heads = "#if A\n    if (a) {\n#else\n    if (b) {\n#endif\n";
  const rest = "        x=1;\n    }\n  y=2;\n";
  const after = action(heads + rest);
  expect(fixedText(action(`    if (a) {\n${rest}`), after)).toBe(after);
});

test("a change that mends a broken file takes only its own lines", () => {
  expect(fixedText(MESSY + BROKEN, `${MESSY}${BROKEN}apply{}\n}\n`)).toBe(
    `${MESSY}${BROKEN}    apply {}\n}\n`,
  );
});

test("one run is enough where formatting makes a new line equal to an old one", () => {
  const after = "x=1;\nconst bit A=0;\nconst bit A=0;\n";
  expect(fixedText(`${TIDY}${TIDY}x=1;\n`, after)).toBe(`x = 1;\n${TIDY}${TIDY}`);
});

test("one run is enough after a block is re-indented", () => {
  const state = (n) =>
    `state s${n} {\n    transition select(k) {\n        0: accept;\n    }\n}\n\n`;
  const states = (indentation) => (state(0) + state(1)).replace(/^(?=.)/gm, indentation);
  const parser = (body) => `${MESSY}parser p() {\n${body}}\n`;
  const after = parser(`    #if X\n${states("        ")}    #endif\n`);
  expect(fixedText(parser(states("    ")), after).startsWith(MESSY)).toBe(true);
});

test("one run is enough after any change, and an old line far from it stays", () => {
  const indented = (lines) =>
    fc.tuple(fc.constantFrom("", "  ", "    ", "        "), lines).map((parts) => parts.join(""));
  const { block } = fc.letrec((tie) => ({
    block: fc.array(tie("item"), { maxLength: 4 }).map((items) => items.join("")),
    item: fc.oneof(
      { maxDepth: 3 },
      indented(fc.constantFrom("x=1;\n", "x = 1;\n", "long   = 2; // a\n", "f(a,\n  b);\n", "\n")),
      fc
        .tuple(indented(fc.constant("if (a) {\n")), tie("block"), indented(fc.constant("}\n")))
        .map((parts) => parts.join("")),
    ),
  }));
  const layout = fc.constantFrom("keep", "canonical");
  const property = fc.property(block, block, layout, (before, after, layout) => {
    const text = fixedText(MESSY + action(before), MESSY + action(after), { layout });
    expect(text.startsWith(MESSY)).toBe(true);
  });
  fc.assert(property, runs(200));
});

describe("while a merge is being concluded", () => {
  const LONG = "a=1;\nb=2;\nc=3;\nd=4;\ne=5;\nf=6;\n";

  function merging(ours, theirs) {
    const box = Sandbox.repository({ "a.p4": LONG });
    box.git("checkout", "-b", "other");
    box.commit(theirs);
    box.git("checkout", "main");
    box.commit(ours);
    box.spawn("git", ["merge", "--no-commit", "other"]);
    return box;
  }

  test.each([["--staged"], ["--since=HEAD"]])("%s takes only what neither side has", (flag) => {
    const box = merging(
      { "a.p4": `ours=1;\n${LONG}` },
      { "a.p4": null, "moved.p4": `${LONG}theirs=1;\n`, "new.p4": MESSY, "bad.p4": BROKEN },
    );
    expect(box.unformatted([flag, "--changed-lines"])).toEqual([]);
    expect(box.unformatted([flag])).toEqual(["moved.p4"]);
    const merged = box.read("moved.p4");
    box.write({ "moved.p4": merged.replace("c=3", "c=9"), "new.p4": `${MESSY}mine=1;\n` });
    box.git("add", "--all");
    box.run(["--write", flag, "--changed-lines"]);
    expect([box.read("moved.p4"), box.read("new.p4")]).toEqual([
      merged.replace("c=3", "c = 9"),
      `${MESSY}mine = 1;\n`,
    ]);
  });

  test("their lines stay in a file that we had formatted", () => {
    const tidy = LONG.replaceAll("=", " = ");
    const box = merging({ "a.p4": tidy }, { "a.p4": `${LONG}theirs=1;\n` });
    box.write({ "a.p4": `${tidy}theirs=1;\n` });
    box.git("add", "a.p4");
    expect(box.unformatted(["--staged", "--changed-lines"])).toEqual([]);
  });

  test("every side of an octopus counts, in a linked worktree too", () => {
    const box = Sandbox.repository({});
    for (const name of ["x", "y", "z"]) {
      box.git("checkout", "-b", name, "main");
      box.commit({ [`${name}.p4`]: MESSY });
    }
    box.git("worktree", "add", "../tree", "x");
    box.git("-C", "../tree", "merge", "--no-commit", "y", "z");
    expect(box.unformatted(["--staged", "--changed-lines"], { cwd: "../tree" })).toEqual([]);
  });
});
