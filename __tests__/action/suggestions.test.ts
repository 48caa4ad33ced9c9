import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { format } from "../../src/format/format.js";
import { program } from "../support/programs.js";
import { MESSY, TIDY } from "../support/sandbox.js";
import { tokensOf } from "../support/tokens.js";
import { WorkflowWithHistory as Workflow, applySuggestions } from "../support/workflow.js";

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
  expect(summary).toContain(
    "1 difference outside the pull request's diff, 1 difference in a file for which GitHub shows no diff",
  );
  expect(workflow.github.reviews[0].body).toContain("GitHub could take only some as suggestions");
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
  expect(comments[0].body).toMatch(
    /^```suggestion\nb;\n```\n<!-- p4fmt:step \w{16} -->\n<!-- p4fmt:v1 \w{16} -->$/,
  );
});

test.each([
  ["only in line ends", { "a.p4": "a;\r\n", ".p4fmt.json": '{"lineEnding": "lf"}' }],
  ["on lines whose encoding", { "a.p4": Buffer.from("a  ; // \xe9\n", "latin1") }],
  ["too long for a comment", { "a.p4": `a  ; // ${"x".repeat(70_000)}\n` }],
  ["across a deleted line", { "old.p4": "control C()\n{\n    apply {}\n}\n" }],
])("the log and the summary say that a difference is %s", async (reason, files) => {
  const old = { "old.p4": "control C()\n// gone\n{\n    apply {}\n}\n" };
  const workflow = await Workflow.onPullRequest("old.p4" in files ? old : {}, files);
  const { log, summary } = await workflow.run();
  for (const text of [log, summary]) {
    expect(text).toContain(`the pull request: 1 difference ${reason}`);
  }
});

describe("the review", () => {
  const faults = (count, fixed = 0) =>
    numbered(count, (i) => `a${i}${i < fixed ? "" : "  "};\nb;\n`);
  const sizes = ({ reviews }) => reviews.map(({ comments }) => comments.length);

  test("has the command and a link to the run, and speaks of a commit and not of its comments", async () => {
    const workflow = await adding(faults(3));
    const { github } = workflow;
    const { summary } = await workflow.run();
    const [{ body }] = github.reviews;
    expect(body).toMatch(
      `In commit ${github.head.slice(0, 7)}, p4fmt found 3 places to format in 1 file.`,
    );
    expect(body).toContain(/```sh\n.*\n```/.exec(summary)[0]);
    expect(body).toContain(`(${github.url}/owner/repo/actions/runs/42)`);
  });

  test("above the limit leads with the command, and is followed only for new lines", async () => {
    const workflow = await adding(faults(300));
    const { github } = workflow;
    await workflow.run();
    expect(github.reviews[0].body).toMatch(/^\*\*To fix all .*\n\n```sh\nnpx /);
    await workflow.push({ "a.p4": faults(300, 3) }).run();
    expect([sizes(github), github.comments.length]).toEqual([[30], 27]);

    await workflow.push({ "a.p4": faults(300, 3) + MESSY }).run();
    expect(github.reviews[1].comments).toMatchObject([{ line: 601 }]);
    await workflow.push({ "a.p4": faults(300, 6) + MESSY }).run();
    expect(sizes(github)).toEqual([30, 1]);
    // Nothing is open any more.
    await workflow.push({ "a.p4": faults(300, 30) + TIDY }).run();
    expect(sizes(github)).toEqual([30, 1, 30]);
  });

  test("is completed once all that is left fits the limit", async () => {
    const workflow = await adding(faults(5));
    await workflow.run({ "max-suggestions": "4" });
    await workflow.push({ "a.p4": faults(5, 1) }).run({ "max-suggestions": "4" });
    expect(sizes(workflow.github)).toEqual([4, 1]);
  });

  test("suggests on changed lines before the old ones around them", async () => {
    const workflow = await Workflow.onPullRequest({ "a.p4": faults(1) }, { "a.p4": faults(2) });
    await workflow.run({ "max-suggestions": "1" });
    expect(workflow.github.comments).toMatchObject([{ line: 3 }]);
  });
});

describe("a refusal is quoted, with a hint only where it can be the cause:", () => {
  const DENIED = "Resource not accessible by integration";
  const FILTERED = "The organization has an IP allow list enabled, and your address is not on it";
  const WRITE = " The workflow needs 'pull-requests: write' under 'permissions'.";

  test.each([
    ["POST", 403, DENIED, WRITE],
    ["POST", 404, "Not Found", WRITE],
    ["POST", 403, FILTERED, ""],
    ["GET", 403, FILTERED, ""],
    ["GET", 404, "Not Found", ""],
    ["GET", 403, DENIED, " The workflow's 'permissions' must include 'pull-requests'."],
  ])("%s %i %s", async (method, status, message, hint) => {
    const workflow = await adding(MESSY);
    workflow.github.faults.push({ on: new RegExp(`^${method} /pulls`), status, body: { message } });
    expect((await workflow.run()).commands[0].message).toBe(
      `Suggestions were not posted: GitHub answered ${status}: ${message}.${hint}`,
    );
  });

  test("a fork, which no permission helps", async () => {
    const workflow = await adding(MESSY);
    workflow.payload.pull_request.head.repo.full_name = "contributor/repo";
    workflow.github.faults.push({ on: /^POST/, status: 403, body: { message: DENIED } });
    expect((await workflow.run()).commands[0].message).toMatch(/only in a workflow_run workflow.$/);
  });
});

describe("a re-run", () => {
  test("posts nothing twice, and keeps to max-suggestions", async () => {
    const workflow = await adding("a  ;\nb;\n".repeat(120));
    await workflow.run({ "max-suggestions": "110" });
    const { log } = await workflow.run({ "max-suggestions": "110" });
    expect(log).toContain("110 suggestions already posted.");
    expect(log).toContain("10 differences beyond the limit of max-suggestions");
    expect([posts(workflow.github).length, workflow.github.comments.length]).toEqual([1, 110]);
  });

  test("removes only our own stale comments that have no reply", async () => {
    const workflow = await adding("a  ;\nb;\nc  ;\n");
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
    ["a reply that is cut off", { cut: "text" }, "but the review was created", 1, 1],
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
    const { status, log, summary } = await workflow.run({ "fail-on-diff": "false" });
    expect(summary.includes("Suggestions were not posted")).toBe(reviews === 0);
    expect(log.split(line), log).toHaveLength(2);
    expect([status, posts(workflow.github).length, workflow.github.reviews.length]).toEqual([
      0,
      attempts,
      reviews,
    ]);
  });

  test("a head that has moved on", async () => {
    const workflow = await adding(MESSY);
    workflow.pushMeanwhile({ "b.txt": "newer" });
    const { status, log } = await workflow.run();
    expect(log).toContain("The pull request's head has moved on");
    expect([status, posts(workflow.github)]).toEqual([1, []]);
  });
});

describe("two steps", () => {
  const old = `a  ;\n${TIDY}`;
  const onTwoLines = () => Workflow.onPullRequest({ "a.p4": old }, { "a.p4": old + MESSY });
  const lines = ({ comments }) => comments.map(({ line }) => line).sort();

  test("with different scopes leave each other's comments, and repeat none", async () => {
    const workflow = await onTwoLines();
    for (const scope of ["changed-lines", "changed-files", "changed-lines", "changed-files"]) {
      await workflow.run({ scope });
    }
    expect(workflow.github.comments).toMatchObject([
      { id: 1, line: 3 },
      { id: 2, line: 1 },
    ]);
  });

  test("with different files or configs do so too", async () => {
    const files = { "a.p4": "{\n  a;\n}\n", "b.p4": TIDY, "two.json": '{"indentWidth": 2}' };
    const workflow = await Workflow.onPullRequest({}, files);
    await workflow.run();
    await workflow.run({ files: "b.p4" });
    await workflow.run({ config: "two.json" });
    expect(workflow.github.comments).toMatchObject([{ id: 1, path: "a.p4" }]);
  });

  test("of which one fixes the workspace keep the comments that the head still needs", async () => {
    const workflow = await onTwoLines();
    await workflow.run();
    workflow.github.comments[0].line = null;
    await workflow.run({ fix: "true" });
    expect(lines(workflow.github)).toEqual([1]);
  });

  test("know a released comment that names its step, and remove it when it is stale", async () => {
    const workflow = await adding("a  ;\n");
    const { github } = workflow;
    const marker = "<!-- p4fmt:step 159af200b2d963f7 -->\n<!-- p4fmt:v1 570c0db4c22668c2 -->";
    github.addComment({ path: "a.p4", line: 1, body: `\`\`\`suggestion\na;\n\`\`\`\n${marker}` });
    await workflow.run();
    expect([lines(github), github.reviews]).toEqual([[1], []]);
    await workflow.push({ "a.p4": TIDY }).run();
    expect(github.comments).toEqual([]);
  });

  test("know released comments that name no step, and remove them only when they are stale", async () => {
    const workflow = await onTwoLines();
    const { github } = workflow;
    const released = (line, text, fingerprint) => {
      const body = `\`\`\`suggestion\n${text}\`\`\`\n<!-- p4fmt:v1 ${fingerprint} -->`;
      github.addComment({ path: "a.p4", line, body });
    };
    released(1, "a;\n", "570c0db4c22668c2");
    released(2, "outdated;\n", "0123456789abcdef");
    released(3, TIDY, "c1d52d8fe76d29c6");
    await workflow.run({ scope: "changed-lines" });
    expect(lines(github)).toEqual([1, 3]);
    await workflow.run();
    expect([lines(github), github.reviews]).toEqual([[1, 3], []]);
    await workflow.push({ "a.p4": `a;\n${TIDY}${TIDY}` }).run();
    expect(github.comments).toEqual([]);
  });
});

test("comments stay while a broken config hides whether they are stale", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY, "b.p4": MESSY });
  await workflow.run();
  const { annotations } = await workflow.push({ ".p4fmt.json": "{" }).run();
  expect(annotations).toMatchObject([{ file: ".p4fmt.json" }]);
  expect(workflow.github.comments).toHaveLength(2);
});

test.each([
  ["connection", /comments$/],
  ["text", /comments$/],
  ["text", /files$/],
])("a list whose %s is cut off is a failure, not an empty list: %s", async (cut, on) => {
  const workflow = await adding(MESSY);
  await workflow.run();
  workflow.github.faults.push({ on, cut });
  const { status, log } = await workflow.run();
  expect(log).toContain("Suggestions were not posted: GitHub's reply was cut off.");
  expect([status, workflow.github.comments.map(({ id }) => id)]).toEqual([1, [1]]);
});

test.each(["before", "during"])(
  "a pull request closed %s the run is left as it is",
  async (when) => {
    const workflow = await adding(MESSY);
    await workflow.run();
    if (when === "before") workflow.github.state = "closed";
    workflow.push({ "a.p4": "b  ;\n" }).github.state = "closed";
    const { status, log } = await workflow.run();
    expect(log).toContain("The pull request is closed, so no suggestions were posted.");
    expect([status, workflow.github.comments.map(({ id }) => id)]).toEqual([1, [1]]);
  },
);
