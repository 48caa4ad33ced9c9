import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { release } from "../support/release.js";
import { BROKEN, MESSY, ROOT, Sandbox, TIDY, temporaryFolder } from "../support/sandbox.js";
import { hasTool } from "../support/tools.js";

const manualsHooks = readFileSync(join(ROOT, "docs/hooks.md"), "utf8")
  .match(/^repos:[^`]*/gm)
  .flatMap((snippet) => parse(snippet).repos[0].hooks);

describe.runIf(hasTool("pre-commit"))("through git commit", () => {
  let shared, repo, rev;
  beforeAll(() => {
    shared = temporaryFolder();
    rev = release((repo = join(shared, "p4fmt")));
  });
  afterAll(() => rmSync(shared, { recursive: true, force: true }));

  function withHook(hook, files) {
    const config = JSON.stringify({ repos: [{ repo, rev, hooks: [hook] }] });
    const box = Sandbox.repository({
      ".pre-commit-config.yaml": config,
      ".p4fmtignore": "vendor/",
    });
    // Shared, so that the hook is installed once.
    box.env.PRE_COMMIT_HOME = join(shared, "home");
    box.spawn("pre-commit", ["install"]);
    box.write(files);
    box.git("add", "--all");
    const commit = (env = {}) => {
      const { status, stderr } = box.spawn("git", ["commit", "--message", "change"], { env });
      return { status, said: stderr };
    };
    return { box, commit };
  }

  describe.each([
    ["p4fmt", true],
    ["p4fmt-system", true],
    ["p4fmt-check", false],
    ["p4fmt-check-system", false],
  ])("%s", (id, rewrites) => {
    test.each([
      ["on a desktop", {}],
      ["in a workflow", { CI: "true", GITHUB_ACTIONS: "true", GITHUB_EVENT_NAME: "pull_request" }],
    ])("stops an unformatted file %s, and stages nothing", (_, env) => {
      const { box, commit } = withHook({ id }, { "a b.P4": MESSY });
      const { status, said } = commit(env);
      expect(said).toContain(rewrites ? "files were modified by this hook" : `-${MESSY}+${TIDY}`);
      expect([status, box.read("a b.P4")]).toEqual([1, rewrites ? TIDY : MESSY]);
      expect(box.git("show", ":a b.P4")).toBe(MESSY);
    });

    test("lets a clean file and an ignored one pass", () => {
      const { box, commit } = withHook({ id }, { "a.p4": TIDY, "vendor/b.p4": MESSY });
      expect(commit()).toEqual({ status: 0, said: expect.stringContaining("Passed") });
      expect(box.read("vendor/b.p4")).toBe(MESSY);
    });

    test("stops a syntax error", () => {
      const { box, commit } = withHook({ id }, { "a.p4": BROKEN });
      expect(commit()).toEqual({ status: 1, said: expect.stringContaining("a.p4:1:14: expected") });
      expect(box.read("a.p4")).toBe(BROKEN);
    });

    test("judges the staged part of a file, and loses none of the rest", () => {
      const { box, commit } = withHook({ id }, { "a.p4": TIDY });
      box.write({ "a.p4": TIDY + MESSY });
      expect([commit().status, box.read("a.p4")]).toEqual([0, TIDY + MESSY]);
      box.git("add", "a.p4");
      box.write({ "a.p4": `${TIDY}${MESSY}// unstaged\n` });
      expect([commit().status, box.read("a.p4")]).toEqual([
        1,
        expect.stringContaining("// unstaged"),
      ]);
    });

    test("keeps its mode under a user's args", () => {
      const source = "{\n    a;\n}\n";
      const { box, commit } = withHook({ id, args: ["--indent-width=2"] }, { "a.p4": source });
      expect([commit().status, box.read("a.p4")]).toEqual([1, rewrites ? "{\n  a;\n}\n" : source]);
    });
  });

  test("the manual's hook for changed lines leaves the old ones", () => {
    const { box, commit } = withHook(
      manualsHooks.find(({ args }) => args),
      { "a.p4": MESSY },
    );
    box.git("commit", "--no-verify", "--message", "old");
    box.write({ "a.p4": `${MESSY}x=1;\n` });
    box.git("add", "a.p4");
    expect([commit().status, box.read("a.p4")]).toEqual([1, `${MESSY}x = 1;\n`]);
    box.git("add", "a.p4");
    expect(commit().status).toBe(0);
  });
});
