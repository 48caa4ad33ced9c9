import { expect, test } from "vitest";
import { OPTIONS, OPTION_NAMES } from "../../src/format/options.js";
import { open } from "./page.js";

const ACTION = "action a() {\n    x = 1;\n}\n";

function otherValue(spec) {
  if (spec.type === "integer") return spec.default + 1;
  if (spec.type === "names") return ["LOG", "STR"];
  return spec.values?.at(-1) ?? !spec.default;
}

test("every option has a control, and the config holds those that were changed", async () => {
  const ui = await open();
  expect(await ui.config()).toEqual({});
  const chosen = Object.fromEntries(OPTION_NAMES.map((name) => [name, otherValue(OPTIONS[name])]));
  for (const name of OPTION_NAMES) await ui.set(name, chosen[name]);
  expect(JSON.parse(await ui.copy("Copy the config"))).toEqual(chosen);
  await ui.press("Reset");
  expect(await ui.config()).toEqual({});
  expect(await ui.page.getByLabel("lineWidth").inputValue()).toBe("100");
});

test("an option changes the result, and a bad value is explained and not used", async () => {
  const ui = await open();
  await ui.paste(ACTION);
  await ui.set("indentWidth", 2);
  await ui.expectResult("action a() {\n  x = 1;\n}\n");
  await ui.set("indentWidth", 0);
  expect(await ui.text("[aria-invalid=true] + small")).toBe(
    "This must be a whole number from 1 to 16.",
  );
  expect(await ui.config()).toEqual({ indentWidth: 2 });
});

test("fitting finds the source's style, and leaves the team's choices alone", async () => {
  const ui = await open();
  await ui.paste("action a()\n{\n   x = 1;\n}\n");
  await ui.set("layout", "canonical");
  await ui.set("useTabs", true);
  await ui.press("Fit to source");
  expect(await ui.config()).toEqual({
    layout: "canonical",
    indentWidth: 3,
    tightColumns: true,
    braceStyle: "next-line",
  });
  expect(await ui.text("#summary")).toContain("Already formatted");
});

test("a source with an error cannot be fitted", async () => {
  const ui = await open();
  await ui.set("indentWidth", 2);
  await ui.paste("/* open");
  await ui.press("Fit to source");
  await ui.expectNotice("Correct the error in the source first.");
  expect(await ui.config()).toEqual({ indentWidth: 2 });
});
