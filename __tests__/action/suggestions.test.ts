import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format } from "../../src/format/format.js";
import { program } from "../support/programs.js";
import { MESSY, TIDY } from "../support/sandbox.js";
import { tokensOf } from "../support/tokens.js";
import { Workflow, applySuggestions } from "../support/workflow.js";

const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");
const tidyLines = (count) => numbered(count, (i) => `const bit C${i} = 0;\n`);
const adding = (text) => Workflow.onPullRequest({}, { "a.p4": text });
const posts = (github) => github.requests.filter((request) => request.startsWith("POST"));

test.each([
  ["a changed line", TIDY + MESSY + TIDY],
  ["split and joined lines", "control C()\n{apply{}}\n"],
  ["a missing final newline", TIDY.trim()],
  ["blank lines to delete", `\n\n${TIDY}\n\n\n${TIDY}\n`],
  ["spaces on a blank line", `${TIDY}  \n${TIDY}`],
  ["a fence in a comment", "a  ; // ```\n"],
])("the suggestions for %s give the formatted text", async (_, source) => {
  const workflow = await adding(source);
  await workflow.run();
  expect(workflow.github.reviews).toHaveLength(1);
  expect(applySuggestions(source, workflow.github.comments)).toBe(format(source).text);
});

test("any subset of the suggestions keeps the tokens, and all give the formatted text", async () => {
  const sources = fc.sample(program, { seed: 6, numRuns: 25 }).map(({ source }) => `${source}\n`);
  const files = Object.fromEntries(sources.map((source, i) => [`f${i}.p4`, source]));
  const workflow = await Workflow.onPullRequest({}, files);
  await workflow.run({ "max-suggestions": "1000" });
  const commentsOn = (i) => workflow.github.comments.filter(({ path }) => path === `f${i}.p4`);
  sources.forEach((source, i) => {
    expect(applySuggestions(source, commentsOn(i))).toBe(format(source).text);
    const property = fc.property(fc.subarray(commentsOn(i)), (accepted) => {
      expect(tokensOf(applySuggestions(source, accepted))).toEqual(tokensOf(source));
    });
    fc.assert(property, { seed: 6, numRuns: 30 });
  });
});

test("what lies outside the diff, or has no patch, is counted and not suggested", async () => {
  const old = MESSY + tidyLines(9);
  const workflow = await Workflow.onPullRequest(
    { "a.p4": old },
    { "a.p4": old + MESSY, "big.p4": MESSY },
  );
  workflow.github.withoutPatch = ["big.p4"];
  const { summary, unformatted } = await workflow.run();
  expect(workflow.github.comments).toMatchObject([{ path: "a.p4", line: 11 }]);
  expect(summary).toContain("1 change suggested; 2 could not be suggested");
  expect(unformatted).toEqual(["a.p4", "big.p4"]);
});

test("no suggestion spans a deleted line, or holds a carriage return", async () => {
  const workflow = await Workflow.onPullRequest(
    { "a.p4": "a  ;\r\ngone;\r\nb  ;\r\n" },
    { "a.p4": "a  ;\r\nb  ;\r\n" },
  );
  await workflow.run();
  const { comments } = workflow.github;
  expect(comments.map(({ start_line, line }) => [start_line, line])).toEqual([
    [undefined, 2],
    [undefined, 1],
  ]);
  expect(comments[0].body).toMatch(/^```suggestion\nb;\n```\n<!-- p4fmt:v1 [0-9a-f]{16} -->$/);
});

describe("a re-run", () => {
  test("posts nothing twice, and keeps to max-suggestions", async () => {
    const workflow = await adding((MESSY + TIDY).repeat(120));
    await workflow.run({ "max-suggestions": "110" });
    const { log } = await workflow.run({ "max-suggestions": "110" });
    expect(log).toContain("110 suggestions already posted.");
    expect([posts(workflow.github).length, workflow.github.comments.length]).toEqual([1, 110]);
  });

  test("removes only our own stale comments that have no reply", async () => {
    const workflow = await adding(MESSY + TIDY + MESSY);
    const { github } = workflow;
    await workflow.run();
    const [answered, unanswered] = github.comments;
    github.addComment({ path: "a.p4", body: "why?", in_reply_to_id: answered.id }, "reviewer");
    github.addComment(unanswered, "reviewer");
    github.addComment({ path: "a.p4", line: 1, body: "from another Action" });
    workflow.push({ "a.p4": TIDY });
    const before = github.comments;
    expect((await workflow.run()).status).toBe(0);
    expect(github.comments).toEqual(before.filter(({ id }) => id !== unanswered.id));
  });

  test("knows a comment that has moved, and replaces one that is outdated", async () => {
    const workflow = await adding(MESSY);
    const { github } = workflow;
    await workflow.run();
    workflow.push({ "a.p4": TIDY + MESSY });
    github.comments[0].line = 2;
    await workflow.run();
    expect(github.reviews).toHaveLength(1);
    github.comments[0].line = null;
    await workflow.run();
    expect(github.comments).toMatchObject([{ id: 2, line: 2 }]);
  });
});

describe("a fault gives one line and no duplicate, and formatting decides the result", () => {
  const limited = { status: 403, body: { message: "You have exceeded a secondary rate limit" } };
  const gateway = { status: 502, body: { message: "Bad Gateway" } };

  test.each([
    [
      "a read-only token",
      { status: 403, body: { message: "Resource not accessible by integration" } },
      "needs 'pull-requests: write'",
      1,
      0,
    ],
    [
      "a 422",
      {
        status: 422,
        body: { message: "Unprocessable Entity", errors: ["Line could not be resolved"] },
      },
      "Line could not be resolved",
      1,
      0,
    ],
    [
      "a 502 after the review was made",
      { ...gateway, afterEffect: true },
      "but the review was created",
      1,
      1,
    ],
    ["a 502 each time", gateway, "GitHub answered 502", 2, 0],
    [
      "a short rate limit",
      { ...limited, headers: { "retry-after": "1" }, times: 1 },
      "waiting 1 s",
      2,
      1,
    ],
    [
      "a long rate limit",
      { ...limited, headers: { "retry-after": "3600" } },
      "rate limit was reached (403)",
      1,
      0,
    ],
  ])("%s", async (_, fault, line, attempts, reviews) => {
    const workflow = await adding(MESSY);
    workflow.github.faults.push({ on: /^POST/, ...fault });
    const { status, log } = await workflow.run({ "fail-on-diff": "false" });
    expect(log.split(line), log).toHaveLength(2);
    expect([status, posts(workflow.github).length, workflow.github.reviews.length]).toEqual([
      0,
      attempts,
      reviews,
    ]);
  });

  test("a head that has moved on", async () => {
    const workflow = await adding(MESSY);
    workflow.github.head = workflow.box.commit({ "b.txt": "newer" });
    const { status, log } = await workflow.run();
    expect(log).toContain("The pull request's head has moved on");
    expect([status, posts(workflow.github)]).toEqual([1, []]);
  });
});
