// Which files and lines each event has checked, whichever way the commits arrive.

import { describe, expect, test } from "vitest";
import { quickGit } from "../support/github-repository.js";
import { MESSY, TIDY } from "../support/sandbox.js";
import { ROUTES, Workflow } from "../support/workflow.js";

const LEGACY = "a  ;\nb  ;\nc  ;\n";
const OLD = { "old.p4": LEGACY, "edited.p4": LEGACY };
const EDIT = { "edited.p4": LEGACY + MESSY };
const QUIET = { suggest: "false" };
const FIX_LINES = { ...QUIET, scope: "changed-lines", fix: "true" };
const NO_COMMIT = "0".repeat(40);
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}.txt`, ""]));

async function expectOnlyTheEditFixed(workflow) {
  expect(await workflow.run(FIX_LINES)).toMatchObject({ status: 0, unformatted: ["edited.p4"] });
  expect(workflow.read("edited.p4")).toBe(LEGACY + TIDY);
  expect(workflow.git("status", "--porcelain")).toBe(" M edited.p4\n");
}

describe.each(ROUTES)("through %s", (route) => {
  test("a pull request has its own files checked", async () => {
    const base = { ...OLD, "gone.p4": "x  ;", "from.p4": "y  ;" };
    const head = { "new.p4": MESSY, "gone.p4": null, "from.p4": null, "to.P4": "y  ;" };
    const workflow = await Workflow.onPullRequest(base, head, { "later.p4": MESSY });
    expect(await workflow.only(route).run(QUIET)).toMatchObject({
      status: 1,
      unformatted: ["new.p4", "to.P4"],
    });
  });

  test("a second push does not widen changed-lines", async () => {
    const workflow = await Workflow.onPullRequest(OLD, EDIT);
    workflow.pushMeanwhile({ "old.p4": MESSY + LEGACY, "edited.p4": MESSY });
    await expectOnlyTheEditFixed(workflow.only(route));
  });

  test("a renamed file is held only to the lines that changed", async () => {
    const old = `${LEGACY}// a comment that makes up most of this file\n`;
    const workflow = await Workflow.onPullRequest(
      { "a.p4": old, "b.p4": LEGACY },
      { "a.p4": null, "b.p4": null, "src/x.p4": old + MESSY, "src/y.p4": LEGACY },
    );
    const { annotations } = await workflow.only(route).run({ ...QUIET, scope: "changed-lines" });
    expect(annotations).toMatchObject([{ file: "src/x.p4", line: "5", endLine: "5" }]);
  });

  test("what the head has merged is not its own, even if the payload's base is older", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY }, { "theirs.p4": MESSY });
    const { box, github } = workflow;
    github.base = box.git("rev-parse", "main~").trim();
    workflow.only(route).push({}, () => box.git("merge", "--no-edit", "main"));
    expect((await workflow.run(QUIET)).unformatted).toEqual(["a.p4"]);
    expect((await workflow.checkOut("topic").run(QUIET)).unformatted).toEqual(["a.p4"]);
  });

  test("the payload's base counts once its branch has taken the head in, or is gone", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
    workflow.only(route).emptyWorkspace();
    for (const change of [
      ["--force", "main"],
      ["-D", "main"],
    ]) {
      workflow.box.git("branch", ...change);
      expect((await workflow.run(QUIET)).unformatted).toEqual(["a.p4"]);
    }
  });

  const onTopic = { ref: "refs/heads/topic" };
  test.each([
    ["a push", "push", (before, after) => ({ ...onTopic, before, after })],
    [
      "a new branch",
      "push",
      (_, after) => ({ ...onTopic, before: NO_COMMIT, after, created: true }),
    ],
    [
      "a force push",
      "push",
      (_, after) => ({ ...onTopic, before: "1".repeat(40), after, forced: true }),
    ],
    [
      "a merge group",
      "merge_group",
      (base_sha, head_sha) => ({ merge_group: { base_sha, head_sha } }),
    ],
  ])("%s of over 300 files does not widen changed-lines", async (_, eventName, payloadOf) => {
    const workflow = await Workflow.onPullRequest(OLD, EDIT, { "old.p4": MESSY });
    const before = workflow.box.git("rev-parse", "main~").trim();
    workflow.pushMeanwhile(many(301));
    workflow.start(eventName, payloadOf(before, workflow.github.head), "topic");
    await expectOnlyTheEditFixed(workflow.only(route));
  });

  test("a new branch without commits of its own has nothing to check", async () => {
    const workflow = await Workflow.on(OLD);
    const payload = {
      ...onTopic,
      before: NO_COMMIT,
      after: workflow.box.commit({}),
      created: true,
    };
    workflow.start("push", payload, "main").only(route);
    expect(await workflow.run(FIX_LINES)).toMatchObject({ status: 0, unformatted: [] });
  });
});

test("git finds a merge base that lies far back", async () => {
  const workflow = await Workflow.onPullRequest(OLD, EDIT);
  const { box, github } = workflow;
  box.git("checkout", "main");
  quickGit(box, Array(60).fill(["commit", "--allow-empty", "--message", "later"]));
  github.base = box.commit({ "old.p4": MESSY });
  await expectOnlyTheEditFixed(workflow.push({}).only("git"));
});

test("git also serves a server that sends only whole commits", async () => {
  const workflow = await Workflow.onPullRequest(OLD, EDIT);
  workflow.box.git("config", "uploadpack.allowFilter", "false");
  await expectOnlyTheEditFixed(workflow.only("git"));
});

describe("a pull request", () => {
  test("passes if no P4 file changed, and says so", async () => {
    const { status, log } = await (await Workflow.onPullRequest(OLD, many(1))).run();
    expect([status, log.trim()]).toEqual([
      0,
      "No P4 file to check: none changed, or all are ignored.",
    ]);
  });

  test.each([".p4fmt.json", "sub/.p4fmtignore"])(
    "has all files checked if %s changed, but not under changed-lines",
    async (name) => {
      const workflow = await Workflow.onPullRequest(OLD, { [name]: "{}" });
      const { log, unformatted } = await workflow.run();
      expect(log).toContain(`Checking all files, because ${name} changed.`);
      expect(unformatted).toEqual(["edited.p4", "old.p4"]);
      expect((await workflow.run(FIX_LINES)).unformatted).toEqual([]);
    },
  );

  test("is widened only by settings that reach the working directory", async () => {
    const workflow = await Workflow.onPullRequest({ "p4/a.p4": LEGACY }, { "b/.p4fmt.json": "{}" });
    const inputs = { ...QUIET, "working-directory": "p4", fix: "true" };
    expect((await workflow.run(inputs)).unformatted).toEqual([]);
    const { unformatted } = await workflow.push({ ".p4fmt.json": "{}" }).run(inputs);
    expect(unformatted).toEqual(["p4/a.p4"]);
  });

  test("is annotated, suggested on and patched by the head's lines", async () => {
    const middle = TIDY.repeat(8);
    const workflow = await Workflow.onPullRequest(
      { "a.p4": middle },
      { "a.p4": middle + MESSY },
      { "a.p4": `// one\n// two\n${middle}` },
    );
    const { annotations, outputs } = await workflow.run();
    expect(annotations).toMatchObject([{ file: "a.p4", line: "9" }]);
    expect(workflow.github.comments).toMatchObject([{ line: 9 }]);
    workflow.checkOut("topic").git("apply", outputs["patch-file"]);
    expect(workflow.read("a.p4")).toBe(middle + TIDY);
  });
});

describe("when the changes cannot be had", () => {
  const pushed = async (payloadOf) => {
    const workflow = await Workflow.on(OLD);
    const [before, after] = [workflow.box.commit({}), workflow.box.commit(EDIT)];
    return workflow.start("push", { ref: "refs/heads/main", ...payloadOf(before), after }, "main");
  };
  const pullRequest = () => Workflow.onPullRequest(OLD, EDIT);

  describe.each([
    [
      "an outage on a pull request",
      /503.*404: Gone/,
      async () => (await pullRequest()).only("nothing"),
    ],
    [
      "an outage on a push",
      /503.*404: Gone/,
      async () => (await pushed((before) => ({ before }))).only("nothing"),
    ],
    [
      "a force push to the default branch",
      /a force push/,
      () => pushed((before) => ({ before, forced: true })),
    ],
    [
      "a base that is gone",
      /1111111 could not be read/,
      () => pushed(() => ({ before: "1".repeat(40) })),
    ],
    [
      "a truncated tree",
      /truncated/,
      async () => {
        const workflow = await pullRequest();
        workflow.github.isTreeTruncated = true;
        return workflow.only("the API");
      },
    ],
  ])("after %s", (_, cause, prepare) => {
    test("changed-files checks everything, changed-lines fails, and neither writes", async () => {
      const workflow = await prepare();
      const byFile = await workflow.run({ fix: "true" });
      expect(byFile).toMatchObject({ status: 1, unformatted: ["edited.p4", "old.p4"] });
      expect(/Checking all files, because (.*)/.exec(byFile.log)[1]).toMatch(cause);
      expect(byFile.summary).toContain(
        "No file was fixed, because the changed files are not known",
      );

      const byLine = await workflow.run({ ...FIX_LINES, "fail-on-diff": "false" });
      expect([byLine.status, byLine.annotations]).toEqual([1, []]);
      expect(/cannot tell which lines changed(.*)/.exec(byLine.log)[1]).toMatch(cause);
      expect(workflow.git("status", "--porcelain")).toBe("");
    });
  });
});

test("a tag that changes nothing has all files checked, and none fixed", async () => {
  const workflow = await Workflow.on(OLD);
  const id = workflow.box.commit({});
  const tag = {
    ref: "refs/tags/v1",
    before: NO_COMMIT,
    after: "2".repeat(40),
    head_commit: { id },
  };
  const { status, unformatted } = await workflow.start("push", tag, "main").run({ fix: "true" });
  expect([status, unformatted]).toEqual([1, ["edited.p4", "old.p4"]]);
  expect(workflow.git("status", "--porcelain")).toBe("");
});

test.each([
  [{}, "the event 'push' names no commits to compare"],
  [{ after: NO_COMMIT }, "the push deleted its branch"],
])("a push with the payload %j has all files checked, because %s", async (payload, why) => {
  const workflow = await Workflow.on(OLD);
  const { log } = await Object.assign(workflow, { eventName: "push", payload }).run();
  expect(log).toContain(`Checking all files, because ${why}.`);
});

describe("a manual run", () => {
  test("checks and fixes the workspace without asking GitHub", async () => {
    const workflow = await Workflow.on({ "a.p4": MESSY });
    workflow.only("nothing").write("generated.p4", MESSY);
    const { status, log, unformatted } = await workflow.run({ fix: "true" });
    expect(log).toContain("Checking all files, because the event 'workflow_dispatch' names no");
    expect([status, unformatted]).toEqual([0, ["a.p4", "generated.p4"]]);
    expect([workflow.read("a.p4"), workflow.github.requests]).toEqual([TIDY, []]);
  });

  test("fixes nothing under changed-lines", async () => {
    const workflow = await Workflow.on({ "a.p4": MESSY });
    expect(await workflow.run(FIX_LINES)).toMatchObject({ status: 1, unformatted: ["a.p4"] });
    expect(workflow.read("a.p4")).toBe(MESSY);
  });
});

test("scope: all sees the head and what an earlier step wrote, but not the base's later files", async () => {
  const workflow = await Workflow.onPullRequest(
    { "old.p4": MESSY, "regenerated.p4": TIDY, ".gitignore": "build/" },
    { "hidden.p4": MESSY },
    { "later.p4": MESSY },
  );
  for (const name of ["generated.p4", "regenerated.p4", "build/a.p4"]) workflow.write(name, MESSY);
  workflow.write("hidden.p4", TIDY);
  const { unformatted } = await workflow.run({ scope: "all" });
  expect(unformatted).toEqual(["generated.p4", "hidden.p4", "old.p4", "regenerated.p4"]);
  expect(workflow.github.comments).toMatchObject([{ path: "hidden.p4" }]);
  const named = await workflow.run({ scope: "all", files: "build", fix: "true" });
  expect([named.unformatted, workflow.read("build/a.p4")]).toEqual([["build/a.p4"], TIDY]);
});

describe("fix", () => {
  test("rewrites the workspace, passes and suggests nothing", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
    expect(await workflow.run({ fix: "true" })).toMatchObject({ status: 0, unformatted: ["a.p4"] });
    expect([workflow.read("a.p4"), workflow.github.reviews]).toEqual([TIDY, []]);
  });

  test.each([
    ["messy", LEGACY],
    ["formatted", "a;\nb;\nc;\n"],
  ])("leaves the base's lines in the trial merge of a %s file", async (_, old) => {
    const workflow = await Workflow.onPullRequest(
      { "a.p4": old },
      { "a.p4": old + MESSY },
      { "a.p4": `x  ;\n${old}` },
    );
    expect((await workflow.run(FIX_LINES)).status).toBe(0);
    expect(workflow.read("a.p4")).toBe(`x  ;\n${old}${TIDY}`);
  });

  test("does not pass by formatting some other commit's text", async () => {
    const workflow = await Workflow.onPullRequest(OLD, { ...EDIT, "new.p4": MESSY });
    const { status, log } = await workflow.checkOut("main").run({ ...QUIET, fix: "true" });
    expect(log).toContain("edited.p4 was not fixed, because the checkout has another version");
    expect(log).toContain("new.p4 was not fixed, because the checkout does not have it");
    expect([status, workflow.git("status", "--porcelain")]).toEqual([1, ""]);
  });
});
