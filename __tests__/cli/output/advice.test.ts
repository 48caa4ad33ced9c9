import { describe, expect, test } from "vitest";
import { BROKEN, MESSY, Sandbox, TIDY, messy } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

test.each([
  ["--chek", "; did you mean '--check'?"],
  ["-check", "; did you mean '--check'?"],
  ["--dry-run", "; did you mean '--check'?"],
  ["--tab-width", "; did you mean '--indent-width'?"],
  ["--assume-filename", "; did you mean '--stdin-filepath'?"],
  ["--extensions", "; set extensions in .p4fmt.json"],
  ["--canonical", "; did you mean '--layout=canonical'?"],
  ["-style", "; the style is set in .p4fmt.json, or in the file that --config names"],
  ["--lint", ""],
  ["--no-strict", ""],
])("the flag %s is answered with %j", (flag, hint) => {
  const { status, stderr } = new Sandbox().run([flag]);
  expect([status, stderr.split("\n")[0]]).toEqual([2, `p4fmt: unknown flag '${flag}'${hint}`]);
});

test.each([
  ["check", "; did you mean '--check'?"],
  ["format", "; p4fmt has no subcommands"],
  ["\u2014check", "; a flag starts with plain hyphens (--)"],
  ["!vendor", "; to leave files out, use --exclude"],
  ["src", ""],
])("the missing path %s is answered with %j", (path, hint) => {
  expect(new Sandbox().run([path]).stderr).toBe(`${path}: no such file or folder${hint}\n`);
});

describe("a cause that cannot be seen is named:", () => {
  const SHIFT_JIS = "// \x8b\x40\x94\x5c\n";
  const piped = (text, ...flags) =>
    new Sandbox().run(flags, { input: Buffer.from(text, "latin1") });

  test.each([
    ["a final Ctrl-Z", `${TIDY}\x1a`, /^<stdin>:2:1: found a Ctrl-Z/],
    [
      "a backslash",
      "// C:\\\ncontrol c() {\n}\n",
      /^<stdin>:1:6: this comment ends in a backslash/,
    ],
    ["a backslash byte", `${SHIFT_JIS}control c() {\n}\n`, /^<stdin>:1:7: .* a backslash byte/],
    ["a doubled return", "#define A \\\r\r\n1\r\r\n", /^<stdin>:1:11: .* two carriage returns/],
  ])("%s", (_, text, message) => {
    expect(piped(text)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test("a backslash byte that hides a whole declaration", () => {
    const { status, stderr } = piped(SHIFT_JIS + TIDY);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: .* a backslash byte/)]);
    expect(piped(SHIFT_JIS + TIDY, "--strict").status).toBe(2);
  });
});

describe.skipIf(isWindows)("the printed fix", () => {
  const fixIn = ({ stderr }) => /To fix: (.*)/.exec(stderr)[1];

  test.each([
    [["--check", "--indent-width", "2", "--no-align", "--align", "keep"]],
    [["--diff", "--config", "my style.json", "--exclude", "b*"]],
    [["--check", "--", "-a.p4", "it's $(x).p4", "new\nline.p4"]],
    [["--check", "a.p4", "b.p4", "c.p4", "d.p4", "main.c", "--language", "p4-16"]],
    [["--output-format", "github", "*.p4"]],
    [["--since", "HEAD", "--changed-lines"]],
  ])("makes %j pass", (args) => {
    const box = Sandbox.repository({ "my style.json": '{ "useTabs": true }' });
    box.write(messy("b.p4", "-a.p4", "it's $(x).p4", "new\nline.p4", "main.c"));
    box.write({ "a.p4": "{\na;\n}", "c.p4": TIDY, "d.p4": TIDY });
    box.shell(fixIn(box.run(args)));
    expect(box.run(args).status).toBe(0);
  });

  test("says that staged files must be staged again", () => {
    const box = Sandbox.repository({});
    box.write({ "a.p4": MESSY });
    box.git("add", ".");
    expect(box.shell(fixIn(box.run(["--staged"]))).stderr).toContain("git add");
    expect(box.run(["--staged"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("git add"),
    });
    box.git("add", ".");
    expect(box.run(["--staged"]).status).toBe(0);
  });

  test("says that it will not mend an error", () => {
    const box = new Sandbox({ "a.p4": MESSY, "b.p4": BROKEN });
    expect(box.run(["--check"]).stderr).toContain("The error must be fixed by hand.");
  });
});
