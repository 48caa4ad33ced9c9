import { mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { MESSY, TIDY } from "../support/sandbox.js";
import { Workflow } from "../support/workflow.js";

const OLD = { "old.p4": MESSY };
const NEW = { "new.p4": MESSY };
const QUIET = { suggest: "false" };
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}.txt`, `${i}`]));

describe("a pull request", () => {
  test("has its changed files checked, over several pages and in a shallow checkout", async () => {
    const base = { ...OLD, "gone.p4": "a  ;", "from.p4": "b  ;" };
    const head = { ...many(120), ...NEW, "gone.p4": null, "from.p4": null, "to.P4": "b  ;" };
    const workflow = await Workflow.onPullRequest(base, head);
    workflow.box.git("clone", "--depth=1", pathToFileURL(workflow.box.root).href, "../shallow");
    workflow.workspace = workflow.box.path("../shallow");
    expect(await workflow.run(QUIET)).toMatchObject({
      status: 1,
      unformatted: ["new.p4", "to.P4"],
    });
  });

  test("passes if no P4 file changed, and says so", async () => {
    const { status, log } = await (await Workflow.onPullRequest(OLD, many(1))).run();
    expect([status, log.trim()]).toEqual([
      0,
      "No P4 file to check: none changed, or all are ignored.",
    ]);
  });

  test.each([
    ["is truncated", (github) => (github.maxFiles = 1)],
    ["could not be listed", (github) => github.faults.push({ on: /files/, status: 403, body: {} })],
  ])("has all files checked if the list %s", async (reason, spoil) => {
    const workflow = await Workflow.onPullRequest(OLD, { ...many(1), ...NEW });
    spoil(workflow.github);
    const { log, unformatted } = await workflow.run();
    expect(log).toMatch(new RegExp(`Checking all files, because .*${reason}`));
    expect(unformatted).toEqual(["new.p4", "old.p4"]);
  });

  test.each([".p4fmt.json", "sub/.p4fmtignore"])(
    "has all files checked if %s changed",
    async (name) => {
      const { log, unformatted } = await (
        await Workflow.onPullRequest(OLD, { [name]: "{}" })
      ).run();
      expect(log).toContain(`Checking all files, because ${name} changed.`);
      expect(unformatted).toEqual(["old.p4"]);
    },
  );

  test("is annotated by the head's lines when the base has moved them", async () => {
    const middle = TIDY.repeat(8);
    const workflow = await Workflow.onPullRequest(
      { "a.p4": middle },
      { "a.p4": middle + MESSY },
      { "a.p4": `// one\n// two\n${middle}` },
    );
    expect((await workflow.run()).annotations).toMatchObject([{ file: "a.p4", line: "9" }]);
    expect(workflow.github.comments).toMatchObject([{ line: 9 }]);
  });

  test("is held only to its own lines under changed-lines", async () => {
    const workflow = await Workflow.onPullRequest(
      { "a.p4": "a  ;\n" },
      { "a.p4": `a  ;\n${MESSY}` },
    );
    const { annotations, summary } = await workflow.run({ scope: "changed-lines" });
    expect(annotations).toMatchObject([{ line: "2", endLine: "2" }]);
    expect(summary).toContain("p4fmt --write --since origin/main --changed-lines a.p4");
  });
});

describe("pull_request_target", () => {
  async function onBase(head) {
    const workflow = await Workflow.onPullRequest({ "a.p4": TIDY }, head);
    workflow.box.git("checkout", "main");
    workflow.eventName = "pull_request_target";
    return workflow;
  }

  test("reads the head's files and config as data", async () => {
    const config = { "sub/.p4fmt.json": '{"indentWidth": 2}', "sub/b.p4": "{\n  a;\n}\n" };
    const workflow = await onBase({ "a.p4": MESSY, ...NEW, ...config });
    expect((await workflow.run({ fix: "true" })).unformatted).toEqual(["a.p4", "new.p4"]);
    expect(workflow.box.git("status", "--porcelain")).toBe("");
  });

  test("takes the head's tree when the list is truncated", async () => {
    const workflow = await onBase({ ...many(1), ...NEW });
    workflow.github.maxFiles = 1;
    expect((await workflow.run(QUIET)).unformatted).toEqual(["new.p4"]);
  });

  test("fails when the head cannot be read", async () => {
    const workflow = await onBase({ "a.p4": MESSY });
    workflow.github.faults.push({ on: /blobs/, status: 404, body: { message: "Not Found" } });
    const { status, annotations } = await workflow.run();
    expect(annotations[0].message).toContain("cannot read the head's version");
    expect(status).toBe(1);
  });
});

describe("other events", () => {
  const repository = { default_branch: "main" };
  const onTopic = { ref: "refs/heads/topic", repository };
  const ALL = ["first.p4", "new.p4", "old.p4"];
  const BRANCH = ["first.p4", "new.p4"];

  test.each([
    ["push", (before, after) => ({ ...onTopic, before, after }), ["new.p4"]],
    ["push", (_, after) => ({ ...onTopic, before: "0".repeat(40), after, created: true }), BRANCH],
    ["push", (_, after) => ({ ...onTopic, before: "1".repeat(40), after, forced: true }), BRANCH],
    [
      "push",
      (before, after) => ({ ref: "refs/heads/main", repository, before, after, forced: true }),
      ALL,
    ],
    ["merge_group", (base_sha, head_sha) => ({ merge_group: { base_sha, head_sha } }), ["new.p4"]],
    ["schedule", () => ({}), ALL],
  ])("%s, case %#", async (eventName, payloadOf, expected) => {
    const workflow = await Workflow.on(OLD);
    workflow.box.git("checkout", "-b", "topic");
    const payload = payloadOf(workflow.box.commit({ "first.p4": MESSY }), workflow.box.commit(NEW));
    const { log, unformatted } = await Object.assign(workflow, { eventName, payload }).run();
    expect(unformatted).toEqual(expected);
    expect(log.includes("Checking all files, because")).toBe(expected === ALL);
    expect(workflow.github.reviews).toEqual([]);
  });

  test("a comparison of 300 files counts as truncated", async () => {
    const workflow = await Workflow.on(OLD);
    const payload = { before: workflow.box.commit({}), after: workflow.box.commit(many(301)) };
    const { unformatted } = await Object.assign(workflow, { eventName: "push", payload }).run();
    expect(unformatted).toEqual(["old.p4"]);
  });
});

test("a missing checkout, or globs that match nothing, are errors", async () => {
  const workflow = await Workflow.on(OLD);
  const unmatched = await workflow.run({ files: "src/*.p4" });
  expect([unmatched.status, unmatched.commands[0].message]).toEqual([
    1,
    "no file in the checkout matches src/*.p4",
  ]);
  mkdirSync((workflow.workspace = workflow.box.path("../empty")));
  const { status, commands } = await workflow.run();
  expect([status, commands[0].message]).toEqual([1, expect.stringContaining("actions/checkout")]);
});
