import { expect, test } from "vitest";
import manifest from "../../../package.json";
import { BROKEN, MESSY, Sandbox, TIDY } from "../../support/sandbox.js";

test("prints a file and leaves it alone", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.run(["a.p4"])).toMatchObject({ status: 0, stdout: TIDY, stderr: "" });
  expect(box.read("a.p4")).toBe(MESSY);
});

test.each([[[]], [["-"]], [["--stdin-filepath", "a.p4"]]])("%j reads piped input", (args) => {
  expect(new Sandbox().run(args, { input: MESSY })).toMatchObject({ status: 0, stdout: TIDY });
});

test("-o writes to another file", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.run(["a.p4", "-o", "b.p4"])).toMatchObject({ status: 0, stdout: "" });
  expect([box.read("a.p4"), box.read("b.p4")]).toEqual([MESSY, TIDY]);
});

test("--check names files in order, and the command that it offers fixes them", () => {
  const box = new Sandbox({ "b.p4": MESSY, "a.p4": MESSY, "c.p4": TIDY });
  expect(box.run(["-c"])).toMatchObject({
    status: 1,
    stdout: "a.p4\nb.p4\n",
    stderr: "2 files would be reformatted, 1 already formatted. To fix: p4fmt --write .\n",
  });
  expect(box.run(["--write", "."])).toMatchObject({
    status: 0,
    stderr: "2 files reformatted, 1 already formatted.\n",
  });
  expect([box.read("a.p4"), box.run(["-c"]).status]).toEqual([TIDY, 0]);
});

test("-i is --write", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect([box.run(["-i", "a.p4"]).status, box.read("a.p4")]).toEqual([0, TIDY]);
});

test("an error wins, shows its place, and stops no other file", () => {
  const box = new Sandbox({ "a.p4": BROKEN, "b.p4": MESSY });
  expect(box.run(["--check"]).status).toBe(2);
  expect(box.run(["-w"])).toMatchObject({
    status: 2,
    stderr:
      "a.p4:1:14: expected '}' at the end of the file, for the unclosed '{' on line 1\n" +
      " 1 | control C() {\n" +
      "   |              ^\n" +
      "1 file reformatted, 0 already formatted, 1 error.\n",
  });
  expect([box.read("a.p4"), box.read("b.p4")]).toEqual([BROKEN, TIDY]);
});

test("an unparsable item is a warning, and an error with --strict", () => {
  const source = `const = ;\n${MESSY}`;
  const box = new Sandbox({ "a.p4": source });
  expect(box.run(["-w", "--strict"]).status).toBe(2);
  expect(box.read("a.p4")).toBe(source);
  const { status, stderr } = box.run(["-w"]);
  expect(stderr).toContain("a.p4:1:7: warning: expected a type, found '='");
  expect([status, box.read("a.p4")]).toEqual([0, `const = ;\n${TIDY}`]);
});

test("--lines may be repeated", () => {
  const box = new Sandbox({ "a.p4": "a=1;\n".repeat(4) });
  const { stdout } = box.run(["a.p4", "--lines", "1:1", "--lines=3:4"]);
  expect(stdout).toBe("a = 1;\na=1;\na = 1;\na = 1;\n");
});

test("--version and --help", () => {
  const box = new Sandbox();
  expect(box.run(["--version"]).stdout).toBe(`p4fmt ${manifest.version}\n`);
  expect(box.run(["--help"]).stdout).toMatch(/^Usage: p4fmt[^]*--lsp[^]*--line-width N/);
});

test("it is the command inside a workflow too", () => {
  const env = { GITHUB_ACTIONS: "true", CI: "true" };
  expect(new Sandbox().run([], { input: MESSY, env }).stdout).toBe(TIDY);
});

test.each([
  ["--quiet --verbose", "--quiet cannot be used with --verbose"],
  ["--color=red", '--color must be one of auto, always, never, found "red"'],
  ["--write --check", "--write cannot be used with --check"],
  ["--write -", "--write needs files, not standard input"],
  ["--changed-lines", "--changed-lines needs --since or --staged"],
  ["--lines 3:1 a.p4", "--lines must be A:B with 1 <= A <= B, found '3:1'"],
  ["--lines 1:1 .", "--lines takes one file, found 2"],
  ["-o c.p4 a.p4 b.p4", "--output takes one file, found 2"],
  ["--line-width wide", '--line-width must be a whole number from 1 to 1000, found "wide"'],
  ["--since", "--since needs a value: REF"],
])("%s is refused", (args, message) => {
  const { status, stderr } = new Sandbox({ "a.p4": MESSY, "b.p4": MESSY }).run(args.split(" "));
  expect([status, stderr.split("\n")[0]]).toEqual([2, `p4fmt: ${message}`]);
});
