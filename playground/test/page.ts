// Opens the built page in Chromium, and works it as a user would.

import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { settled, startBrowser } from "../scripts/browser.js";

export const MESSY = "const bit  A=0;\nconst bit B = 1;\n";
export const TIDY = "const bit A = 0;\nconst bit B = 1;\n";

let running;
beforeAll(async () => void (running = await startBrowser()));
afterAll(() => running?.stop());

class Playground {
  constructor(readonly page) {}

  get source() {
    return this.page.getByRole("textbox", { name: "Source" });
  }

  get result() {
    return this.page.getByRole("textbox", { name: "Result" });
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  /** Only the lines in view are in the page, so this is for short texts. */
  async textOf(editor) {
    return (await editor.locator(".cm-line").allTextContents()).join("\n");
  }

  async config() {
    return JSON.parse(await this.text("#config"));
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await settled(this.page);
  }

  async copy(button) {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.press(button);
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await expect.poll(read).not.toBe("");
    return read();
  }

  async startPasting(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.source.press("ControlOrMeta+a");
    await this.source.press("ControlOrMeta+v");
  }

  async paste(text) {
    await this.startPasting(text);
    await settled(this.page);
  }

  async set(name, value) {
    const field = this.page.getByLabel(name, { exact: true });
    if (await field.locator("option").count()) await field.selectOption(String(value));
    else if (typeof value === "boolean") await field.setChecked(value);
    else await field.fill(String(value));
    await settled(this.page);
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.source.dispatchEvent("drop", { dataTransfer });
  }

  /** The text of the lines that a pane has in view. */
  visibleLines(pane) {
    return this.page.locator(`${pane} .cm-scroller`).evaluate((scroller) => {
      const { top, bottom } = scroller.getBoundingClientRect();
      const isInView = (box) => box.top + box.height / 2 > top && box.top < bottom;
      return [...scroller.querySelectorAll(".cm-line")]
        .filter((line) => isInView(line.getBoundingClientRect()))
        .map((line) => line.textContent);
    });
  }

  expectSource(text) {
    return expect.poll(() => this.textOf(this.source)).toBe(text);
  }

  expectResult(text) {
    return expect.poll(() => this.textOf(this.result)).toBe(text);
  }

  expectNotice(words) {
    return expect.poll(() => this.text("#notice-text")).toContain(words);
  }
}

/** The test fails if the page logs an error, or asks for anything but its own files. */
export async function open({ fragment = "", ...settings } = {}) {
  const context = await running.browser.newContext({
    viewport: { width: 2000, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...settings,
  });
  const faults = [];
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(running.url) && !/^(blob|data):/.test(url)) faults.push(url);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(running.url + fragment);
  await settled(page);
  return new Playground(page);
}
