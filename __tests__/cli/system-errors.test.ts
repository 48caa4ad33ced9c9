import { describe, expect, test } from "vitest";
import { SHELL_COMMAND, Sandbox, TIDY, messy } from "../support/sandbox.js";
import { isRoot, isWindows } from "../support/tools.js";

describe.skipIf(isWindows)("in a deleted folder", () => {
  const GONE = "p4fmt: cannot use the current folder: it no longer exists\n";
  const runInGone = (box, flags) => box.shell(`mkdir gone; cd gone; rmdir ../gone; p4fmt ${flags}`);

  test.each(["--check", "--staged", "--init", "-"])("%s says so", (flags) => {
    expect(runInGone(new Sandbox(), flags)).toMatchObject({ status: 2, stderr: GONE });
  });

  test("absolute paths are still processed", () => {
    const box = new Sandbox(messy("a.p4"));
    const { status, stderr } = runInGone(box, `--write . '${box.root}'`);
    expect([status, stderr, box.read("a.p4")]).toEqual([2, expect.stringContaining(GONE), TIDY]);
  });
});

describe.runIf(process.platform === "linux")("what cannot be read", () => {
  test.each([
    ["outside git", []],
    ["in a repository", []],
    ["in a repository", ["--since", "HEAD"]],
  ])("is named once %s with %j, and stops no other file", (place, flags) => {
    const box = place === "outside git" ? new Sandbox() : Sandbox.repository({});
    const names = ["a", "b/a.p4", "c/.p4fmt.json", "d/.p4fmtignore", "e/.gitignore"];
    box.write(messy("a/a.p4", "b/a.p4", "c/a.p4", "c/b.p4", "d/a.p4", "e/a.p4", "z.p4"));
    box.write(Object.fromEntries(names.slice(2).map((name) => [name, ""])));
    for (const name of names) box.restrict(name, 0);
    const { status, stdout, stderr } = box.runUnprivileged(["--write", ...flags]);
    expect([status, stdout]).toEqual([2, "z.p4\n"]);
    expect(stderr.split("\n").slice(0, -2).sort()).toEqual(
      names.map((name) => `${name}: cannot read: permission denied`),
    );
  });

  test("is not called missing, and no missing file is blamed", () => {
    const box = Sandbox.repository({});
    box.write(messy("a/a.p4", "b/a.p4"));
    box.restrict("a", 0);
    box.restrict("b", 0o444);
    expect(box.runUnprivileged(["a/a.p4", "b"]).stderr).toBe(
      "a/a.p4: cannot read: permission denied\nb: cannot read: permission denied\n",
    );
  });

  test("is no error if it is ignored", () => {
    const box = new Sandbox({ ...messy("a/a.p4"), ".p4fmtignore": "a" });
    box.restrict("a", 0);
    expect(box.runUnprivileged(["--check"]).status).toBe(0);
  });
});

test.runIf(process.platform === "linux")("output that is lost is an error", () => {
  expect(new Sandbox(messy("a.p4")).shell("p4fmt a.p4 >/dev/full")).toMatchObject({
    status: 2,
    stderr: "p4fmt: cannot write the output: no space left on device\n",
  });
});

test.runIf(process.platform === "linux")("a closed folder above the current one is named", () => {
  const box = new Sandbox(messy("home/project/a.p4"));
  const drop = isRoot ? "setpriv --bounding-set=-all --inh-caps=-all" : "";
  const script = `trap 'chmod 700 ${box.path("home")}' EXIT; chmod 0 ..; ${drop} ${SHELL_COMMAND} a.p4`;
  expect(box.shell(script, { cwd: "home/project" })).toMatchObject({
    status: 2,
    stderr: "p4fmt: cannot use the current folder: permission denied for a folder above it\n",
  });
});
