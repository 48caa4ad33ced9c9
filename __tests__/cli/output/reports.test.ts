import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import {
  BROKEN,
  COMMAND_LINE,
  MESSY,
  SHELL_COMMAND,
  Sandbox,
  TIDY,
  messy,
  testsOtherProgram,
} from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

test("json holds every outcome", () => {
  const box = new Sandbox({ "a.p4": MESSY, "b.p4": TIDY, "c.p4": BROKEN });
  const { status, stdout, stderr } = box.run(["--output-format", "json"]);
  const common = { language: "p4-16", warnings: [] };
  expect([status, stderr]).toEqual([2, ""]);
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    files: [
      {
        path: "a.p4",
        status: "changed",
        ...common,
        changes: [{ line: 1, endLine: 1, expected: TIDY }],
      },
      { path: "b.p4", status: "unchanged", ...common, changes: [] },
      {
        path: "c.p4",
        status: "failed",
        error: { line: 1, column: 14, message: expect.any(String) },
      },
    ],
    counts: { unchanged: 1, changed: 1, ignored: 0, failed: 1, warnings: 0 },
  });
});

test("github gives escaped annotations, with paths from the repository's root", () => {
  const box = Sandbox.repository({ "sub/a,b.p4": "x=a%2;\n" });
  expect(box.run(["--output-format", "github"], { cwd: "sub" }).stdout).toBe(
    "::error title=p4fmt%3A not formatted,file=sub/a%2Cb.p4,line=1,endLine=1::Expected:%0Ax = a %25 2;\n",
  );
});

test.skipIf(isWindows)("a file name stays text in the log and in the offered command", () => {
  const name = "::error::$(x) \x1b[1m.p4";
  const { stdout, stderr } = new Sandbox({ [name]: MESSY }).run(["--check", name]);
  expect(stdout).toBe("\\::error::$(x) \\u001b[1m.p4\n");
  expect(stderr).toContain(`p4fmt --write "$(printf '::error::$(x) \\033\\1331m.p4')"`);
});

test
  .skipIf(isWindows)
  .each([
    "--check --verbose",
    "--diff --color=always",
    "--output-format=json --diff",
    "--output-format=github",
    "--reference-file=ref a.p4",
  ])("%s passes no control character through", (flags) => {
  const controls = "\x1b]0;x\x07\x7f\x9b\u202e";
  const box = new Sandbox({
    "a.p4": `x=1; // ${controls}\nconst = "${controls}";\n`,
    [`${controls}.p4`]: BROKEN,
    "sub/.p4fmt.json": JSON.stringify({ [controls]: 1 }),
    "sub/b.p4": MESSY,
    ref: controls,
  });
  const { stdout, stderr } = box.run(flags.split(" "));
  const withoutColours = stripVTControlCharacters(stdout + stderr);
  expect(withoutColours).toContain("\\u001b]0;x\\u0007\\u007f\\u009b\\u202e");
  expect([...controls].filter((c) => /[^ -~]/.test(c) && withoutColours.includes(c))).toEqual([]);
});

test("--quiet leaves only errors and what was asked for", () => {
  const box = new Sandbox({ "a.p4": `const = ;\n${MESSY}` });
  expect(box.run(["--check", "-q"])).toMatchObject({ status: 1, stdout: "", stderr: "" });
  box.write({ "b.p4": BROKEN });
  const { stdout, stderr } = box.run(["--diff", "--quiet"]);
  expect(stdout).toContain(`+${TIDY}`);
  expect(stderr.match(/^\S+/gm)).toEqual(["b.p4:1:14:"]);
});

test("--verbose names each file's config, and why others are skipped", () => {
  const box = Sandbox.repository({ ".gitignore": "build", ".p4fmtignore": "c.p4" });
  box.write({
    ...messy("a.p4", "sub/b.p4", "build/a.p4", "c.p4", "d.p4"),
    "sub/.p4fmt.json": "{}",
  });
  expect(box.run(["-c", "--verbose", "--exclude=d.p4"]).stderr.split("\n").slice(0, 5)).toEqual([
    "c.p4: skipped, because a .p4fmtignore names it",
    "d.p4: skipped, because --exclude names it",
    "build: skipped, because git ignores it",
    "a.p4: using no config file",
    "sub/b.p4: using sub/.p4fmt.json",
  ]);
});

test("--color always wins over a pipe and NO_COLOR", () => {
  const run = new Sandbox({ "a.p4": MESSY }).run(["-d", "--color", "always"], {
    env: { NO_COLOR: "1" },
  });
  expect(run.stdout).toContain("\x1b[32m+const bit A = 0;\x1b[0m");
});

test.each([
  [["a.p4"], 0],
  [["--output-format", "github", "b.p4", "z.p4"], 1],
])("when the reader of %j leaves, the run goes on quietly to exit code %i", async (flags, exit) => {
  const box = new Sandbox({
    "a.p4": `// ${"long ".repeat(200_000)}\n`,
    "b.p4": "const bit A = ;\n".repeat(5000),
    "z.p4": MESSY,
  });
  const [program, ...args] = [...COMMAND_LINE, ...flags];
  const child = spawn(program, args, { cwd: box.root, env: box.env });
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  child.stdout.once("data", () => child.stdout.destroy());
  const [status] = await once(child, "close");
  expect([status, stderr]).toEqual([exit, ""]);
});

describe.runIf(process.platform === "linux")("on a terminal", () => {
  function onTerminal(box, command, env = {}) {
    const args = ["-qec", command.replace("p4fmt", SHELL_COMMAND), "/dev/null"];
    return box.spawn("script", args, { env: { TERM: "xterm", ...env } }).stdout;
  }

  test("the diff has colours, unless NO_COLOR is set", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    expect(onTerminal(box, "p4fmt --diff")).toContain("\x1b[32m+const bit A = 0;\x1b[0m");
    expect(onTerminal(box, "p4fmt --diff", { NO_COLOR: "1" })).toContain("\n+const bit A = 0;\r");
  });

  test("the diff shows line ends and trailing blanks", () => {
    const box = new Sandbox({ "a.p4": "a; \t\nb;\nc;\r\n" });
    expect(onTerminal(box, "p4fmt --diff --color never")).toContain(
      "-a;·→\r\n+a;\r\n b;\r\n-c;^M\r\n+c;\r\n",
    );
  });

  test("a bare command prints short help", () => {
    expect(onTerminal(new Sandbox(), "p4fmt")).toContain("Run 'p4fmt --help' for all flags.");
  });

  test.skipIf(testsOtherProgram)("a long run shows progress", () => {
    const slowClock = "let now = 0; Date.now = () => (now += 1000);";
    const box = new Sandbox({ "a.p4": TIDY, "b.p4": TIDY, "clock.cjs": slowClock });
    expect(onTerminal(box, "p4fmt --check", { NODE_OPTIONS: "-r ./clock.cjs" })).toContain(
      "p4fmt: 1 of 2 files",
    );
  });
});
