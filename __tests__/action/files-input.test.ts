import { expect, test } from "vitest";
import { MESSY, TIDY } from "../support/sandbox.js";
import { WorkflowWithHistory as Workflow } from "../support/workflow.js";

const NAMES = ["src/a.p4", "src/b.p4inc", "top.p4", "vendor/c.p4", "vendor/ours.p4"];
const FILES = {
  ...Object.fromEntries(NAMES.map((name) => [name, MESSY])),
  "src/tool.py": "x  =  1;\n",
  "README.md": MESSY,
};

test.each([
  ["!vendor/**/*.p4\n**/*.p4", ["src/a.p4", "top.p4"]],
  ["**/*.p4\n!vendor", ["src/a.p4", "top.p4"]],
  ["!vendor", ["src/a.p4", "top.p4"]],
  ["src", ["src/a.p4"]],
  ["./src/", ["src/a.p4"]],
  ["src/**", ["src/a.p4"]],
  ["src/*.p4inc\n*.p4", ["src/b.p4inc", "top.p4"]],
  ["**/*.p4\n!vendor\nvendor/ours.p4", ["src/a.p4", "top.p4", "vendor/ours.p4"]],
  ["!vendor\nvendor/ours.p4", ["vendor/ours.p4"]],
])("%j admits %j, and fix touches nothing else", async (files, expected) => {
  const workflow = await Workflow.onPullRequest({}, FILES);
  for (const eventName of ["pull_request", "workflow_dispatch"]) {
    Object.assign(workflow, { eventName }).git("checkout", ".");
    const { status, unformatted } = await workflow.run({ files, fix: "true" });
    expect([status, unformatted]).toEqual([0, expected]);
    expect(workflow.git("diff", "--name-only").trim().split("\n")).toEqual(expected);
  }
});

test("the default and a folder take the extensions that the config lists", async () => {
  const workflow = await Workflow.onPullRequest(
    { ".p4fmt.json": '{"extensions": [".p4inc"]}' },
    { "src/b.p4inc": MESSY },
  );
  for (const inputs of [{}, { files: "src" }]) {
    expect((await workflow.run(inputs)).unformatted).toEqual(["src/b.p4inc"]);
  }
});

test("a pattern that names another language's files is an error, and leaves them alone", async () => {
  const workflow = await Workflow.onPullRequest({}, FILES);
  const { status, annotations } = await workflow.run({ files: "**/*.py", fix: "true" });
  expect([status, annotations[0].message]).toEqual([1, expect.stringContaining("left alone")]);
  expect(workflow.git("status", "--porcelain")).toBe("");
});

test.each(["pull_request", "workflow_dispatch"])(
  "a value that matches no file at all is an error on %s",
  async (eventName) => {
    const workflow = Object.assign(await Workflow.onPullRequest(FILES, {}), { eventName });
    for (const files of ["src/*.p4 vendor/*.p4", "src,vendor", "lib"]) {
      const { status, commands } = await workflow.run({ files });
      expect([status, commands.length]).toEqual([1, 1]);
      expect(commands[0].message).toMatch(/matches .*patterns go one to a line/);
    }
  },
);

test("it is enough that a file matches which is unchanged, ignored, removed or newer", async () => {
  const workflow = await Workflow.onPullRequest(
    { "same.p4": MESSY, "gone.p4": TIDY, ".p4fmtignore": "ignored.p4" },
    { "gone.p4": null, "ignored.p4": MESSY },
    { "newer.p4": MESSY },
  );
  for (const files of ["same.p4", "ignored.p4", "gone.p4", "newer.p4"]) {
    expect(await workflow.run({ files })).toMatchObject({ status: 0, unformatted: [] });
  }
});

test("with the default, a repository without P4 files fails only a check of all files", async () => {
  const workflow = await Workflow.onPullRequest({}, { "README.md": "" });
  expect((await workflow.run()).status).toBe(0);
  expect((await workflow.run({ scope: "all" })).log).toContain("no file in the checkout matches");
});
