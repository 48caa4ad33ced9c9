import { describe, expect, test } from "vitest";
import { format } from "../../src/format/format.js";

const MESSY = "const bit  A=0;\n";
const TIDY = "const bit A = 0;\n";

const define = (...lines) => `${["#define M(m)", ...lines].join(" \\\n")}\n`;

function withMacros(source) {
  const { text } = format(source, { formatMacros: true, strict: true });
  expect(format(text, { formatMacros: true }).text).toBe(text);
  return text;
}

describe("in a macro's body", () => {
  const kept = ["    /* p4fmt: off */", "  m.a=1;   m.b=2;      ", "    /* p4fmt: on */"];

  test("off and on keep the lines between them, with their backslashes", () => {
    expect(withMacros(define("m.z=0;", ...kept, "m.c=3;"))).toBe(
      define("    m.z = 0;", ...kept, "    m.c = 3;"),
    );
  });

  test("kept lines do not follow the indentation of the directive", () => {
    const inControl = (last) => `control c() {\n    ${define(...kept, last)}}\n`;
    const text = withMacros(inControl("m.c=3;"));
    expect(text).toContain(`/* p4fmt: off */ \\\n${kept[1]} \\\n`);
    expect(text).toContain("m.c = 3;");
  });

  test.each([true, false])("on ends the off before it, with formatMacros %s", (formatMacros) => {
    const macro = define(...kept, "    m.c = 3;");
    expect(format(macro + MESSY, { formatMacros }).text).toBe(macro + TIDY);
  });

  test("an off that is not ended reaches past the macro", () => {
    const source = define("    /* p4fmt: off */", " m.a=1;  ", " m.b=2;") + MESSY;
    expect(withMacros(source)).toBe(source);
  });

  test("an on that ends an off from above keeps the macro", () => {
    const above = `// p4fmt: off\n${define("m.a=1;", "/* p4fmt: on */", "m.b=2;")}`;
    expect(withMacros(above + MESSY)).toBe(above + TIDY);
  });

  test("skip keeps the macro", () => {
    const macro = define("/* p4fmt: skip */", "m.a=1;", "m.b=2;");
    expect(withMacros(macro + MESSY)).toBe(macro + TIDY);
  });
});

describe("skip above a directive", () => {
  const matrix = define("    { 1,  0,", "      0, -1 }");

  test.each(["// p4fmt: skip\n", "// p4fmt: skip\n// Why.\n", "#if 1 // p4fmt: skip\n#endif\n"])(
    "keeps a macro that would be formatted, and not the item after it: %j",
    (marker) => expect(withMacros(marker + matrix + MESSY)).toBe(marker + matrix + TIDY),
  );

  test.each([
    [matrix, false],
    ["#define N 4\n", true],
  ])("passes over %j, which stays in any case with formatMacros %s", (directive, formatMacros) => {
    const source = `// p4fmt: skip\n${directive}${MESSY}`;
    expect(format(source, { formatMacros }).text).toBe(source);
  });
});

describe("a mistyped marker", () => {
  test.each([
    ["// p4fmt off", "off"],
    ["// p4fmt: of", "off"],
    ["// p4fmt off for the matrix", "off"],
    ["/* P4FMT: OFF */", "off"],
    ["// p4fmt : on", "on"],
    ["//p4fmt on", "on"],
    ["// p4-fmt: off", "off"],
    ["// p4fmt-ignore", "skip"],
    ["// p4fmt: skpi (a table)", "skip"],
    ["// p4fmt:disable", "off"],
  ])("%s is told, has no effect, and passes a strict run", (comment, meant) => {
    const { text, warnings } = format(`${comment}\n${MESSY}`, { strict: true });
    expect(text).toBe(`${comment}\n${TIDY}`);
    const message = `this comment is not a marker; did you mean 'p4fmt: ${meant}'?`;
    expect(warnings).toMatchObject([{ line: 1, column: 1, message }]);
  });

  test("is found in a directive and after off, in order among other warnings", () => {
    const source =
      "#define N /* p4fmt: hands off */\nconst bit A = ;\n// p4fmt: off\n// p4fmt on\n";
    expect(format(source).warnings).toMatchObject([
      { line: 1, column: 11, message: expect.stringContaining("write 'p4fmt: off', 'p4fmt: on'") },
      { line: 2 },
      { line: 4 },
    ]);
    expect(format(source, { ranges: [{ first: 2, last: 2 }] }).warnings).toHaveLength(1);
  });

  test.each([
    "// p4fmt keeps this column",
    "// p4fmt on Windows needs Node",
    "// Run p4fmt: off you go",
    "// p4fmt",
    "// p4fmt --write .",
    "// p4fmt: skip-next-line",
    '#define S "// p4fmt off"',
  ])("%s is none", (line) => expect(format(`${line}\n`).warnings).toEqual([]));
});
