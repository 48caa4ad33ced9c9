import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { MESSY, Sandbox, TIDY } from "../../support/sandbox.js";

const LONG = Array.from({ length: 8 }, (_, i) => `const bit C${i}=0;\n`).join("");

describe("--since", () => {
  function branched() {
    const box = Sandbox.repository({
      "old.p4": MESSY,
      "gone.p4": "a  ;",
      "from.p4": LONG,
      "edited.p4": TIDY,
    });
    box.git("branch", "topic");
    box.commit({ "old.p4": MESSY + MESSY });
    box.git("checkout", "topic");
    box.commit({
      "sub/größe x.p4": MESSY,
      "gone.p4": null,
      "from.p4": null,
      "to.p4": LONG + MESSY,
    });
    box.write({ "edited.p4": MESSY, "sub/untracked.p4": MESSY, "other.txt": MESSY });
    return box;
  }

  test("takes what changed since the merge base, committed or not", () => {
    const changed = ["edited.p4", "sub/größe x.p4", "sub/untracked.p4", "to.p4"];
    expect(branched().unformatted(["--since", "main"])).toEqual(changed);
  });

  test("keeps to the current folder, or to the given paths", () => {
    const box = branched();
    expect(box.unformatted(["--since", "main"], { cwd: "sub" })).toEqual([
      "größe x.p4",
      "untracked.p4",
    ]);
    expect(box.unformatted(["--since", "main", "old.p4", "t*.p4"])).toEqual(["to.p4"]);
  });

  test("with --changed-lines follows a rename, and takes a new file whole", () => {
    const box = branched();
    box.run(["--write", "--since", "main", "--changed-lines"]);
    expect([box.read("to.p4"), box.read("sub/untracked.p4")]).toEqual([LONG + TIDY, TIDY]);
  });

  test("is not misled by the user's settings for diffs", () => {
    const box = branched();
    const settings =
      "[diff]\nrelative\nnoprefix\nexternal=false\nautoRefreshIndex=no\n[color]\nui=always";
    fs.appendFileSync(box.path(".git/config"), settings);
    fs.utimesSync(box.path("old.p4"), 1, 1);
    expect(box.unformatted(["--since", "HEAD"])).toEqual(["edited.p4", "sub/untracked.p4"]);
  });

  test("skips what a search skips, unless it is named", () => {
    const box = Sandbox.repository({ "node_modules/tracked.p4": TIDY });
    box.write({ "node_modules/tracked.p4": MESSY, "node_modules/x/a.p4": MESSY });
    for (const paths of [[], ["**/*.p4"], ["node_modules/x"], ["node_modules/x/a.p4"]]) {
      expect(box.unformatted(["--since", "HEAD", ...paths])).toEqual(box.unformatted(paths));
    }
    expect(box.unformatted(["--since", "HEAD"])).toEqual(["node_modules/tracked.p4"]);
  });

  test("works in a worktree", () => {
    const box = branched();
    box.git("worktree", "add", "../tree", "main");
    box.write({ "../tree/new.p4": MESSY });
    expect(box.unformatted(["--since", "HEAD"], { cwd: "../tree" })).toEqual(["new.p4"]);
  });

  test("names an unknown commit, and a missing repository", () => {
    expect(branched().run(["--since", "nope"])).toMatchObject({
      status: 2,
      stderr: "p4fmt: git knows no commit 'nope'\n",
    });
    expect(new Sandbox().run(["--since", "main"]).stderr).toContain("not a git repository");
  });
});

describe("--staged", () => {
  test("checks what is staged, not the working file", () => {
    const box = Sandbox.repository({ "old.p4": MESSY });
    box.write({ "a.p4": MESSY, "b.p4": TIDY });
    box.git("add", ".");
    box.write({ "a.p4": TIDY, "b.p4": MESSY, "c.p4": MESSY });
    expect(box.unformatted(["--staged"])).toEqual(["a.p4"]);
  });

  test("takes configs and ignore files from the index too", () => {
    const twoSpaces = "{\n  a;\n}\n";
    const config = '{ "indentWidth": 2 }';
    const box = Sandbox.repository({ "old/.p4fmt.json": config, "gone/.p4fmt.json": config });
    box.write({ "gone/.p4fmt.json": null, "new/.p4fmt.json": config, ".p4fmtignore": "b.p4" });
    for (const folder of ["old", "gone", "new", "later"]) {
      box.write({ [`${folder}/a.p4`]: twoSpaces });
    }
    box.write({ "b.p4": MESSY });
    box.git("add", "--all");
    box.write({ "old/.p4fmt.json": "{}", "later/.p4fmt.json": config, ".p4fmtignore": "" });
    expect(box.unformatted(["--staged"])).toEqual(["gone/a.p4", "later/a.p4"]);
  });

  test("passes a file with line feeds where git would check out CRLF", () => {
    const box = Sandbox.repository({ ".p4fmt.json": '{ "lineEnding": "lf" }' });
    box.git("config", "core.autocrlf", "true");
    box.write({ "a.p4": TIDY });
    box.git("add", "a.p4");
    expect(box.unformatted(["--staged"])).toEqual([]);
  });

  test("fails on a conflict", () => {
    const box = Sandbox.repository({ "a.p4": "a;\n" });
    box.git("branch", "other");
    box.commit({ "a.p4": "b;\n" });
    box.git("checkout", "other");
    box.commit({ "a.p4": "c;\n" });
    box.spawn("git", ["merge", "main"]);
    const { status, stderr } = box.run(["--staged"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("a.p4: has a merge conflict")]);
  });

  test("gives the cause where git refuses the repository", () => {
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
    expect(Sandbox.repository({}).run(["--staged"], { env }).stderr).toMatch(/ownership|unsafe/);
  });

  test("rewrites the staged lines where they are now, and stages nothing", () => {
    const box = Sandbox.repository({ "a.p4": LONG });
    box.write({ "a.p4": LONG + MESSY });
    box.git("add", ".");
    box.write({ "a.p4": `x=1;\n${LONG}${MESSY}` });
    box.run(["--write", "--staged", "--changed-lines"]);
    expect([box.read("a.p4"), box.git("show", ":a.p4")]).toEqual([
      `x=1;\n${LONG}${TIDY}`,
      LONG + MESSY,
    ]);
  });
});

test("a repository with no commit works", () => {
  const box = new Sandbox({ "a.p4": MESSY, "b.p4": MESSY });
  box.git("init", "-b", "main");
  box.git("add", "a.p4");
  expect(box.unformatted(["--staged", "--changed-lines"])).toEqual(["a.p4"]);
  expect(box.unformatted(["--since", "main"])).toEqual(["a.p4", "b.p4"]);
});
