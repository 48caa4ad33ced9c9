import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { SAMPLE_WORKFLOWS } from "../support/manual.js";
import { ROOT } from "../support/sandbox.js";
import { Workflow } from "../support/workflow.js";

const PAGE = readFileSync(join(ROOT, "docs/action.md"), "utf8");

test.each(SAMPLE_WORKFLOWS)(
  "the workflow under $heading has the permissions it needs",
  ({ text }) => {
    const { permissions, jobs } = parse(text);
    const step = jobs.p4fmt.steps.find(({ uses }) => uses?.startsWith("OWNER/"));
    expect(permissions).toEqual({
      contents: text.includes("git push") ? "write" : "read",
      ...(step.with?.suggest !== false && { "pull-requests": "write" }),
    });
  },
);

test("the manual's pair of workflows fails a fork's pull request, and posts the sample suggestion", async () => {
  const [check, suggest] = [...PAGE.matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) =>
    parse(text),
  );
  expect(suggest.on.workflow_run.workflows).toEqual([check.name]);
  const inputsOf = ({ jobs }) =>
    Object.fromEntries(Object.entries(jobs.p4fmt.steps.at(-1).with).map(([k, v]) => [k, `${v}`]));

  const line = /For the line `(.*?)`/.exec(PAGE)[1];
  const workflow = await Workflow.onPullRequest({}, { "a.p4": `${line}\n` });
  const { github } = workflow;
  github.from = "contributor/repo";
  expect([(await workflow.run(inputsOf(check))).status, github.requests]).toEqual([1, []]);

  workflow.start("workflow_run", { workflow_run: github.workflowRun }, "main").emptyWorkspace();
  expect((await workflow.run(inputsOf(suggest))).status).toBe(0);
  expect(github.comments).toMatchObject([{ body: /^````markdown\n([^]*?)\n````$/m.exec(PAGE)[1] }]);
});
