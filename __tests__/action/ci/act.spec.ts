// The manual's workflows, read by a runner that we did not write.

import { writeSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SAMPLE_WORKFLOWS } from "../../support/manual.js";
import { MESSY, TIDY, messy } from "../../support/sandbox.js";
import { Workflow } from "../../support/workflow.js";
import { act, hasOnlyLoopback } from "./act.js";

if (!hasOnlyLoopback) {
  writeSync(2, "Skipped the tests under act, which need a network with nothing but loopback.\n");
}

const pullRequest = (text = MESSY) => Workflow.onPullRequest(messy("old.p4"), { "a.p4": text });

function fromFork(workflow) {
  workflow.github.from = "contributor/repo";
  workflow.payload.pull_request = workflow.github.pullRequest;
  return workflow;
}

async function expectResult(workflow, text, result) {
  const run = await act(workflow, text);
  expect([run.result, run.status], run.log).toEqual([result, result === "failure" ? 1 : 0]);
  return run;
}

async function checksAndSuggests([text]) {
  const workflow = await pullRequest();
  const { annotations, summary } = await expectResult(workflow, text, "failure");
  expect(annotations).toMatchObject([{ level: "error", file: "a.p4", line: "1" }]);
  expect(summary).toContain('"github:OWNER/p4fmt-action#v1" --write a.p4');
  expect(workflow.github.comments).toMatchObject([{ path: "a.p4", line: 1 }]);
  expect(workflow.github.reviews[0].body).toContain("/owner/repo/actions/runs/1)");
  await expectResult(workflow.push({ "a.p4": TIDY }), text, "success");
  expect(workflow.github.comments).toEqual([]);
}

/** By the heading above the workflows. */
const SCENARIOS = {
  "Use it": checksAndSuggests,
  "Check and suggest, without forks": checksAndSuggests,

  async "Check and suggest, on forks too"([check, suggest]) {
    const workflow = fromFork(await pullRequest());
    const { box, github } = workflow;
    expect((await expectResult(workflow, check, "failure")).annotations).toHaveLength(1);
    expect(github.requests).toEqual([]);

    box.git("checkout", "main");
    const after = (event) => ({ workflow_run: { ...github.workflowRun, event } });
    await expectResult(workflow.start("workflow_run", after("push"), "main"), suggest, undefined);
    await expectResult(
      workflow.start("workflow_run", after("pull_request"), "main"),
      suggest,
      "success",
    );
    expect(github.comments).toMatchObject([{ path: "a.p4", line: 1 }]);

    const push = { ref: "refs/heads/main", before: github.base, after: box.commit(messy("b.p4")) };
    const pushed = await expectResult(workflow.start("push", push, "main"), check, "failure");
    expect(pushed.annotations).toMatchObject([{ file: "b.p4" }]);
  },

  async "Upload the patch"([text]) {
    const workflow = await pullRequest();
    const { handedIn } = await expectResult(workflow, text, "failure");
    expect(handedIn).toEqual({ "p4fmt-patch": expect.stringContaining(`-${MESSY}+${TIDY}`) });
    expect((await expectResult(workflow.push({ "a.p4": TIDY }), text, "success")).handedIn).toEqual(
      {},
    );
  },

  async "Let autofix.ci commit the fixes"([text]) {
    const { handedIn } = await expectResult(await pullRequest(), text, "success");
    expect(handedIn).toEqual({ autofix: expect.stringContaining(`-${MESSY}+${TIDY}`) });
  },

  async "Commit the fixes yourself"([text]) {
    const workflow = await pullRequest();
    await expectResult(workflow, text, "success");
    expect(workflow.box.git("show", "topic:a.p4")).toBe(TIDY);
    // With nothing to commit, the last step would fail if it ran.
    await expectResult(workflow.push({}), text, "success");
    await expectResult(fromFork(workflow), text, undefined);
  },

  async "Choosing files"([text]) {
    const files = messy("top.p4", "p4src/a.p4", "p4src/vendor/b.p4", "include/c.p4inc");
    const { annotations } = await expectResult(
      await Workflow.onPullRequest({}, files),
      text,
      "failure",
    );
    expect(annotations.map(({ file }) => file)).toEqual(["include/c.p4inc", "p4src/a.p4"]);
  },
};

describe.runIf(hasOnlyLoopback)("under act", () => {
  test.each([...new Set(SAMPLE_WORKFLOWS.map(({ heading }) => heading))])("%s", async (heading) => {
    const texts = SAMPLE_WORKFLOWS.filter((each) => each.heading === heading).map(
      ({ text }) => text,
    );
    expect(SCENARIOS, "each workflow of the manual needs a scenario").toHaveProperty([heading]);
    await SCENARIOS[heading](texts);
  });
});
