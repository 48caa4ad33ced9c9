import { expect, test } from "vitest";
import { open } from "./page.js";

test("the controls for columns and colons change the result", async () => {
  const ui = await open();
  const keys = "key = {\n    a : exact;\n    b : lpm;\n}\n";
  const source = `table t {\n${keys.replace(/^(?=.)/gm, "    ")}}\nconst bit A    = 0;\nconst bit BB   = 1;\n`;
  await ui.paste(source);
  expect(await ui.page.getByLabel("spaceBeforeColon").inputValue()).toBe("keep");
  await ui.expectResult(source);
  await ui.set("spaceBeforeColon", "never");
  await ui.set("tightColumns", true);
  await ui.expectResult(source.replaceAll(" :", ":").replaceAll("   =", " ="));
});
