import { expect, test } from "vitest";
import { MESSY, Sandbox, messy } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

const optionsFor = (box, path, ...flags) =>
  JSON.parse(box.run(["--print-config", path, ...flags]).stdout);

test("the defaults", () => {
  expect(optionsFor(new Sandbox(), "a.p4")).toEqual({
    layout: "keep",
    continuationIndent: 1,
    spaceBeforeColon: "keep",
    tightColumns: false,
    spaceAfterCast: false,
    spacesBeforeComment: 1,
    formatMacros: false,
    lineWidth: 100,
    indentWidth: 4,
    useTabs: false,
    align: true,
    maxBlankLines: 1,
    braceStyle: "same-line",
    lineEnding: "auto",
    language: "auto",
    verbatimMacros: [],
  });
});

test("the nearest config applies alone, for piped input too", () => {
  const box = new Sandbox({
    ".p4fmt.json": '\ufeff// ours\n{ "indentWidth": 2, "lineWidth": 80, }',
    "sub/.p4fmt.json": '{ "$schema": "x", "useTabs": true }',
  });
  const indented = (path) => box.run(["--stdin-filepath", path], { input: "{\na;\n}" }).stdout;
  expect([indented("deep/a.p4"), indented("sub/a.p4")]).toEqual(["{\n  a;\n}\n", "{\n\ta;\n}\n"]);
  expect(optionsFor(box, "sub/a.p4").lineWidth).toBe(100);
});

test("later overrides win, and flags win over all", () => {
  const overrides = [
    { files: "old/**", options: { language: "p4-14", lineWidth: 70 } },
    { files: ["*.gen.p4", "!not.gen.p4"], options: { lineWidth: 200 } },
  ];
  const box = new Sandbox({ ".p4fmt.json": JSON.stringify({ lineWidth: 80, overrides }) });
  const widths = ["a.p4", "old/a.p4", "old/x/a.gen.p4", "not.gen.p4"].map(
    (path) => optionsFor(box, path).lineWidth,
  );
  expect(widths).toEqual([80, 70, 200, 80]);
  const flags = ["--line-width", "9", "--no-align", "--use-tabs", "--verbatim-macros", "A,B"];
  expect(optionsFor(box, "old/a.p4", ...flags)).toMatchObject({
    language: "p4-14",
    lineWidth: 9,
    align: false,
    useTabs: true,
    verbatimMacros: ["A", "B"],
  });
});

test.each(["old", "old/", "./old", "/old", "o*"])("the override %j takes a folder", (files) => {
  const overrides = [{ files, options: { lineWidth: 77 } }];
  const box = new Sandbox({ ".p4fmt.json": JSON.stringify({ overrides }), "old/a.p4": "" });
  const widths = ["old/deep/a.p4", "old", "."].map((path) => optionsFor(box, path).lineWidth);
  expect(widths).toEqual([77, 77, 100]);
});

test("--print-config takes a folder's own config", () => {
  const box = new Sandbox({ "sub/.p4fmt.json": '{ "lineWidth": 77 }' });
  expect(optionsFor(box, "sub").lineWidth).toBe(77);
});

test.each([
  ["--align", true],
  ["--no-align", false],
  ["--align=keep", "keep"],
  ["--align keep", "keep"],
  ["--align false", false],
  ["--align a.p4", true],
])("%s sets align to %j", (flags, align) => {
  const box = new Sandbox({ ".p4fmt.json": JSON.stringify({ align: align !== true }) });
  expect(optionsFor(box, "a.p4", ...flags.split(" ")).align).toBe(align);
});

test("each option can be set by a flag or in the config", () => {
  const options = {
    layout: "canonical",
    continuationIndent: 2,
    spaceBeforeColon: "keys",
    spaceAfterCast: true,
    spacesBeforeComment: 2,
    formatMacros: true,
  };
  const flags =
    "--layout canonical --continuation-indent 2 --space-before-colon keys --space-after-cast " +
    "--spaces-before-comment 2 --format-macros";
  const box = new Sandbox({ "sub/.p4fmt.json": JSON.stringify(options) });
  expect(optionsFor(box, "sub")).toMatchObject(options);
  expect(optionsFor(box, ".", ...flags.split(" "))).toMatchObject(options);
});

test("extensions count in searches, globs and changes, under their own config", () => {
  const box = Sandbox.repository({ "sub/.p4fmt.json": '{ "extensions": [".p4i"] }' });
  box.write(messy("a.p4i", "sub/a.p4", "sub/b.P4I", "sub/c.inc"));
  box.git("add", ".");
  for (const args of [[], ["**"], ["--staged"], ["--since", "HEAD"]]) {
    expect(box.unformatted(args)).toEqual(["sub/a.p4", "sub/b.P4I"]);
  }
});

test.skipIf(isWindows)("a config may be a link, but not to nothing", () => {
  const box = Sandbox.repository({ "style.json": '{ "lineWidth": 77 }' });
  box.link(".p4fmt.json", "style.json");
  expect(optionsFor(box, "a.p4").lineWidth).toBe(77);
  box.write({ "style.json": null, "a.p4": MESSY });
  box.git("add", "--all");
  for (const mode of ["--check", "--staged"]) {
    expect(box.run([mode]).stderr).toContain(".p4fmt.json: a symbolic link to nothing");
  }
});

test("--config and --no-config replace the nearest", () => {
  const box = new Sandbox({
    ".p4fmt.json": '{"lineWidth": 80}',
    "other.json": '{"lineWidth": 60}',
  });
  expect(optionsFor(box, "a.p4", "--config", "other.json").lineWidth).toBe(60);
  expect(optionsFor(box, "a.p4", "--no-config").lineWidth).toBe(100);
  expect(box.run(["-c", "--config", "none.json"]).stderr).toBe("none.json: no such config file\n");
});

test.each([
  ['{\n  "lineWidht": 80\n}', "2:3: unknown key 'lineWidht'; did you mean 'lineWidth'?"],
  [
    '{"braceStyle": "nextline"}',
    `1:16: braceStyle must be one of same-line, next-line, found "nextline"; did you mean 'next-line'?`,
  ],
  ['{"useTabs": 1}', "1:13: useTabs must be true or false, found 1"],
  ['{"align": true "useTabs": true}', "1:16: invalid JSON: comma expected"],
  ['{"overrides": [{"files": "a"}]}', "1:16: an override needs 'options'"],
  ['{"tabWidth": 2}', "1:2: unknown key 'tabWidth'; did you mean 'indentWidth'?"],
  ['{"printWidth": 2}', "1:2: unknown key 'printWidth'; did you mean 'lineWidth'?"],
  ['{"ColumnLimit": 2}', "1:2: unknown key 'ColumnLimit'; did you mean 'lineWidth'?"],
  ['{"semi": true}', "1:2: unknown key 'semi'"],
  ['{"exclude": []}', "1:2: unknown key 'exclude'; list such files in .p4fmtignore"],
  ["{'align': true}", '1:2: invalid JSON: found single quotes; JSON needs double quotes (")'],
  ["{align: true}", '1:2: invalid JSON: a key needs double quotes: "align"'],
  ["{“align”: true}", '1:2: invalid JSON: found smart quotes; JSON needs straight quotes (")'],
  ["{}\x1a", "1:3: invalid JSON: found a Ctrl-Z (U+001A), which old DOS tools add; delete it"],
  [
    "../.p4fmt.json",
    "1:1: invalid JSON: found only a path: this is a symbolic link that was checked out as text",
  ],
  [
    '{"lineWidth": "80"}',
    '1:15: lineWidth must be a whole number from 1 to 1000, found "80"; leave out the quotes',
  ],
  ['{"extensions": ["p4i"]}', '1:17: extensions must be a list such as [".p4i", ".p4inc"]'],
  ['{"overrides": [{"align": true}]}', `1:17: in an override, 'align' belongs inside "options"`],
  [
    "```json\n{}\n```",
    "1:1: invalid JSON: found a Markdown code fence; delete the lines that start with ```",
  ],
  ["---\nalign: true", "1:1: invalid JSON: found YAML; this file must be JSON"],
  ['"align": true', "1:8: invalid JSON: the keys need braces { } around them"],
  ['{"lineWidth": 080}', "1:16: invalid JSON: a number cannot start with 0"],
  ['{"strict": true}', "1:2: unknown key 'strict'; it is a flag of the command, not an option"],
  [
    '{"continuationIndent": 8}',
    "1:24: continuationIndent must be a whole number from 1 to 2, found 8; it counts levels of indentation, not columns",
  ],
  ["[]", "1:1: expected an object, in braces"],
])("%j is an error that is told once, and nothing is written", (config, message) => {
  const box = new Sandbox({ ".p4fmt.json": config, "a.p4": MESSY, "b.p4": MESSY });
  const { status, stderr } = box.run(["--write"]);
  expect(stderr.match(/^\.p4fmt.*/gm)).toEqual([`.p4fmt.json:${message}`]);
  expect([status, box.read("a.p4")]).toEqual([2, MESSY]);
});
