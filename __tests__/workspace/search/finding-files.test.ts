import { describe, expect, test } from "vitest";
import { MESSY, Sandbox, TIDY, messy } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

describe("a walk", () => {
  test("takes .p4 and .P4, and keeps out of .git, node_modules and what git ignores", () => {
    const box = Sandbox.repository({ ".gitignore": "build/\n", "sub/.gitignore": "gen.p4\n" });
    box.write(messy("a.p4", "B.P4", ".hidden/c.p4", "d.txt", "folder.p4/e.p4"));
    box.write(messy(".git/a.p4", "sub/node_modules/a.p4", "build/a.p4", "sub/gen.p4"));
    expect(box.unformatted()).toEqual([".hidden/c.p4", "B.P4", "a.p4", "folder.p4/e.p4"]);
    expect(box.unformatted(["build", "sub/gen.p4"])).toEqual(["build/a.p4", "sub/gen.p4"]);
  });

  test.skipIf(isWindows)("follows no link", () => {
    const box = new Sandbox(messy("a.p4", "../elsewhere/b.p4"));
    box.link("folder", "../elsewhere");
    box.link("link.p4", "../elsewhere/b.p4");
    expect(box.unformatted()).toEqual(["a.p4"]);
  });

  test.skipIf(isWindows)("finds any name", () => {
    const box = new Sandbox(messy("a\\b.p4", "new\nline.p4", "[x] (y)/*.p4", "two\nlines/a.p4"));
    const found = ["[x] (y)/*.p4", "a\\b.p4", "new\\u000aline.p4", "two\\u000alines/a.p4"];
    expect(box.unformatted()).toEqual(found);
  });
});

describe("a path", () => {
  test("is literal if it exists, whatever its extension", () => {
    const box = new Sandbox(messy("[ab].p4", "a.p4", "notes.h", "-x.p4"));
    const named = ["[ab].p4", "notes.h", "-x.p4"];
    expect(box.unformatted(named)).toEqual(["./-x.p4", "[ab].p4", "notes.h"]);
  });

  test("is otherwise a glob, and each file is taken once", () => {
    const box = new Sandbox(messy("src/a.p4", "src/b.c", "src/x/c.p4", "d.p4"));
    expect(box.unformatted(["src/**/*.p4", "src/*", "src/a.p4"])).toEqual([
      "src/a.p4",
      "src/x/c.p4",
    ]);
  });

  test.each([
    ["none.p4", "none.p4: no such file or folder"],
    ["*.p5", "*.p5: no file matches"],
  ])("%s is an error, and the rest is checked", (path, message) => {
    const { status, stdout, stderr } = new Sandbox(messy("a.p4")).run(["-c", path, "a.p4"]);
    expect([status, stdout, stderr.split("\n")[0]]).toEqual([2, "a.p4\n", message]);
  });
});

test("a glob that matches a folder takes the P4 files in it", () => {
  const box = new Sandbox(messy("x/src/a.p4", "x/src/deep/b.p4", "x/src/c.c", "x/d.p4"));
  expect(box.unformatted(["*/src"])).toEqual(["x/src/a.p4", "x/src/deep/b.p4"]);
});

describe.skipIf(isWindows)("through links", () => {
  function linked() {
    const box = new Sandbox(messy("a.p4", "real/a.p4", "real/deep/b.p4"));
    box.link("short", "real/deep");
    return box;
  }

  test.each(["short/../a.p4", "short/..", "short/../*.p4"])(
    "%s is where the system goes",
    (path) => {
      const box = linked();
      box.run(["--write", path]);
      expect([box.read("real/a.p4"), box.read("a.p4")]).toEqual([TIDY, MESSY]);
    },
  );

  test("a named folder is entered, and a file with two names is taken once", () => {
    expect(linked().unformatted(["short"])).toEqual(["short/b.p4"]);
    expect(linked().unformatted(["short/b.p4", "real/deep"])).toHaveLength(1);
  });

  test("a glob says that it passes over a link", () => {
    const box = linked();
    box.link("link.p4", "real/a.p4");
    expect(box.run(["-c", "*.p4"]).stderr).toContain("link.p4: skipped, because it is a symbolic");
  });

  test.each(["", "git init", "git init; git add ."])(
    "a glob says that it passes over a linked folder, after %j",
    (setUp) => {
      const box = linked();
      box.shell(setUp);
      const { stdout, stderr } = box.run(["-c", "*/*.p4"]);
      expect([stdout, stderr]).toEqual(["real/a.p4\n", expect.stringMatching(/^short: skipped/)]);
    },
  );

  test.each([
    ["gone", "a symbolic link to nothing"],
    ["link.p4", "cannot read: too many symbolic links encountered"],
  ])("a link to %s is an error", (target, cause) => {
    const box = new Sandbox();
    box.link("link.p4", target);
    expect(box.run(["link.p4"])).toMatchObject({ status: 2, stderr: `link.p4: ${cause}\n` });
  });
});

test.runIf(process.platform === "linux").each([
  ["a walk", "p4fmt -w"],
  ["the command line", "p4fmt -w */*"],
  ["a glob", "p4fmt -w '*/*.p4'"],
  ["git's list", "git init; p4fmt -w"],
  ["the index", "git init; git add .; p4fmt -w --staged --changed-lines"],
  ["a repository's own name", "git init *; git -C * add .; p4fmt -w --staged *"],
  ["the current folder", "git init; (cd *; p4fmt -w --since HEAD)"],
])("a name that is not UTF-8 is found in %s", (_, script) => {
  const create = `name=$(printf 'caf\\351'); mkdir $name; cat >$name/$name.p4`;
  const run = new Sandbox().shell(`${create}; (${script}) >&2; cat */*`, { input: MESSY });
  expect(run.stderr).toContain("caf\\xe9.p4");
  expect(run.stdout).toBe(TIDY);
});

const ODD_FOLDERS = ["old (1)", "v[1]", "c++", ...(isWindows ? [] : ["a|b"])];

test.each(ODD_FOLDERS)("a pattern may name the folder %s", (folder) => {
  const box = new Sandbox(messy("a.p4", `${folder}/b.p4`));
  expect(box.unformatted([`${folder}/*.p4`])).toEqual([`${folder}/b.p4`]);
  expect(box.unformatted(["--exclude", folder])).toEqual(["a.p4"]);
});

test.each([
  ["{src,../include,none}/*.p4", ["include/c.p4", "main/src/a.p4", "main/src/b.p4"]],
  ["{src/a.p4,../include/c.p4}", ["include/c.p4", "main/src/a.p4"]],
  ["src/[!a].p4", ["main/src/b.p4"]],
  ["src/@(a|c).p4", ["main/src/a.p4"]],
])("the glob %s takes %j", (glob, taken) => {
  const names = ["include/c.p4", "main/d.p4", "main/src/a.p4", "main/src/b.p4"];
  const box = new Sandbox(messy(...names));
  expect(box.run(["--write", glob], { cwd: "main" }).status).toBe(0);
  expect(names.filter((name) => box.read(name) === TIDY)).toEqual(taken);
});

describe("--exclude", () => {
  test.each([
    ["v", ["a.p4", "s/b.gen.p4"]],
    ["v/", ["a.p4", "s/b.gen.p4"]],
    ["/v", ["a.p4", "s/b.gen.p4", "s/v/c.p4"]],
    ["./s/v", ["a.p4", "s/b.gen.p4", "v/d.p4"]],
    ["*.gen.p4", ["a.p4", "s/v/c.p4", "v/d.p4"]],
    ["s/**", ["a.p4", "v/d.p4"]],
  ])("%s leaves %j, of files that are found or named", (pattern, left) => {
    const names = ["a.p4", "s/b.gen.p4", "s/v/c.p4", "v/d.p4"];
    const box = new Sandbox(messy(...names));
    expect(box.unformatted(["--exclude", pattern])).toEqual(left);
    expect(box.unformatted(["--exclude", pattern, ...names])).toEqual(left);
  });

  test("makes an exception of a pattern with !", () => {
    const box = new Sandbox(messy("a.p4", "v/b.p4", "v/ours.p4"));
    expect(box.unformatted(["--exclude=v", "--exclude=!v/ours.p4"])).toEqual(["a.p4", "v/ours.p4"]);
  });

  test("may be repeated, be absolute, and apply to changed files", () => {
    const box = Sandbox.repository({});
    box.write(messy("a.p4", "b.p4", "v/c.p4"));
    const flags = ["--exclude=b.p4", "--exclude", box.path("v"), "--since", "HEAD"];
    expect(box.unformatted(flags)).toEqual(["a.p4"]);
  });
});

describe(".p4fmtignore", () => {
  const names = [
    "a.p4",
    "x/a.p4",
    "x.gen.p4",
    "x/keep.gen.p4",
    "x/y.gen.p4",
    "vendor/b.p4",
    "x/out/c.p4",
    "out/c.p4",
  ];
  const rules = {
    "": "# why\n/a.p4\r\n*.gen.p4\nvendor/\n!vendor/b.p4\nout/\n",
    "x/": "!keep.gen.p4\n!out/\n",
  };
  const withRules = (fileName) => {
    const files = Object.entries(rules).map(([folder, text]) => [folder + fileName, text]);
    const box = Sandbox.repository(Object.fromEntries(files));
    box.write(messy(...names));
    return box;
  };

  test("agrees with git, in a walk and on named files", () => {
    const kept = ["x/a.p4", "x/keep.gen.p4", "x/out/c.p4"];
    const byGit = withRules(".gitignore").git("ls-files", "--others", "--exclude-standard");
    expect(byGit.trim().split("\n")).toEqual(kept);
    const box = withRules(".p4fmtignore");
    expect(box.unformatted()).toEqual(kept);
    expect(box.unformatted(names)).toEqual(kept);
    expect(box.unformatted([], { cwd: "x" })).toEqual(kept.map((name) => name.slice(2)));
  });

  test.each(["a.p4\rb.p4\r", "a.p4\r\r\nb.p4\r\r\n", "\ufeffa.p4\r\nb.p4\x1a"])(
    "may be saved as %j",
    (text) => {
      const box = new Sandbox({ ".p4fmtignore": text, ...messy("a.p4", "b.p4", "c.p4") });
      expect(box.unformatted()).toEqual(["c.p4"]);
    },
  );

  test("has ignored input echoed", () => {
    const run = withRules(".p4fmtignore").run(["--stdin-filepath", "a.p4"], { input: MESSY });
    expect(run).toMatchObject({ status: 0, stdout: MESSY });
  });
});

test.each([
  ["x/*(1)/*.p4", ["x/old (1)/a.p4"]],
  ["*/* (?)", ["x/old (1)/a.p4"]],
  ["x/!*/*.p4", ["x/!new/a.p4"]],
  ["x/[!o]*/*.p4", ["x/!new/a.p4"]],
  ["*/{old*,!new/deep}/*.p4", ["x/!new/deep/a.p4", "x/old (1)/a.p4"]],
])("the glob %s takes the same files in a repository and outside", (glob, taken) => {
  const box = new Sandbox(messy("x/old (1)/a.p4", "x/!new/a.p4", "x/!new/deep/a.p4"));
  expect(box.unformatted([glob])).toEqual(taken);
  box.git("init");
  expect(box.unformatted([glob])).toEqual(taken);
});
