import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { MESSY, SHELL_COMMAND, Sandbox, TIDY, messy } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

test("all of git's exclude files count", () => {
  const box = Sandbox.repository({ ".gitignore": "a.p4" });
  box.write({ ".git/info/exclude": "sde/", "../excludes": "c.p4" });
  box.git("config", "core.excludesFile", box.path("../excludes"));
  box.write(messy("a.p4", "sde/b.p4", "c.p4", "d.p4"));
  for (const args of [[], ["**/*.p4"], ["--since", "HEAD"]]) {
    expect(box.unformatted(args)).toEqual(["d.p4"]);
  }
});

test("a tracked file is never skipped, and a deleted one is no error", () => {
  const box = Sandbox.repository(messy("build/a.p4", "node_modules/b.p4", "gone.p4"));
  box.write({ ".gitignore": "build/\nnode_modules/", "build/new.p4": MESSY, "gone.p4": null });
  expect(box.unformatted()).toEqual(["build/a.p4", "node_modules/b.p4"]);
});

test.skipIf(isWindows)("a link in the place of a tracked folder is not followed", () => {
  const box = Sandbox.repository(messy("a.p4", "sde/deep/b.p4"));
  fs.renameSync(box.path("sde"), box.path("../sde"));
  box.link("sde", "../sde");
  expect(box.unformatted()).toEqual(["a.p4"]);
});

test("an empty .git folder is no repository", () => {
  const box = Sandbox.repository({});
  fs.mkdirSync(box.path("copy/.git"), { recursive: true });
  box.write(messy("copy/a.p4"));
  box.git("add", ".");
  expect(box.unformatted(["--staged", "copy"])).toEqual(["copy/a.p4"]);
});

test("a glob that matches only what git ignores says so", () => {
  const box = Sandbox.repository({ ".gitignore": "gen.p4" });
  box.write(messy("gen.p4"));
  expect(box.run(["--check", "*.p4"])).toMatchObject({
    status: 0,
    stderr: "gen.p4: skipped, because git ignores it\nNo P4 files to format.\n",
  });
});

describe("a submodule", () => {
  function withSubmodule() {
    const box = Sandbox.repository(messy("a.p4"));
    const { root } = Sandbox.repository(messy("b.p4", "sub/c.p4"));
    box.git("-c", "protocol.file.allow=always", "submodule", "add", root, "lib");
    return box;
  }

  test("is entered only when it is named", () => {
    const box = withSubmodule();
    expect(box.unformatted([".", "**/*.p4"])).toEqual(["a.p4"]);
    expect(box.unformatted(["lib"])).toEqual(["lib/b.p4", "lib/sub/c.p4"]);
    expect(box.unformatted(["lib/*.p4", "lib/sub"])).toEqual(["lib/b.p4", "lib/sub/c.p4"]);
  });

  test("has changes of its own", () => {
    const box = withSubmodule();
    box.write(messy("lib/new.p4"));
    expect(box.unformatted(["--since", "HEAD"])).toEqual([]);
    expect(box.unformatted(["--since", "HEAD", "lib"])).toEqual(["lib/new.p4"]);
  });
});

test("outside git, each repository below is searched by its own rules", () => {
  const box = new Sandbox({ ...messy("a.p4", "repo/b.p4", "repo/c.p4"), ".gitignore": "b.p4" });
  box.git("init", "repo");
  box.write({ "repo/.git/info/exclude": "c.p4" });
  expect(box.unformatted()).toEqual(["a.p4", "repo/b.p4"]);
});

test("where git cannot list a repository, its ignore files still count", () => {
  const box = Sandbox.repository({ ".gitignore": "b.p4" });
  box.write({ ...messy("a.p4", "b.p4", "c.p4"), ".git/info/exclude": "c.p4", ".git/index": "bad" });
  const { stdout, stderr } = box.run(["--check"]);
  expect([stdout, stderr]).toEqual(["a.p4\n", expect.stringContaining("searched without git")]);
});

describe.skipIf(isWindows).each([".", "../linked"])("a hook in a subfolder of %s", (tree) => {
  test.each([
    ["--staged", "-m x"],
    ["--staged", "-m x --all"],
    ["--staged", "-m x src/a.p4"],
    ["--since HEAD", "-m x"],
    [".", "-m x"],
  ])("finds its files with %s, in git commit %s", (flags, commitFlags) => {
    const box = Sandbox.repository({ "src/keep": "" });
    box.git("worktree", "add", "../linked");
    const hook = `#!/bin/sh\ncd src && ${SHELL_COMMAND} --write ${flags}\n`;
    fs.writeFileSync(box.path(".git/hooks/pre-commit"), hook, { mode: 0o755 });
    box.write(messy(`${tree}/src/a.p4`, `${tree}/b.p4`));
    box.git("-C", tree, "add", ".");
    box.git("-C", tree, "commit", ...commitFlags.split(" "));
    expect([box.read(`${tree}/src/a.p4`), box.read(`${tree}/b.p4`)]).toEqual([TIDY, MESSY]);
  });
});
