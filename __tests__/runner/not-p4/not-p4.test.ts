import { describe, expect, test } from "vitest";
import { MESSY, Sandbox, TIDY } from "../../support/sandbox.js";
import { isWindows } from "../../support/tools.js";

/** Names all the files to `--write`, and returns what it said of each and which it changed. */
function writeAll(files, ...flags) {
  const box = new Sandbox(files);
  const names = Object.keys(files);
  const { status, stdout } = box.run(["--write", "--output-format=json", ...flags, ...names]);
  const said = JSON.parse(stdout).files.map((file) => [
    file.path,
    file.reason ?? file.error?.message,
  ]);
  const changed = names.filter((name) => box.read(name) !== files[name]);
  return { status, said: Object.fromEntries(said), changed };
}

const eachSays = (files, text) =>
  Object.fromEntries(Object.keys(files).map((name) => [name, expect.stringContaining(text)]));

const asP4Files = (texts) => Object.fromEntries(texts.map((text, i) => [`${i}.p4`, text]));

describe("a stand-in", () => {
  test("for a link is skipped, whatever its target", () => {
    const targets = ["include/h.p4", "../a b/h.inc", "..\\inc\\h.p4", "/usr/core.p4", "a,b=c.p4"];
    const files = asP4Files([...targets, "\ufeffh.p4\r\n", "!<symlink>h.p4\0"]);
    expect(writeAll(files)).toEqual({
      status: 0,
      said: eachSays(files, "symbolic link"),
      changed: [],
    });
  });

  test("for a large file is skipped with a message, and does not count as formatted", () => {
    const pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 3\n";
    expect(new Sandbox({ "a.p4": pointer }).run(["--check"])).toMatchObject({
      status: 0,
      stderr:
        "a.p4: skipped, because it is a Git LFS pointer, not the file itself\n" +
        "0 files would be reformatted, 0 already formatted, 1 ignored.\n",
    });
  });

  test("is not suspected in P4 of one line", () => {
    const files = asP4Files([
      '#include "a.p4"',
      "#include <core.p4>",
      "// see a.p4",
      "a.b=1; // a.p4",
    ]);
    expect(writeAll(files).changed).toEqual(Object.keys(files));
  });

  describe.skipIf(isWindows)("that git records as a link", () => {
    function withLink() {
      const box = Sandbox.repository({});
      box.link("link.p4", "gone");
      box.git("add", ".");
      box.write({ "link.p4": null });
      return box;
    }

    test.each([[[]], [["--staged"]], [["--since=HEAD"]]])("is skipped by --write %j", (flags) => {
      const box = withLink();
      box.git("config", "core.symlinks", "false");
      box.git("checkout", "link.p4");
      expect(box.run(["--write", ...flags]).stderr).toContain("checked out as a text file");
      expect(box.read("link.p4")).toBe("gone");
    });

    test("is formatted once a real file has taken its place", () => {
      const box = withLink();
      box.write({ "link.p4": MESSY });
      expect(box.unformatted()).toEqual(["link.p4"]);
    });
  });
});

describe("a template", () => {
  test("is an error", () => {
    const tags = [
      "{% if wide %}\na;\n{% endif %}",
      "{# note #}",
      "{#\nnote\n#}",
      "const bit<{{ width }}> B = 1;",
      "meta.port = {{ port }};",
      "x = {{n | default(1, 2)}};",
      "#if {{ wide }}\n#endif",
      "<% if wide %>",
      "x = ${port};",
      "x = $port;",
      "x = @PORT@;",
      "{{ range .Ports }}",
      "bit<{width}> b;",
      "//:: for i in ports:",
      "x = {{ 1 + port }};",
      "x = {{ (port) }};",
      'x = {{ "%d"|format(port) }};',
      "x = {{ switch.port }};",
      "x = @port@;",
      "x = %%PORT%%;",
      "x = %(port)d;",
      "x = [% port %];",
      "x = <?php echo $port ?>;",
      "{{> ports}}",
      "control c() {{\napply {{ }}\n}}",
    ];
    const files = asP4Files(tags.map((tag) => `${MESSY}${tag}\n`));
    expect(writeAll(files)).toEqual({ status: 2, said: eachSays(files, "template"), changed: [] });
  });

  test("is not suspected in lists, invalid headers, comments or strings", () => {
    const texts = [
      "x = {{1, 2}, {a, b}};",
      "x = {{a, b}};",
      "x = {{0}};",
      "x = {{ 8w1 }};",
      "x = {{ 1, a }};",
      "hdr.b = {{hdr.a}};",
      "x = a%(b);",
      "@a@b table t {}",
      "x = {#};\ny = {#};",
      "// {% if a %} ${b} {{ c }}",
      'log_msg("{{ a }} ${b}");',
    ];
    const files = asP4Files(texts.map((text) => `${MESSY}${text}\n`));
    expect(writeAll(files)).toMatchObject({ status: 0, changed: Object.keys(files) });
  });

  test("that could be a list is P4 with --language", () => {
    expect(writeAll({ "a.p4": "x={{a}};\n" }, "--language=p4-16").changed).toEqual(["a.p4"]);
  });
});

describe("a named file that is not called P4", () => {
  test("is formatted if it is P4", () => {
    const files = {
      "a.inc": MESSY,
      "a.p4.bak": MESSY,
      types: MESSY,
      "a.h": "struct s {bit<8> a;}\n",
    };
    expect(writeAll(files)).toMatchObject({ status: 0, changed: Object.keys(files) });
  });

  test("is otherwise refused, with what it is", () => {
    const cases = [
      ["run.PY", "x=1;\n", "Python"],
      ["README.md", "# Title\n\n\n    code\n", "Markdown"],
      ["main.c", "int  x;\n", "it is C;"],
      ["main.c.orig", "int  x;\n", "it is C;"],
      ["types.h", "struct s {int x;};\n", "a C header"],
      ["Makefile", "A=1;\n", "a makefile"],
      ["a.p4.j2", MESSY, "a template"],
      ["run", "#!/bin/sh\nx=1;\n", "a script"],
      ["program", "\x7fELF\0", "a binary file"],
      ["TODO", "FIX\n  TEST\n", "neither its name nor its text"],
      ["a.inc", `const = ;\n${MESSY}`, "does not parse as P4"],
    ];
    const files = Object.fromEntries(cases.map(([name, text]) => [name, text]));
    const said = cases.map(([name, , cause]) => [name, expect.stringContaining(cause)]);
    expect(writeAll(files)).toEqual({ status: 2, said: Object.fromEntries(said), changed: [] });
  });

  test("is P4 with --language", () => {
    const files = { "main.c": MESSY, "a.inc": `const = ;\n${MESSY}` };
    expect(writeAll(files, "--language=p4-16").changed).toEqual(["main.c", "a.inc"]);
  });

  test("is judged by that name on standard input too", () => {
    const piped = (name) => new Sandbox().run(["--stdin-filepath", name], { input: MESSY });
    expect(piped("a.py")).toMatchObject({ status: 2, stdout: "" });
    expect(piped("a.inc")).toMatchObject({ status: 0, stdout: TIDY });
  });
});
