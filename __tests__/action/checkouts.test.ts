// The result depends on the head commit, and not on how or whether it was checked out.

import { readFileSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { GIT_TOKEN, TOKEN } from "../support/github-server.js";
import { MESSY, Sandbox, TIDY } from "../support/sandbox.js";
import { isWindows } from "../support/tools.js";
import { ROUTES, Workflow } from "../support/workflow.js";

const QUIET = { suggest: "false" };
const MERGE = "refs/pull/1/merge";
const TWO_SPACES = { config: '{"indentWidth": 2}', source: "{\n  a;\n}\n" };
const crlf = (text) => text.replaceAll("\n", "\r\n");

describe.each(ROUTES)("through %s", (route) => {
  test.each(["pull_request", "workflow_dispatch"])(
    "a sparse checkout hides no config or ignore file on %s",
    async (eventName) => {
      const workflow = await Workflow.onPullRequest(
        { ".p4fmt.json": TWO_SPACES.config, ".p4fmtignore": "vendor" },
        { "a.p4": TWO_SPACES.source, "b.p4": MESSY, "vendor/c.p4": MESSY },
      );
      workflow.only(route).checkOut(MERGE, { sparse: ["*.p4"] }).eventName = eventName;
      expect((await workflow.run(QUIET)).unformatted).toEqual(["b.p4"]);
    },
  );

  test("no checkout is needed", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY, "p4/b.p4": MESSY });
    workflow.only(route).emptyWorkspace();
    const { unformatted } = await workflow.run({ "working-directory": "p4" });
    expect([unformatted, workflow.github.comments.length]).toEqual([["p4/b.p4"], 1]);
  });

  test.skipIf(isWindows)("links, submodules and LFS pointers are skipped", async () => {
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 9\n`;
    const workflow = await Workflow.onPullRequest({ "my lib/a.p4": TIDY }, {});
    const { box, github } = workflow;
    workflow.only(route).push({ "big.p4": pointer }, () => {
      symlinkSync("my lib/a.p4", box.path("link.p4"));
      box.git("clone", "--quiet", ".", "switch.p4");
    });
    const { status, log, annotations } = await workflow.run();
    expect(log).toContain("Skipped link.p4, because it is a symbolic link.");
    expect(log).toContain("Skipped switch.p4, because it is a submodule.");
    expect(log).toContain("No file was checked. Skipped 3 files.");
    expect(annotations).toMatchObject([
      { level: "warning", file: "big.p4", message: expect.stringContaining("Git LFS pointer") },
    ]);
    expect([status, github.reviews]).toEqual([0, []]);
  });

  test.skipIf(isWindows)("a config that is a link is followed within the head", async () => {
    const workflow = await Workflow.onPullRequest({ "a.p4": "{\n    a;\n}\n", "s.json": "{}" }, {});
    const { box, github } = workflow;
    box.git("checkout", "main");
    symlinkSync("s.json", box.path(".p4fmt.json"));
    github.base = box.commit({});
    box.git("branch", "--force", "topic");
    workflow.only(route).push({ "s.json": TWO_SPACES.config }).emptyWorkspace();
    const { log, unformatted } = await workflow.run(QUIET);
    expect(log).toContain("Checking all files, because s.json changed.");
    expect(unformatted).toEqual(["a.p4"]);
  });
});

describe.each(["pull_request", "workflow_dispatch"])("on %s", (eventName) => {
  test.each([
    ["autocrlf", "lf", {}],
    ["eol=crlf", "crlf", { ".gitattributes": "*.p4 text eol=crlf" }],
  ])(
    "a checkout with %s suits lineEnding %s, and keeps its line ends",
    async (_, ending, files) => {
      const workflow = await Workflow.onPullRequest(
        { ...files, ".p4fmt.json": JSON.stringify({ lineEnding: ending }) },
        { "a.p4": TIDY, "b.p4": TIDY + MESSY },
      );
      workflow.checkOut(MERGE, { autocrlf: ending === "lf" }).eventName = eventName;
      expect((await workflow.run(QUIET)).annotations).toMatchObject([{ file: "b.p4", line: "2" }]);
      await workflow.run({ ...QUIET, fix: "true" });
      expect([workflow.read("a.p4"), workflow.read("b.p4")]).toEqual([TIDY, TIDY + TIDY].map(crlf));
    },
  );
});

test("a config of the base branch or of an earlier step counts only if it is named", async () => {
  const workflow = await Workflow.onPullRequest(
    {},
    { "a.p4": TWO_SPACES.source },
    { ".p4fmt.json": TWO_SPACES.config },
  );
  workflow.write(".p4fmtignore", "a.p4");
  expect((await workflow.run(QUIET)).unformatted).toEqual(["a.p4"]);
  const { log } = await workflow.run({ ...QUIET, config: ".p4fmt.json" });
  expect(log).toContain("Checked 1 file: all formatted.");
});

test("a runner without git reads an unpacked archive and the API", async () => {
  const workflow = await Workflow.onPullRequest({ "old.p4": MESSY }, { "a.p4": MESSY });
  rmSync(join(workflow.workspace, ".git"), { recursive: true });
  workflow.env = { PATH: delimiter };
  const { status, unformatted } = await workflow.run({ fix: "true" });
  expect([status, unformatted, workflow.read("a.p4")]).toEqual([0, ["a.p4"], TIDY]);
  expect(workflow.github.requests.join()).not.toContain("blobs");
});

test("a checkout with a path needs working-directory", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
  workflow.checkOut(MERGE, { path: "code" });
  expect((await workflow.run()).log).toContain(
    "the checkout is in 'code'; set 'working-directory'",
  );
  const { unformatted } = await workflow.run({ "working-directory": "code", fix: "true" });
  expect([unformatted, workflow.read("code/a.p4")]).toEqual([["a.p4"], TIDY]);
});

test("a checkout of another repository is judged by its own files", async () => {
  const workflow = await Workflow.onPullRequest({}, { "ours.p4": MESSY }, { "theirs.p4": MESSY });
  workflow.checkOut("main").git("remote", "set-url", "origin", `${workflow.github.url}/other/lib`);
  const { log, unformatted } = await workflow.run({ scope: "all" });
  expect(log).toContain("the checkout is of another repository, other/lib");
  expect([unformatted, workflow.github.reviews]).toEqual([["theirs.p4"], []]);
});

test("a checkout of another repository does not stand in for the changes", async () => {
  const workflow = await Workflow.onPullRequest({}, { "ours.p4": MESSY }, { "theirs.p4": TIDY });
  workflow.checkOut("main").git("remote", "set-url", "origin", `${workflow.github.url}/other/lib`);
  for (const scope of ["changed-files", "changed-lines"]) {
    expect(await workflow.run({ ...QUIET, scope })).toMatchObject({ unformatted: ["ours.p4"] });
  }
});

test("a checkout of the fork's branch, some pushes later, is not another repository", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
  const { github } = workflow;
  github.from = "Contributor/repo";
  workflow.push({});
  for (const name of ["b.p4", "c.p4"]) workflow.pushMeanwhile({ [name]: MESSY });
  workflow.checkOut("topic").git("remote", "set-url", "origin", `${github.url}/${github.from}`);
  expect((await workflow.run({ ...QUIET, scope: "all" })).unformatted).toEqual(["a.p4"]);
});

describe("a submodule", () => {
  async function withSubmodule(files, prepare = () => {}) {
    const workflow = await Workflow.onPullRequest({}, {});
    const [{ box }, library] = [workflow, Sandbox.repository(files)];
    workflow.push({ "a.p4": TWO_SPACES.source }, () => {
      box.git("clone", "--quiet", library.root, "lib");
      prepare(box);
    });
    workflow.git("clone", "--quiet", library.root, "lib");
    return workflow;
  }

  test("that is the working directory is judged by its own files", async () => {
    const workflow = await withSubmodule({ "theirs.p4": MESSY });
    const { unformatted } = await workflow.run({ scope: "all", "working-directory": "lib" });
    expect(unformatted).toEqual(["theirs.p4"]);
  });

  test.skipIf(isWindows)("can hold the config that a link leads to", async () => {
    const workflow = await withSubmodule({ "style.json": TWO_SPACES.config }, (box) =>
      symlinkSync("lib/style.json", box.path(".p4fmt.json")),
    );
    expect((await workflow.run(QUIET)).log).toContain("Checked 1 file: all formatted.");
    // Here a fork could call any folder of the workspace a submodule.
    workflow.eventName = "pull_request_target";
    expect((await workflow.run(QUIET)).annotations).toMatchObject([{ file: ".p4fmt.json" }]);
  });
});

test.each(["text", "text eol=crlf"])(
  "with lineEnding crlf and the attribute %j, the patch applies to the head",
  async (attribute) => {
    const workflow = await Workflow.onPullRequest(
      { ".gitattributes": `*.p4 ${attribute}`, ".p4fmt.json": '{"lineEnding": "crlf"}' },
      { "a.p4": TIDY + MESSY },
    );
    const { outputs } = await workflow.run(QUIET);
    workflow.checkOut("topic").git("apply", "--index", outputs["patch-file"]);
    expect(workflow.git("show", ":a.p4")).toBe(TIDY + TIDY);
  },
);

test.each(["changed-files", "changed-lines"])(
  "fix keeps the line ends of an autocrlf trial merge under %s",
  async (scope) => {
    const old = "a;\nb;\nc;\n";
    const workflow = await Workflow.onPullRequest(
      { "a.p4": old, ".p4fmt.json": '{"lineEnding": "lf"}' },
      { "a.p4": old + MESSY },
      { "a.p4": `x;\n${old}` },
    );
    await workflow.checkOut(MERGE, { autocrlf: true }).run({ ...QUIET, scope, fix: "true" });
    expect(workflow.read("a.p4")).toBe(crlf(`x;\n${old}${TIDY}`));
  },
);

test("fix keeps the encoding that git gives a file in the checkout", async () => {
  // This character has the two bytes of CRLF.
  const utf16 = (text) => Buffer.from(`\ufeff// \u0a0d\n${text}`, "utf16le");
  const workflow = await Workflow.onPullRequest(
    { ".gitattributes": "*.p4 working-tree-encoding=UTF-16LE-BOM" },
    { "a.p4": utf16(MESSY) },
  );
  expect((await workflow.run({ ...QUIET, fix: "true" })).status).toBe(0);
  expect(readFileSync(join(workflow.workspace, "a.p4"))).toEqual(utf16(TIDY));
});

test("in an outage, checking another commit in the head's place is a warning", async () => {
  const workflow = await Workflow.onPullRequest({ "a.p4": TIDY }, { "a.p4": MESSY });
  const { commands } = await workflow.checkOut("main").only("nothing").run(QUIET);
  expect(commands).toMatchObject([
    { level: "warning", message: expect.stringContaining("which holds another commit") },
  ]);
});

test("git fetches on a machine whose default object format is another", async () => {
  const workflow = await Workflow.onPullRequest({ "old.p4": MESSY }, { "a.p4": MESSY });
  workflow.only("git").env = { GIT_DEFAULT_HASH: "sha256" };
  expect((await workflow.run(QUIET)).unformatted).toEqual(["a.p4"]);
});

test("a missing checkout or working directory is an error", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": TIDY });
  const lost = await workflow.run({ "working-directory": "p4" });
  expect([lost.status, lost.log]).toEqual([1, expect.stringContaining("'p4' does not exist")]);
  workflow.emptyWorkspace().eventName = "workflow_dispatch";
  const { status, commands } = await workflow.run();
  expect([status, commands[0].message]).toEqual([1, expect.stringContaining("actions/checkout")]);
});

test("fetching leaves the checkout as it was, and the token nowhere on the disk", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
  const contents = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), "latin1")]);
  const trace = join(workflow.box.outside, "trace");
  workflow.only("git").env = { GIT_TRACE_CURL: trace, GIT_TRACE_REDACT: "0" };
  const before = contents(workflow.workspace);
  const { unformatted, temp } = await workflow.run(QUIET);
  expect([unformatted, contents(workflow.workspace)]).toEqual([["a.p4"], before]);
  expect(contents(workflow.box.outside).join()).not.toMatch(new RegExp(`${TOKEN}|${GIT_TOKEN}`));
  const left = contents(temp).map(([name]) => name);
  expect(left.sort()).toEqual(["event", "output", "p4fmt.patch", "summary"]);
});
