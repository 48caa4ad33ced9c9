import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { BROKEN, Sandbox } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

const messy = (b = 2) => `control c(){\n  apply{\n    a=1;\n    b=${b};\n    c=3;\n  }\n}\n`;
const tidy = (b = 2) => `control c() {\n  apply {\n    a = 1;\n    b = ${b};\n    c = 3;\n  }\n}\n`;
const CONFIG = { ".p4fmt.json": '{ "indentWidth": 2 }\n' };

/** On `main`, with a branch `topic`. By default main is formatted, and topic changes one value. */
function branches({ base = {}, topic = {}, main = {}, save = (text) => text, name = "a.p4" } = {}) {
  const box = Sandbox.repository({ [name]: save(messy()), ...base });
  box.git("checkout", "-b", "topic");
  box.commit({ [name]: save(messy(20)), ...topic });
  box.git("checkout", "main");
  box.commit({ ...CONFIG, [name]: save(tidy()), ...main });
  return box;
}

function stop(box, command = "merge topic", options = {}) {
  expect(box.spawn("git", command.split(" "), options).status).not.toBe(0);
  return box;
}

const resolve = (box, args = [], options = {}) => box.run(["--resolve", ...args], options);
const unmerged = (box) =>
  box.git("diff", "-z", "--name-only", "--diff-filter=U").split("\0").slice(0, -1);
const bytesOf = (box, name = "a.p4") => fs.readFileSync(box.path(name));

function expectResolved(box, expected = tidy(20), name = "a.p4") {
  const result = resolve(box);
  expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining("merged and staged") });
  expect(bytesOf(box, name)).toEqual(Buffer.from(expected));
  expect(box.git("diff", "--name-only")).toBe("");
  return result.stderr;
}

function expectLeftAlone(box, reason, name = "a.p4") {
  const state = () => [
    fs.existsSync(box.path(name)) && bytesOf(box, name),
    box.git("ls-files", "-s"),
  ];
  const before = state();
  const { status, stderr } = resolve(box);
  expect(stderr).toContain(`${name}: left alone, because ${reason}`);
  expect([status, state()]).toEqual([1, before]);
}

describe("a conflict that formatting causes", () => {
  test.each([
    ["merge topic", "merge"],
    ["merge --strategy=resolve topic", "merge"],
    ["rebase main topic", "rebase"],
    ["rebase --apply main topic", "rebase"],
    ["cherry-pick topic", "cherry-pick"],
  ])("is resolved after git %s, and git goes on", (command, next) => {
    const box = stop(branches(), command);
    expect(expectResolved(box)).toBe(
      `a.p4: merged and staged\n1 file resolved.\nNext, run: git ${next} --continue\n`,
    );
    box.git("-c", "core.editor=true", next, "--continue");
    expect(box.git("show", "HEAD:a.p4")).toBe(tidy(20));
  });

  test("is resolved when the branch merges main", () => {
    const box = branches();
    box.git("checkout", "topic");
    expectResolved(stop(box, "merge main"));
  });

  test("is resolved after git am, and after a squash", () => {
    const box = branches();
    const input = box.git("format-patch", "-1", "--stdout", "topic");
    expect(expectResolved(stop(box, "am --3way", { input }))).toContain("git am --continue");
    box.git("am", "--abort");
    expect(expectResolved(stop(box, "merge --squash topic"))).toContain("git status");
  });

  test("is resolved in a revert", () => {
    const box = Sandbox.repository({ "a.p4": messy(20) });
    box.commit({ "a.p4": messy() });
    box.commit({ ...CONFIG, "a.p4": tidy() });
    expect(expectResolved(stop(box, "revert HEAD~"))).toContain("git revert --continue");
  });

  test("is resolved after a stash, which stays", () => {
    const box = Sandbox.repository({ "a.p4": messy() });
    box.write({ "a.p4": messy(20) });
    box.git("stash");
    box.commit({ ...CONFIG, "a.p4": tidy() });
    expect(expectResolved(stop(box, "stash pop"))).toContain("git stash drop");
    expect(box.git("stash", "list")).not.toBe("");
  });

  test("is resolved in a file that both sides added", () => {
    const box = branches({ topic: { "b.p4": messy() }, main: { "b.p4": tidy() } });
    expectResolved(stop(box), tidy(), "b.p4");
  });

  test("is resolved in a renamed file", () => {
    const kept = "// The licence keeps the two names similar enough for git.\n".repeat(9);
    const main = { "a.p4": null, "new/-b c.p4": kept + tidy() };
    const box = branches({ save: (text) => kept + text, main });
    expectResolved(stop(box), kept + tidy(20), "new/-b c.p4");
  });

  test("is resolved in a renamed file that git finds only when told to look harder", () => {
    const kept = "// This line alone is the same in both files.\n";
    const box = branches({
      save: (text) => kept + text,
      main: { "a.p4": null, "b.p4": kept + tidy() },
    });
    expectLeftAlone(stop(box, "rebase main topic"), "one side deleted or moved it");
    box.git("rebase", "--abort");
    expectResolved(stop(box, "rebase -X find-renames=20% main topic"), kept + tidy(20), "b.p4");
  });

  test("is resolved in the whole of a linked worktree, from any folder", () => {
    const box = branches({ base: { "sub/notes": "" } });
    box.git("worktree", "add", "../tree", "topic");
    stop(box, "rebase main", { cwd: "../tree" });
    expect(resolve(box, [], { cwd: "../tree/sub" }).stderr).toContain("git rebase --continue");
    expect(box.git("-C", "../tree", "show", ":a.p4")).toBe(tidy(20));
  });

  test("is resolved in a file with one of the config's extensions", () => {
    const main = { ".p4fmt.json": '{ "indentWidth": 2, "extensions": [".p4i"] }' };
    expectResolved(stop(branches({ name: "a.p4i", main })), tidy(20), "a.p4i");
  });

  test.skipIf(isWindows)("keeps the mode that a side gave the file", () => {
    const box = branches();
    fs.chmodSync(box.path("a.p4"), 0o755);
    box.commit({});
    expectResolved(stop(box, "rebase main topic"));
    expect(box.git("ls-files", "--stage", "a.p4")).toMatch(/^100755/);
  });

  test("is staged when rerere repeats the result", () => {
    const box = branches();
    box.git("config", "rerere.enabled", "true");
    expectResolved(stop(box));
    box.git("commit", "--no-edit");
    box.git("reset", "--hard", "HEAD~");
    expect(stop(box).read("a.p4")).toBe(tidy(20));
    expectResolved(box);
  });
});

describe("the file's form", () => {
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  const utf16 = (text) => Buffer.from(`\ufeff// \u0a0a\n${text}`, "utf16le");
  const latin1 = (text) => Buffer.from(`// caf\xe9\x85\n${text}`, "latin1");
  const marked = (text) => `\ufeff${text}`;

  test.each([
    ["CRLF", crlf, ""],
    ["CR", (text) => text.replaceAll("\n", "\r"), ""],
    ["a byte-order mark", marked, ""],
    ["Latin-1", latin1, ""],
    ["UTF-16", utf16, ""],
    ["CRLF that git converts", crlf, "*.p4 text eol=crlf"],
    ["UTF-16 that git converts", utf16, "*.p4 working-tree-encoding=UTF-16LE-BOM"],
    ["Latin-1 that git converts", latin1, "*.p4 working-tree-encoding=ISO-8859-1"],
  ])("holds for %s, with or without git's note of what it wrote", (_, save, attributes) => {
    const box = stop(branches({ save, base: { ".gitattributes": attributes } }));
    expectResolved(box, save(tidy(20)));
    box.git("checkout", "--merge", "a.p4");
    box.git("update-ref", "-d", "AUTO_MERGE");
    expectResolved(box, save(tidy(20)));
  });

  test("holds under autocrlf", () => {
    const box = branches();
    box.git("config", "core.autocrlf", "true");
    expectResolved(stop(box), crlf(tidy(20)));
    expect(box.git("show", ":a.p4")).toBe(tidy(20));
  });

  test.each([
    ["main", tidy()],
    ["topic", messy(20)],
  ])("is the one that %s changed it to", (side, text) => {
    const box = branches({ [side]: { "a.p4": marked(crlf(text)) } });
    expectResolved(stop(box), marked(crlf(tidy(20))));
  });

  test("is never converted from a legacy encoding", () => {
    const box = branches({
      topic: { "a.p4": latin1(messy()) },
      main: { "a.p4": `${tidy()}// é\n` },
    });
    expectLeftAlone(stop(box), "its two sides have no encoding in common");
  });
});

describe("a true conflict", () => {
  const main = { "a.p4": tidy(30) };
  const around = (conflict) => tidy().replace("    b = 2;\n", conflict);

  test("remains alone and unmerged, and a second run says the same", () => {
    const box = stop(branches({ main }));
    const first = resolve(box);
    expect(first).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a.p4: 1 true/) });
    expect(resolve(box)).toEqual(first);
    expect([box.read("a.p4"), unmerged(box)]).toEqual([
      around("<<<<<<< HEAD\n    b = 30;\n=======\n    b = 20;\n>>>>>>> topic\n"),
      ["a.p4"],
    ]);
    expect(box.run(["--check"]).stderr).toContain("--resolve");
  });

  test.each(["diff3", "zdiff3"])("is in the style %s, with markers of the user's size", (style) => {
    const box = branches({
      base: { ".gitattributes": "*.p4 conflict-marker-size=9" },
      topic: { "a.p4": messy("20;\nsame()") },
      main: { "a.p4": tidy("30;\n    same()") },
    });
    box.git("config", "merge.conflictStyle", style);
    const [label] = /^\|{9} .*\n/m.exec(stop(box).read("a.p4"));
    expect(resolve(box).status).toBe(1);
    const [inside, below] = style === "diff3" ? ["    same();\n", ""] : ["", "    same();\n"];
    expect(box.read("a.p4")).toBe(
      around(
        `<<<<<<<<< HEAD\n    b = 30;\n${inside}${label}    b = 2;\n=========\n    b = 20;\n${inside}>>>>>>>>> topic\n${below}`,
      ),
    );
    expect(box.run(["--check"]).stderr).toContain("conflict marker");
  });

  test("keeps a style that was asked for once", () => {
    const box = stop(branches({ main }));
    box.git("checkout", "--conflict=diff3", "a.p4");
    expect(resolve(box).status).toBe(1);
    expect(box.read("a.p4")).toContain("||||||| base\n    b = 2;\n=======");
  });
});

describe("a file is left alone", () => {
  test.each([
    ["below the conflict", (text) => `${text}// half resolved\n`],
    ["inside the conflict", (text) => text.replace("b=20", "b=21")],
    ["in the conflict's base", (text) => text.replace("b=2;", "b=2; // mine")],
    ["in white space", (text) => text.replace("b=20", "b =20")],
    ["by choosing a side", () => tidy()],
  ])("if it was edited %s", (_, edit) => {
    const box = stop(branches(), "-c merge.conflictStyle=diff3 merge topic");
    box.write({ "a.p4": edit(box.read("a.p4")) });
    expectLeftAlone(box, "it was edited after git stopped");
  });

  test.each([
    ["their side cannot be formatted (line 1: ", { topic: { "a.p4": BROKEN } }],
    ["the sides' common base cannot be formatted", { base: { "a.p4": BROKEN } }],
    ["one side deleted or moved it", { topic: { "a.p4": null } }],
    ["one side deleted or moved it", { main: { "a.p4": null } }],
    ["a .p4fmtignore names it", { main: { ".p4fmtignore": "a.p4" } }],
    ["git marked no conflict in its text", { base: { ".gitattributes": "*.p4 -merge" } }],
    [
      ".p4fmtignore has a conflict",
      { main: { ".p4fmtignore": "x" }, topic: { ".p4fmtignore": "y" } },
    ],
  ])("because %s", (reason, sides) => {
    expectLeftAlone(stop(branches(sides)), reason);
  });

  test("if it was removed since", () => {
    const box = stop(branches());
    box.write({ "a.p4": null });
    expectLeftAlone(box, "it is not in the working tree");
  });

  test("until its config is resolved", () => {
    const box = stop(branches({ topic: { ".p4fmt.json": '{ "indentWidth": 3 }\n' } }));
    expectLeftAlone(box, ".p4fmt.json has a conflict; resolve that first");
    box.write(CONFIG);
    expect([resolve(box).status, box.read("a.p4")]).toEqual([0, tidy(20)]);
  });

  test("if it is not P4, or is not asked for", () => {
    const each = (text) => ({ "a.c": text, "b.p4": text, "sub/c.p4": text });
    const box = stop(branches({ base: each(messy()), topic: each(messy(20)), main: each(tidy()) }));
    const other = box.read("a.c");
    resolve(box, ["sub"]);
    expect(unmerged(box)).toEqual(["a.c", "a.p4", "b.p4"]);
    expect(resolve(box, ["--exclude", "b.p4"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("1 file resolved, 2 other files unmerged."),
    });
    expect([unmerged(box), box.read("a.c")]).toEqual([["a.c", "b.p4"], other]);
  });
});

test("a run that could not stage is finished by the next", () => {
  const box = stop(branches());
  box.write({ ".git/index.lock": "" });
  expect(resolve(box)).toMatchObject({ status: 2, stderr: expect.stringContaining("index.lock") });
  box.write({ ".git/index.lock": null });
  expectResolved(box);
});

test("with no conflict nothing changes, and a mistake is an error", () => {
  const box = Sandbox.repository({ "a.p4": messy() });
  expect(resolve(box)).toMatchObject({ status: 0, stderr: "No P4 conflicts to resolve.\n" });
  expect(box.read("a.p4")).toBe(messy());
  expect(resolve(box, ["--check"]).stderr).toContain("--resolve cannot be used with --check");
  expect(resolve(new Sandbox()).status).toBe(2);
  expect(resolve(stop(branches({ main: { ".p4fmt.json": "{" } }))).status).toBe(2);
});
