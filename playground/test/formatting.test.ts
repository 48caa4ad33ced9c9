import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { format } from "../../src/format/format.js";
import { MESSY, TIDY, open } from "./page.js";

const SAMPLE = readFileSync(new URL("../src/sample.p4", import.meta.url), "utf8");

test("opens with the sample and its result, both highlighted", async () => {
  const ui = await open();
  await ui.expectSource(SAMPLE);
  await ui.expectResult(format(SAMPLE).text);
  expect(await ui.text("#problems")).toBe("");
  for (const editor of [ui.source, ui.result]) {
    const tokens = [/^control$/, /^port_t$/, /^443$/, /^\/\/ A mess/];
    const colours = tokens.map((token) =>
      editor.getByText(token).evaluate((span) => getComputedStyle(span).color),
    );
    expect(new Set(await Promise.all(colours)).size).toBe(tokens.length);
  }
});

test("the sample does what its comments say", () => {
  const { text } = format(SAMPLE);
  expect(text).toContain(/^ {4}table [^]*?^ {4}\}/m.exec(SAMPLE)[0]);
  expect(text).toContain("        meta.port = port;\n");
});

test("follows the typing, and gives the share of unchanged lines", async () => {
  const ui = await open();
  await ui.paste(MESSY);
  await ui.expectResult(TIDY);
  expect(await ui.text("#summary")).toBe("50% of 2 lines unchanged · P4₁₆");
  await ui.source.pressSequentially("const bit C=2;");
  await ui.expectResult(`${TIDY}const bit C = 2;\n`);
  expect(await ui.text("#summary")).toBe("33% of 3 lines unchanged · P4₁₆");
  await ui.paste("header_type h_t {\n    fields {\n        a: 8;\n    }\n}\n");
  expect(await ui.text("#summary")).toBe("Already formatted · P4₁₄");
});

test("formats with no network once it is loaded", async () => {
  const ui = await open();
  await ui.page.context().setOffline(true);
  await ui.paste(MESSY);
  await ui.expectResult(TIDY);
});

test("the diff shows the old and the new line, and copying gives only the new", async () => {
  const ui = await open();
  await ui.paste(MESSY);
  await ui.press("Diff");
  await ui.expectResult("const bit  A=0;\nconst bit A = 0;\nconst bit B = 1;");
  const texts = (kind) => ui.result.locator(kind).allTextContents();
  expect(await texts(".removed")).toEqual(["const bit  A=0;"]);
  expect(await texts(".added")).toEqual(["const bit A = 0;"]);
  expect(await texts(".changed")).toEqual([" ", " ", " "]);
  expect(await ui.copy("Copy the result")).toBe(TIDY);
  await ui.press("Diff");
  await ui.expectResult(TIDY);
});

test("the copied result has the chosen line ends", async () => {
  const ui = await open();
  await ui.paste(MESSY);
  await ui.set("lineEnding", "crlf");
  expect(await ui.copy("Copy the result")).toBe(TIDY.replaceAll("\n", "\r\n"));
});

test("a warning is underlined and listed, and leads to its place", async () => {
  const ui = await open();
  await ui.paste(`${MESSY}const bit C = /* 😀 */ == 2;\n`);
  expect(await ui.text("#problems")).toMatch(/^3:24 warning: expected an expression/);
  expect(await ui.text(".cm-lintRange-warning")).toBe("==");
  await ui.page.locator("#problems button").click();
  await ui.page.keyboard.type("1");
  await ui.expectResult(`${TIDY}const bit C = /* 😀 */ 1 == 2;\n`);
  expect(await ui.page.locator("#problems li, .cm-lintRange").count()).toBe(0);
});

test("after an error, the last result cannot be taken for the present one", async () => {
  const ui = await open();
  await ui.paste(`${MESSY}/* open\n`);
  expect(await ui.text("#summary")).toBe("Not formatted: see the error on line 3");
  expect(await ui.text("#problems")).toMatch(/^3:1 error: /);
  const copy = ui.page.getByRole("button", { name: "Copy the result" });
  expect(await copy.isDisabled()).toBe(true);
  await ui.paste(MESSY);
  expect(await copy.isDisabled()).toBe(false);
});

test.each([
  ["UTF-8 with CRLF", Buffer.from(`\ufeff// é\n${MESSY}`.replaceAll("\n", "\r\n"))],
  ["Latin-1", Buffer.from(`// é\n${MESSY}`, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff// é\n${MESSY}`, "utf16le")],
])("a dropped file in %s replaces the source, until that is undone", async (_, bytes) => {
  const ui = await open();
  await ui.drop("a.p4", bytes);
  await ui.expectResult(`// é\n${TIDY}`);
  await ui.source.press("ControlOrMeta+z");
  await ui.expectSource(SAMPLE);
});

test("the buttons load a file and the sample", async () => {
  const ui = await open();
  const chooser = ui.page.waitForEvent("filechooser");
  await ui.press("Open a file");
  await (await chooser).setFiles({ name: "a.p4", mimeType: "", buffer: Buffer.from(MESSY) });
  await ui.expectResult(TIDY);
  await ui.press("Sample");
  await ui.expectSource(SAMPLE);
});

test("a binary or oversized file is refused, and the source stays", async () => {
  const ui = await open();
  await ui.drop("<b>a.out</b>", "\x7fELF\0\0");
  await ui.expectNotice("<b>a.out</b> is not a text file.");
  const buffer = Buffer.alloc(16 * 2 ** 20 + 1, " ");
  await ui.page.setInputFiles("#file", { name: "big.p4", mimeType: "", buffer });
  await ui.expectNotice("big.p4 is too large");
  await ui.expectSource(SAMPLE);
});

const actions = (count) =>
  Array.from({ length: count }, (_, i) => `action a${i}(){x=${i};}\n`).join("");

test("the source and the result scroll together", async () => {
  const ui = await open();
  await ui.paste(actions(500));
  const topAction = async (pane) =>
    Number(/action a(\d+)/.exec((await ui.visibleLines(pane)).join())?.[1]);
  const distance = async () =>
    Math.abs((await topAction("#source")) - (await topAction("#result")));
  for (const pane of ["#source", "#result"]) {
    const before = await topAction(pane);
    await ui.page.hover(pane);
    await ui.page.mouse.wheel(0, 3000);
    await expect.poll(() => topAction(pane)).toBeGreaterThan(before + 20);
    await expect.poll(distance).toBeLessThanOrEqual(1);
  }
});

test("a pasted file is shown from its top, and the diff from its first change", async () => {
  const ui = await open();
  const tidy = (name) =>
    Array.from({ length: 300 }, (_, i) => `const bit ${name}${i} = 0;\n`).join("");
  const expectTop = (pane, line) =>
    expect.poll(async () => (await ui.visibleLines(pane))[0]).toBe(line);
  for (const name of ["X", "Y"]) {
    await ui.paste(tidy(name) + MESSY + tidy("Z"));
    for (const pane of ["#source", "#result"]) await expectTop(pane, `const bit ${name}0 = 0;`);
    await ui.press("Diff");
    for (const pane of ["#source", "#result"]) await expectTop(pane, `const bit ${name}297 = 0;`);
    await ui.press("Diff");
  }
});

test("a short paste leaves the view where it is", async () => {
  const ui = await open();
  await ui.paste(actions(500));
  await ui.source.press("ControlOrMeta+End");
  await expect.poll(() => ui.visibleLines("#source")).toContain("action a499(){x=499;}");
  await ui.page.evaluate(() => navigator.clipboard.writeText("/**/"));
  await ui.source.press("ControlOrMeta+v");
  await expect.poll(() => ui.visibleLines("#source")).toContain("/**/");
});

test("a large paste is formatted in a worker, while the page takes the next", async () => {
  const ui = await open();
  const [worker] = ui.page.workers();
  // Holds back the reply, so that the test does not depend on the machine's speed.
  await worker.evaluate(() => void (self.postMessage = () => {}));
  await ui.startPasting(actions(20_000));
  await expect.poll(() => ui.text("#summary")).toBe("Formatting…");
  await ui.source.pressSequentially("//");
  await expect.poll(() => ui.text("#summary")).toBe("0% of 20,000 lines unchanged · P4₁₆");
  expect(ui.page.workers()).not.toContain(worker);
  await ui.press("Diff");
  expect(await ui.result.locator(".removed").count()).toBeGreaterThan(0);
  expect(await ui.result.locator("*").count()).toBeLessThan(5000);
});
