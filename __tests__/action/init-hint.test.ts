import { expect, test } from "vitest";
import { Workflow } from "../support/workflow.js";

const BY_TWO = "action a() {\n  x = 1;\n}\n";

test.each([
  ["once without a config", {}, 1],
  ["not at all with one", { ".p4fmt.json": "{}" }, 0],
])("the summary of code that is indented by two mentions --init %s", async (_, more, times) => {
  const workflow = await Workflow.on({ "a.p4": BY_TWO, "b.p4": BY_TWO, ...more });
  const { status, summary } = await workflow.run({ scope: "all" });
  expect([status, summary.split("`p4fmt --init`").length - 1]).toEqual([1, times]);
});
