import { readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { format } from "../../src/format/format.js";
import { inNewProcess } from "../support/action-process.js";
import { TOKEN } from "../support/github-server.js";
import { BROKEN, MESSY, TIDY, messy } from "../support/sandbox.js";
import { isWindows } from "../support/tools.js";
import { ACTION, WorkflowWithHistory as Workflow } from "../support/workflow.js";

const runOn = async (files, inputs = {}) =>
  (await Workflow.on(files)).run({ scope: "all", ...inputs });

test("formatted files pass without a token", async () => {
  const { status, outputs, commands } = await runOn({ "a.p4": TIDY }, { token: "" });
  expect([status, commands]).toEqual([0, []]);
  expect(outputs).toEqual({
    "unformatted-count": "0",
    "unformatted-files": "[]",
    "patch-file": "",
  });
  expect(Object.keys(outputs)).toEqual(Object.keys(ACTION.outputs));
});

test("a difference is annotated, summarised and in a patch that git applies", async () => {
  const workflow = await Workflow.on({ "a.p4": `${TIDY}const bit<8>  B=0;\n` });
  const { status, annotations, log, summary, outputs } = await workflow.run({}, inNewProcess);
  expect([status, outputs["unformatted-count"]]).toEqual([1, "1"]);
  expect(annotations).toMatchObject([
    {
      level: "error",
      file: "a.p4",
      line: "2",
      endLine: "2",
      message: "a.p4:2: Expected:\nconst bit<8> B = 0;",
    },
  ]);
  expect(summary).toContain("| <code>a.p4</code> | Not formatted | 1 |");
  expect(summary).toMatch(/```diff\n[^`]*\+const bit<8> B = 0;\n\n```/);
  expect(log).toMatch(
    /^::group::Not formatted: a.p4\r?\n[^]*\n\+const bit<8> B = 0;\r?\n::endgroup::/m,
  );
  workflow.git("apply", outputs["patch-file"]);
  expect((await workflow.run()).status).toBe(0);
});

describe("the summary's fix", () => {
  const QUIET = { suggest: "false" };
  const blocksIn = (summary, language) =>
    [...summary.matchAll(new RegExp(`^(\`{3,})${language}\n([^]*?)\n\\1$`, "gm"))].map((m) => m[2]);
  const NPX = 'npx --yes --allow-git=root "github:someone/p4fmt-action#v1" ';

  /** Does in the contributor's clone what the summary's command would. */
  function runCommand({ box }, summary) {
    const [command] = blocksIn(summary, "sh");
    expect(command.startsWith(NPX), command).toBe(true);
    const words = command.slice(NPX.length).match(/"[^"]*"|\S+/g);
    box.git("checkout", "topic");
    expect(box.run(words.map((word) => word.replaceAll('"', ""))).status).toBe(0);
    return command;
  }

  test.each([
    ["plain text", "a  ; // $(touch ran) `touch ran` ```\n"],
    ["tabs", "\ta  ; //\tb\n"],
    ["no final newline", "a;"],
    ["many lines", MESSY.repeat(3000)],
  ])("has the diff once, in a form that git applies, for %s", async (_, source) => {
    const workflow = await Workflow.onPullRequest({}, { "my dir/it's é.p4": source });
    const { box } = workflow;
    const { summary } = await workflow.run(QUIET);
    expect(summary.match(/^@@/gm)).toHaveLength(1);
    expect(summary).toContain(
      "save the diff below as `p4fmt.patch`, and run `git apply p4fmt.patch`",
    );
    box.git("checkout", "topic");
    box.write({ "../p4fmt.patch": blocksIn(summary, "diff")[0] });
    box.git("apply", "../p4fmt.patch");
    expect(box.read("my dir/it's é.p4")).toBe(format(source).text);
    expect(box.git("status", "--porcelain", "-z")).toBe(" M my dir/it's é.p4\0");
  });

  test.each([
    ["returns", "a  ;\r\n", "a;\r\n"],
    ["bytes that are not UTF-8", "a  ; // \xe9\n", "a; // \xe9\n"],
  ])("offers only p4fmt itself for %s, which a page cannot hold", async (_, source, expected) => {
    const name = "my dir/it's é.p4";
    const workflow = await Workflow.onPullRequest({}, { [name]: Buffer.from(source, "latin1") });
    const { summary } = await workflow.run(QUIET);
    expect(summary).not.toMatch(/git apply|base64/);
    expect(summary).toContain("/someone/p4fmt-action/blob/v1/docs/installing.md");
    runCommand(workflow, summary);
    expect(readFileSync(workflow.box.path(name), "latin1")).toBe(expected);
  });

  test("has a command that keeps to the scope", async () => {
    const workflow = await Workflow.onPullRequest(
      { "a.p4": "a  ;\n" },
      { "a.p4": `a  ;\n${MESSY}` },
    );
    runCommand(workflow, (await workflow.run({ ...QUIET, scope: "changed-lines" })).summary);
    expect(workflow.box.read("a.p4")).toBe(`a  ;\n${TIDY}`);
  });

  const names = Array.from({ length: 30 }, (_, i) => `p4/file${i}.p4`);
  test.each([
    [{}, /--since \w+ \.$/, [...names, "top.p4"]],
    [{ "working-directory": "p4" }, /--since \w+ p4$/, names],
    [{ scope: "all" }, /--write \.$/, [...names, "old.p4", "top.p4"]],
    [{ files: "!top.p4" }, /file9\.p4$/, names],
  ])(
    "with %j, has one command for many files, and touches no others",
    async (inputs, end, fixed) => {
      const workflow = await Workflow.onPullRequest(messy("old.p4"), messy(...names, "top.p4"));
      const { summary } = await workflow.run({ ...QUIET, ...inputs });
      expect(runCommand(workflow, summary)).toMatch(end);
      expect(workflow.box.git("diff", "--name-only").trim().split("\n")).toEqual(fixed.toSorted());
    },
  );

  test("keeps the files of an earlier step out of the contributor's diff", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
    workflow.write("generated.p4", MESSY);
    const { summary } = await workflow.run({ ...QUIET, scope: "all" });
    const blocks = [...blocksIn(summary, "sh"), ...blocksIn(summary, "diff")];
    expect(blocks.map((block) => block.includes("generated"))).toEqual([false, false, true]);
  });

  test("names the installed command for an Action that is used from a path", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
    workflow.env = { GITHUB_ACTION_REPOSITORY: "" };
    expect(blocksIn((await workflow.run(QUIET)).summary, "sh")).toEqual(["p4fmt --write a.p4"]);
  });
});

test("the verdict says what to do next", async () => {
  const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
  const verdict = async (inputs) => (await workflow.run(inputs)).commands.at(-1).message;
  expect(await verdict({ suggest: "false" })).toBe(
    "1 file is not formatted: run the command in the job summary.",
  );
  expect(await verdict()).toBe(
    "1 file is not formatted: commit the suggestions on the pull request, or run the command in the job summary.",
  );
  workflow.push({ "b.p4": MESSY, "c.p4": BROKEN });
  expect(await verdict({ "max-suggestions": "1" })).toBe(
    "2 files are not formatted: run the command in the job summary. 1 file could not be formatted: the job summary says what to correct.",
  );
});

test("errors and kept items are annotated, and strict makes those fail", async () => {
  const kept = { "kept.p4": "const = ;\n" };
  expect(await runOn({ ...kept, "broken.p4": BROKEN }, { "fail-on-diff": "false" })).toMatchObject({
    status: 1,
    annotations: [
      { level: "error", file: "broken.p4", line: "1", col: "14" },
      { level: "warning", file: "kept.p4", line: "1", col: "7" },
    ],
  });
  expect([(await runOn(kept)).status, (await runOn(kept, { strict: "true" })).status]).toEqual([
    0, 1,
  ]);
});

describe("annotations", () => {
  const faults = (count, name = "a") =>
    Array.from({ length: count }, (_, i) => `${name}${i}  ;\n${name}${i};\n`).join("");
  const placesOf = ({ annotations }) => annotations.map(({ file, line }) => `${file}:${line}`);

  test("are spread over the files, and what finds no room is counted", async () => {
    const text = faults(10);
    const { commands, annotations, log } = await runOn({
      "a.p4": text,
      "b.p4": text,
      "c.p4": text,
    });
    expect(annotations.map(({ file }) => file[0]).join("")).toBe("abcabcabc");
    expect(commands).toHaveLength(10);
    expect(log).toContain("GitHub has no room for 21 more annotations.");
  });

  test.each(["changed-files", "all"])("go to changed lines first under %s", async (scope) => {
    const workflow = await Workflow.onPullRequest(
      { "a.p4": faults(100), "b.p4": faults(100, "b") },
      { "a.p4": faults(100) + faults(2, "new"), "b.p4": null, "c.p4": faults(100, "b") },
    );
    const places = placesOf(await workflow.run({ scope, suggest: "false" }));
    expect(places.slice(0, 4)).toEqual(["a.p4:201", "a.p4:203", "c.p4:1", "a.p4:1"]);
  });

  test("go to what was not suggested, but each file keeps one", async () => {
    const old = faults(2) + TIDY.repeat(4);
    const workflow = await Workflow.onPullRequest(
      { "a.p4": old },
      { "a.p4": old + faults(2, "new"), "b.p4": faults(3) },
    );
    for (const run of ["first", "second"]) {
      expect(placesOf(await workflow.run()), run).toEqual(["a.p4:1", "b.p4:1", "a.p4:3"]);
    }
  });

  test("name their place, since the log shows only the message", async () => {
    const { annotations } = await runOn({ "a.p4": "a;\nb; \n", "b.p4": BROKEN });
    expect(annotations.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^b\.p4:1:14: /),
      "a.p4:2: Remove the white space at the end of the line.",
    ]);
  });
});

test("the summary stays within GitHub's limit", async () => {
  const files = Array.from({ length: 40 }, (_, i) => [
    `f${i}.p4`,
    `a  ; // ${"€".repeat(200)}\n`.repeat(50),
  ]);
  const { summary } = await runOn(Object.fromEntries(files));
  expect(summary).not.toContain("git apply");
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/This diff is cut short/);
});

describe("inputs", () => {
  test("fail-on-diff and annotate can be turned off", async () => {
    const result = await runOn({ "a.p4": MESSY }, { "fail-on-diff": "false", annotate: "false" });
    expect(result).toMatchObject({ status: 0, commands: [], unformatted: ["a.p4"] });
  });

  test("files and config are relative to working-directory, and reports to the root", async () => {
    const indented = "{\n    a;\n}\n";
    const names = ["top.p4", "p4/a.p4", "p4/b.p4", "p4/ignored.p4", "p4/c.p4inc"];
    const files = Object.fromEntries(names.map((name) => [name, indented]));
    const { unformatted } = await runOn(
      { ...files, "p4/two.json": '{"indentWidth": 2}', ".p4fmtignore": "ignored.p4" },
      { "working-directory": "p4", config: "two.json", files: "*.p4\n*.p4inc\n!b.p4" },
    );
    expect(unformatted).toEqual(["p4/a.p4", "p4/c.p4inc"]);
  });

  test("a config that does not exist is an error in the log and the summary", async () => {
    const { status, log, summary } = await runOn({ "a.p4": TIDY }, { config: "none.json" });
    expect(status).toBe(1);
    for (const text of [log, summary]) expect(text).toContain("none.json: no such config file");
  });

  test("a bad value is an error that names the nearest", async () => {
    const { status, commands } = await runOn({ "a.p4": TIDY }, { scope: "changed-line" });
    expect([status, commands[0].message]).toEqual([
      1,
      expect.stringContaining("did you mean 'changed-lines'?"),
    ]);
  });
});

describe.skipIf(isWindows)("users' text", () => {
  test("becomes no command, Markdown or HTML", async () => {
    const name = "::notice::x ##[group]|<img>*a*\n::debug::`b`.p4";
    const source = "/*\n::warning::x ##[error]y \x1b[2J\n```\n</details>\n*/ a  ;\n";
    const { commands, annotations, log, summary } = await runOn({ [name]: source });
    expect(log).toMatch(/warning::x .*error]y \\u001b/);
    expect(log.match(/::(end)?group::/g)).toHaveLength(2);
    expect(commands.map(({ level }) => level)).toEqual(["error", "error"]);
    expect(annotations[0].file).toBe(name);
    const outsideFences = summary.replace(/^(`{3,})\w+\n[^]*?^\1$/gm, "");
    expect(outsideFences).not.toMatch(/<img|\*a\*|`b|::/);
    expect(outsideFences).not.toContain("</details>");
  });

  test.each([
    ["pull_request", "is a link out of the repository"],
    ["workflow_dispatch", "is a link out of the workspace"],
  ])("is not read through a link out of the workspace on %s", async (eventName, message) => {
    const workflow = await Workflow.onPullRequest({}, { "sub/a.p4": TIDY });
    const { box } = workflow;
    box.write({ "../private.p4": "hidden  ;" });
    workflow.push({}, () => {
      for (const link of ["link.p4", "sub/.p4fmt.json"]) {
        symlinkSync(box.path("../private.p4"), box.path(link));
      }
    });
    const { log, summary } = await Object.assign(workflow, { eventName }).run({ fix: "true" });
    expect(log).toContain(message);
    expect(log + summary).not.toContain("hidden");
    expect(box.read("../private.p4")).toBe("hidden  ;");
  });

  test("does not show the token, even if a server echoes it", async () => {
    const workflow = await Workflow.onPullRequest({}, { "a.p4": MESSY });
    workflow.github.faults.push({ on: /files/, status: 400, body: { message: `bad ${TOKEN}` } });
    expect((await workflow.run()).log).toContain("GitHub answered 400: bad ***");
  });
});
