// The events whose checkout is the default branch, and whose token can write.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { MESSY, TIDY } from "../support/sandbox.js";
import { ROUTES, Workflow } from "../support/workflow.js";

const PAYLOADS = {
  pull_request_target: (github) => ({ pull_request: github.pullRequest }),
  workflow_run: (github) => ({ workflow_run: github.workflowRun }),
};

async function fromFork(eventName, base, head, later = {}) {
  const workflow = await Workflow.onPullRequest(base, head, later);
  const { box, github } = workflow;
  github.from = "contributor/repo";
  box.git("update-ref", "refs/pull/1/head", "topic");
  return workflow.start(eventName, PAYLOADS[eventName](github), "main");
}

const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`p4/f${i}.p4`, make(i)]));

describe.each(Object.keys(PAYLOADS))("%s", (eventName) => {
  test.each(ROUTES)("reads the head's files and settings as data, through %s", async (route) => {
    const workflow = await fromFork(
      eventName,
      { "a.p4": TIDY, ".p4fmt.json": '{"indentWidth": 2}', ".p4fmtignore": "vendor" },
      { "a.p4": MESSY, "b.p4": "{\n  a;\n}\n", "vendor/c.p4": MESSY },
      { ".p4fmt.json": '{"indentWidth": 8}', ".p4fmtignore": "a.p4", "later.p4": MESSY },
    );
    const { status, log, unformatted } = await workflow.only(route).run({ fix: "true" });
    expect([status, unformatted]).toEqual([1, ["a.p4"]]);
    expect(workflow.github.comments).toMatchObject([{ path: "a.p4", line: 1 }]);
    expect(log).toContain("No file was fixed, because the checkout is not the pull request's head");
    expect(workflow.git("status", "--porcelain")).toBe("");
    expect((await workflow.run({ scope: "all" })).unformatted).toEqual(["a.p4"]);
  });

  test("fails, and does not check the default branch, when the head cannot be read", async () => {
    const workflow = await fromFork(eventName, { "a.p4": TIDY }, { "a.p4": MESSY });
    const { status, log } = await workflow.only("nothing").run();
    expect([status, log]).toEqual([1, expect.stringMatching(/cannot check the changes.*Gone/)]);
  });
});

describe("1,100 changed files", () => {
  const settings = Array.from({ length: 5 }, (_, i) => [
    `p4/d${i}/.p4fmt.json`,
    `{"lineWidth": ${80 + i}}`,
  ]);

  test("cost at most 30 requests, and are never asked for one by one", async () => {
    const workflow = await fromFork(
      "workflow_run",
      { ...Object.fromEntries(settings), ...numbered(1100, (i) => `old${i}  ;\n`) },
      numbered(1100, (i) => `old${i}  ;\n${MESSY}`),
    );
    const { github } = workflow.emptyWorkspace();
    async function runAfresh(route, inputs, faults = []) {
      Object.assign(github, { faults, comments: [], requests: [] });
      const result = await workflow.only(route).run(inputs);
      expect(github.requests.length, route).toBeLessThanOrEqual(30);
      return result;
    }

    for (const route of ROUTES) {
      const { unformatted } = await runAfresh(route, { scope: "changed-lines" });
      expect([unformatted.length, github.comments.length], route).toEqual([1100, 30]);
    }
    const noQueries = { on: /graphql/, status: 404, body: { message: "Gone" } };
    const { status, log } = await runAfresh("the API", {}, [noQueries]);
    expect([status, log]).toEqual([1, expect.stringContaining("too many to ask for one by one")]);
  });
});

test("a file that is not UTF-8 arrives whole through the API", async () => {
  const source = Buffer.from("a  ; // \xe9\n", "latin1");
  const workflow = await fromFork("workflow_run", {}, { "a.p4": source, "b.p4": MESSY });
  const { outputs } = await workflow.only("the API").run();
  expect(readFileSync(outputs["patch-file"], "latin1")).toContain("+a; // \xe9\n");
  expect(workflow.github.requests.filter((request) => request.includes("blobs"))).toHaveLength(1);
});

test.each([0, 2, 4, 5, 6])("a rate limit after %i requests ends the asking", async (remaining) => {
  const workflow = await fromFork(
    "workflow_run",
    {},
    numbered(20, (i) => `a${i}  ;\n`),
  );
  workflow.only("the API").github.remaining = remaining;
  const { status, log } = await workflow.run();
  expect([status, log]).toEqual([1, expect.stringContaining("rate limit was reached")]);
  expect(workflow.github.requests).toHaveLength(remaining + 1);
});

describe("workflow_run", () => {
  const afterCheck = () => fromFork("workflow_run", { "old.p4": MESSY }, { "a.p4": MESSY });

  test("does not take another repository's pull request for the same commit", async () => {
    const workflow = await afterCheck();
    const { github } = workflow;
    const { head } = github.pullRequest;
    github.otherPulls = ["stranger/repo", "contributor/second"].map((full_name, i) => {
      return { ...github.pullRequest, number: 2 + i, head: { ...head, repo: { full_name } } };
    });
    await workflow.run();
    expect(github.comments).toMatchObject([{ path: "a.p4" }]);
  });

  test("has nothing to do once the pull request is closed", async () => {
    const workflow = await afterCheck();
    workflow.github.state = "closed";
    const { status, log, unformatted } = await workflow.run();
    expect(log).toContain("no open pull request");
    expect([status, unformatted, workflow.github.reviews]).toEqual([0, [], []]);
  });

  test("judges the commit of its run, and leaves suggestions to the run of a newer push", async () => {
    const workflow = await afterCheck();
    workflow.pushMeanwhile({ "a.p4": TIDY, "b.p4": MESSY });
    const { log, unformatted } = await workflow.run();
    expect(log).toContain("head has moved on");
    expect([unformatted, workflow.github.reviews]).toEqual([["a.p4"], []]);
  });

  test("says why it posts nothing if the pull request cannot be looked up", async () => {
    const workflow = await afterCheck();
    workflow.github.faults.push({ on: /pulls$/, status: 403, body: { message: "No" } });
    const { log, unformatted } = await workflow.run();
    expect(log).toContain("Suggestions were not posted, because the pull request could not be");
    expect(unformatted).toEqual(["a.p4", "old.p4"]);
  });

  test("takes the base from the payload if only git answers, for a branch of its own", async () => {
    const workflow = await Workflow.onPullRequest({ "old.p4": MESSY }, { "a.p4": MESSY });
    const { github } = workflow;
    const [ours, theirs] = [{ id: 1 }, { id: 2 }];
    // GitHub also lists pull requests that propose the branch to a fork.
    const pull_requests = [
      { number: 7, head: { sha: github.head }, base: { sha: github.head, repo: theirs } },
      { number: 1, head: { sha: github.head }, base: { sha: github.base, repo: ours } },
    ];
    const payload = { repository: ours, workflow_run: { ...github.workflowRun, pull_requests } };
    workflow.start("workflow_run", payload, "main").github.remaining = 0;
    const { log, unformatted } = await workflow.run({ scope: "changed-lines" });
    expect(log).toContain("Suggestions were not posted, because the pull request could not be");
    expect(unformatted).toEqual(["a.p4"]);
  });

  test("checks the workspace after a workflow that no pull request started", async () => {
    const workflow = await afterCheck();
    workflow.payload.workflow_run.event = "push";
    expect((await workflow.run()).unformatted).toEqual(["old.p4"]);
  });
});
