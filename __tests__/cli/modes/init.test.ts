import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, MESSY, SHELL_COMMAND, Sandbox, TIDY } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

const indented = (step, actions = 5) => `action a() {\n${step}x = 1;\n}\n`.repeat(actions);
const [TWO, FOUR, TABS] = ["  ", "    ", "\t"].map((step) => indented(step));
const MUCH_FOUR = indented("    ", 50);

function init(box, args = [], options = {}) {
  const { status, stderr } = box.run(["--init", ...args], options);
  expect([status, stderr]).toEqual([0, ""]);
  const { tightColumns, ...config } = JSON.parse(box.read(`${options.cwd ?? "."}/.p4fmt.json`));
  expect(tightColumns).toBe(true);
  return config;
}

test("writes the code's own style, counts what is left, and changes no source", () => {
  const source = `action a()\n{\n  x = 1;\n}\n${MESSY}`;
  const box = new Sandbox({ "a.p4": source });
  expect(box.run(["--init"]).stdout).toBe(
    `Wrote .p4fmt.json:
  indentWidth: 2           spares 1 line
  braceStyle: "next-line"  spares 2 lines
  tightColumns: true       costs nothing, and keeps columns tight after edits
Of the 5 lines in 1 file, formatting would remove 1 and add 1. To see them: p4fmt --diff
`,
  );
  expect(JSON.parse(box.read(".p4fmt.json"))).toEqual({
    indentWidth: 2,
    tightColumns: true,
    braceStyle: "next-line",
  });
  expect(box.read("a.p4")).toBe(source);
});

test("the first diff is counted as --diff shows it", () => {
  const box = new Sandbox({
    "a.p4": `${MUCH_FOUR}\n\n\n\nconst bit A = 1; const bit B = 2;\n  \n${MESSY}const bit C = 3;`,
    "b.p4": FOUR.replaceAll("\n", "\r\n"),
  });
  const { stdout } = box.run(["--init", "--line-ending", "lf"]);
  const diff = box.run(["--diff"]).stdout;
  const [removed, added] = [/^-(?!--)/gm, /^\+(?!\+\+)/gm].map((sign) => diff.match(sign).length);
  expect(stdout).toContain(`would remove ${removed} and add ${added}.`);
  expect(stdout).toMatch(/lineEnding: "lf" +is as you gave it/);
});

test("where there is no code yet, only tight columns are chosen", () => {
  expect(init(new Sandbox())).toEqual({});
});

test("an option that is given as a flag is held fixed", () => {
  const box = new Sandbox({ "a.p4": TWO, "b.p4": MUCH_FOUR });
  const flags = ["--indent-width", "3", "--layout", "canonical"];
  expect(init(box, flags)).toEqual({ layout: "canonical", indentWidth: 3 });
});

test.each([
  ["\r", [], {}],
  ["\r\n", ["--line-ending", "lf"], { lineEnding: "lf" }],
])("the line end %j with the flags %j does not hide the style", (lineEnd, flags, given) => {
  const box = new Sandbox({ "a.p4": "action a()\n{\n  x = 1;\n}\n".replaceAll("\n", lineEnd) });
  expect(init(box, flags)).toEqual({ indentWidth: 2, braceStyle: "next-line", ...given });
});

test("ignored files, and files under a nearer config, have no say", () => {
  const box = new Sandbox({
    "a.p4": TWO,
    ".p4fmtignore": "vendor/\n",
    "vendor/a.p4": MUCH_FOUR + BROKEN,
    "own/.p4fmt.json": "{}",
    "own/deep/a.p4": MUCH_FOUR,
  });
  expect(init(box)).toEqual({ indentWidth: 2 });
});

test.skipIf(process.platform !== "linux")(
  "shows progress on a terminal, and then clears it",
  () => {
    // The clock jumps at each reading, so that the run counts as slow on any machine.
    const box = new Sandbox({
      "a.p4": TWO,
      "clock.cjs": "let t = 0; Date.now = () => (t += 1000);",
    });
    const env = { NODE_OPTIONS: "--require ./clock.cjs" };
    const { stdout } = box.spawn("script", ["-qec", `${SHELL_COMMAND} --init`, "/dev/null"], {
      env,
    });
    expect(stdout).toContain("p4fmt: trying lineWidth 120");
    expect(stdout).toContain("\r\x1b[KWrote .p4fmt.json");
  },
);

describe("overrides", () => {
  test("name the folders and files whose indentation differs", () => {
    const box = new Sandbox({
      "main.p4": MUCH_FOUR,
      "odd.p4": TABS,
      "lib/odd.p4": FOUR,
      "lib/flat.p4": TIDY,
      "old/a.p4": TWO,
      "old/deep/b.p4": TWO,
    });
    expect(init(box)).toEqual({
      overrides: [
        { files: ["old/**"], options: { indentWidth: 2 } },
        { files: ["/odd.p4"], options: { useTabs: true } },
      ],
    });
    expect(box.unformatted()).toEqual([]);
  });

  test("leave out their exceptions, so that none undoes another", () => {
    const tabbed = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`tabs/${n}.p4`, TABS]));
    const box = new Sandbox({
      "main.p4": MUCH_FOUR,
      ...tabbed,
      "tabs/new.p4": FOUR,
      "tabs/two.p4": TWO,
    });
    expect(init(box).overrides).toEqual([
      { files: ["tabs/**", "!tabs/new.p4", "!tabs/two.p4"], options: { useTabs: true } },
      { files: ["tabs/two.p4"], options: { indentWidth: 2 } },
    ]);
    expect(box.unformatted()).toEqual([]);
  });

  test("give each indentation its own depth for continued lines", () => {
    const continued = (step) => `action a() {\n${step}f(\n${step}    1\n${step});\n}\n`.repeat(20);
    const box = new Sandbox({ "a.p4": continued("  ").repeat(2), "old/a.p4": continued("    ") });
    expect(init(box)).toEqual({
      indentWidth: 2,
      continuationIndent: 2,
      overrides: [{ files: ["old/**"], options: { indentWidth: 4, continuationIndent: 1 } }],
    });
    expect(box.unformatted()).toEqual([]);
  });

  test.skipIf(isWindows)("match odd names, and only those", () => {
    const odd = ["[ab]", "*", "?", "!a", "{a,b}", "+(a)", "a|b", "#a", 'é "a"', "a\\b", "$a^"];
    const files = odd.flatMap((name) => [`${name}.p4`, `${name}/c.p4`]).map((path) => [path, TWO]);
    const plain = { "a.p4": indented("    ", 200), "a/c.p4": FOUR, "ab.p4": FOUR };
    const box = new Sandbox({ ...plain, ...Object.fromEntries(files) });
    expect(init(box).overrides[0].files).toHaveLength(files.length);
    expect(box.unformatted()).toEqual([]);
  });
});

describe("verbatimMacros", () => {
  const stringifier = (name) => `#define ${name}(x) #x\n`;

  test("protects a string that a C header makes", () => {
    const box = new Sandbox({
      "include/log.h": `${stringifier("text")}#define note(e) log_msg(text(e))\n`,
      "a.p4": '#include "log.h"\naction a() {\n    note(ttl-expired);\n    other(a-b);\n}\n',
    });
    expect(init(box)).toEqual({ verbatimMacros: ["note", "text"] });
    expect(box.run(["a.p4"]).stdout).toContain("note(ttl-expired);\n    other(a - b);");
  });

  test("come from the whole repository, but not from what only C code uses", () => {
    const box = Sandbox.repository({
      ".gitignore": "build/\n",
      ".p4fmtignore": "vendor/\n",
      "p4/a.p4":
        "#include <sub/first.def>\nconst string A = FORCED(a);\nconst string B = BUILT(b);\n",
      "inc/sub/first.def": '#include "second.inc"\n',
      "inc/second.inc": `#include "sub/first.def"\n${stringifier("NESTED")}`,
      "vendor/b.p4": stringifier("VENDORED") + BROKEN,
      "host/forced.h": stringifier("FORCED") + stringifier("ONLY_IN_C"),
      "build/built.h": stringifier("BUILT"),
    });
    expect(init(box, ["--verbatim-macros", "GIVEN"], { cwd: "p4" })).toEqual({
      verbatimMacros: ["GIVEN", "FORCED", "NESTED", "VENDORED"],
    });
  });

  test("follow a macro through headers that nothing includes", () => {
    const box = new Sandbox({
      "a.p4": "const string A = outer(a);\n",
      "outer.h": "#define outer inner\n",
      "inner.h": stringifier("inner"),
    });
    expect(init(box)).toEqual({ verbatimMacros: ["outer"] });
  });

  test.skipIf(isWindows)("come from included files that git does not list", () => {
    const includes = [
      '"gen/a.h"',
      '"../outside.h"',
      "<linked.h>",
      "<lib.h>",
      '"pipe"',
      '"loop/loop/a.p4"',
    ];
    const box = Sandbox.repository({
      ".gitignore": "gen/\n",
      "a.p4": `${includes.map((name) => `#include ${name}\n`).join("")}const bit A = a(b(c(d(e(1)))));\n`,
      "gen/a.h": stringifier("a"),
      "../outside.h": stringifier("b"),
      "../target": stringifier("c"),
      "inc/invalid.h": stringifier("1"),
    });
    box.write({ "lib/lib.h": stringifier("d"), "lib/unused.p4": stringifier("e") });
    box.link("inc/linked.h", "../../target");
    box.link("loop", ".");
    box.shell("mkfifo pipe; git init lib");
    expect(init(box)).toEqual({ verbatimMacros: ["a", "b", "c", "d"] });
  });

  test("a header that cannot be read gets a warning", () => {
    const box = new Sandbox({ "a.p4": TIDY, "registers.h": Buffer.alloc(17 * 2 ** 20, " ") });
    const { status, stderr } = box.run(["--init"]);
    expect(stderr).toContain("registers.h: warning: not searched for macros: too large");
    expect([status, existsSync(box.path(".p4fmt.json"))]).toEqual([0, true]);
  });
});

describe("writes nothing", () => {
  test.each([
    ["a wrong path", {}, ["a.p4", "missing"], "missing: no such file"],
    ["a file that cannot be formatted", { "b.p4": "/* open" }, [], "b.p4:1:1: "],
    ["a warning under --strict", { "b.p4": "const bit A = ;\n" }, ["--strict"], "b.p4:1:15: "],
  ])("after %s", (_, files, args, message) => {
    const box = new Sandbox({ "a.p4": TWO, ...files });
    const { status, stderr } = box.run(["--init", ...args]);
    expect(stderr).toContain(message);
    expect(stderr).toContain(".p4fmt.json was not written");
    expect([status, existsSync(box.path(".p4fmt.json"))]).toEqual([2, false]);
  });

  test("below an existing config, unless told to do without that", () => {
    const box = new Sandbox({ ".p4fmt.json": '{ "verbatimMacros": ["LOG"] }', "a/b/c.p4": TWO });
    const { status, stderr } = box.run(["--init"], { cwd: "a/b" });
    expect(stderr).toContain(".p4fmt.json: already applies here");
    expect([status, existsSync(box.path("a/b/.p4fmt.json"))]).toEqual([2, false]);
    expect(init(box, ["--no-config"], { cwd: "a/b" })).toEqual({ indentWidth: 2 });
  });

  test("over an existing config", () => {
    const box = new Sandbox({ ".p4fmt.json": "// mine\n{}" });
    expect([box.run(["--init"]).status, box.read(".p4fmt.json")]).toEqual([2, "// mine\n{}"]);
  });
});

describe("a failed check mentions --init", () => {
  const mentions = (files, ...args) => {
    const { status, stderr } = new Sandbox(files).run(["--check", ...args]);
    expect(status).toBe(1);
    return stderr.split("--init").length - 1;
  };

  test.each([TWO, TABS])("once, if most code is indented in another way", (text) => {
    expect(
      mentions({ "a.p4": `// Licence\n`.repeat(200) + text, "b.p4": text, "c.p4": FOUR }),
    ).toBe(1);
  });

  test.each([
    ["under a config", { ".p4fmt.json": "{}" }, []],
    ["if most code has the default", { "b.p4": MUCH_FOUR + MESSY }, []],
    ["with --no-config", {}, ["--no-config"]],
    ["if a flag gives the indentation", {}, ["--indent-width", "4"]],
    ["with --quiet", {}, ["--quiet"]],
  ])("but not %s", (_, files, args) => {
    expect(mentions({ "a.p4": TWO, ...files }, ...args)).toBe(0);
  });
});
