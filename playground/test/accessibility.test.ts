import { expect, test } from "vitest";
import { open } from "./page.js";

test("Tab reaches every control and both editors, and is caught by none", async () => {
  const { page } = await open();
  const stops = page.locator("a, button, input, select, [role=textbox], #config");
  for (const stop of await stops.filter({ visible: true }).all()) {
    await page.keyboard.press("Tab");
    expect(await stop.evaluate((element) => element === document.activeElement)).toBe(true);
  }
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Result");
});

test.each([1440, 1536, 1920, 2000])("%i pixels show 100 columns in each pane", async (width) => {
  const ui = await open({ viewport: { width, height: 800 } });
  await ui.paste(`//${"m".repeat(98)}\n`.repeat(200));
  const fits = (pane) =>
    ui.page
      .locator(`${pane} .cm-scroller`)
      .evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth);
  expect([await fits("#source"), await fits("#result")]).toEqual([true, true]);
  if (await ui.page.isHidden("#options")) await ui.press("Options");
  await ui.set("indentWidth", 2);
  expect(await fits("#result")).toBe(true);
  expect(await ui.text("#toggle-options")).toBe("Options (1)");
});

test("a narrow screen stacks the panes, and folds the options away", async () => {
  const ui = await open({ viewport: { width: 320, height: 640 } });
  const { page } = ui;
  const [source, result] = await Promise.all(
    ["#source", "#result"].map((pane) => page.locator(pane).boundingBox()),
  );
  expect(result.y).toBeGreaterThanOrEqual(source.y + source.height);
  expect(await page.isVisible("#options")).toBe(false);
  await ui.press("Options");
  expect(await page.isVisible("#options")).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

/** As the Web Content Accessibility Guidelines define it. */
function luminance(colour) {
  const [red, green, blue] = colour.match(/[\d.]+/g).map((byte) => {
    const share = byte / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** Runs in the page. */
function coloursOfText() {
  const backgroundOf = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor.startsWith("rgba")
      ? backgroundOf(element.parentElement)
      : backgroundColor;
  };
  const hasText = ({ childNodes }) => [...childNodes].some((node) => node.data?.trim());
  return [...document.body.querySelectorAll("*")]
    .filter((element) => element.checkVisibility() && hasText(element))
    .map((element) => [
      element.textContent,
      getComputedStyle(element).color,
      backgroundOf(element),
    ]);
}

test.each(["light", "dark"])("all text has enough contrast in %s mode", async (colorScheme) => {
  const ui = await open({ colorScheme });
  await ui.source.pressSequentially("const bit A = ;\n");
  await ui.press("Diff");
  const texts = await ui.page.evaluate(coloursOfText);
  const faint = texts.filter(([, ...colours]) => {
    const levels = colours.map((colour) => luminance(colour) + 0.05);
    return Math.max(...levels) / Math.min(...levels) < 4.5;
  });
  expect(faint).toEqual([]);
  const [, ink, paper] = texts.find(([text]) => text === "Source");
  expect(luminance(ink) > luminance(paper)).toBe(colorScheme === "dark");
});
