import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { MESSY, TIDY, open } from "./page.js";

/** Written apart from the page's own code, since links that people have stored must go on working. */
const packed = (text) => `#v1=${deflateSync(text).toString("base64url")}`;
const fragmentOf = (source, options = {}) => packed(JSON.stringify({ source, options }));

const noise = (bytes) =>
  createHash("shake256", { outputLength: bytes }).update("seed").digest("base64");

test("a link brings back the source and the options", async () => {
  const source = "// größe 😀\naction a(){\nx=1;}\n";
  const sender = await open();
  await sender.paste(source);
  await sender.set("indentWidth", 2);
  const link = new URL(await sender.copy("Copy link"));
  expect([link.search, sender.page.url()]).toEqual(["", link.href]);

  const receiver = await open({ fragment: link.hash });
  await receiver.expectSource(source);
  await receiver.expectResult("// größe 😀\naction a() {\n  x = 1;\n}\n");
  expect([await receiver.config(), receiver.page.url()]).toEqual([{ indentWidth: 2 }, link.href]);

  await receiver.source.press("x");
  await expect.poll(() => new URL(receiver.page.url()).hash).toBe("");
});

test("a link with every option of version 1.0 opens whole", async () => {
  const options = {
    layout: "canonical",
    lineWidth: 80,
    indentWidth: 2,
    useTabs: true,
    continuationIndent: 2,
    align: "keep",
    maxBlankLines: 2,
    braceStyle: "next-line",
    spaceBeforeColon: "never",
    spaceAfterCast: true,
    spacesBeforeComment: 2,
    lineEnding: "lf",
    language: "p4-16",
    formatMacros: true,
    verbatimMacros: ["LOG"],
  };
  const ui = await open({ fragment: fragmentOf(MESSY, options) });
  await ui.expectResult(TIDY);
  expect([await ui.config(), await ui.text("#notice-text")]).toEqual([options, ""]);
});

test("a link that is pasted into an open page is followed", async () => {
  const ui = await open();
  await ui.page.goto(ui.page.url() + fragmentOf(MESSY));
  await ui.expectResult(TIDY);
});

test.each([
  ["cut short", fragmentOf(MESSY).slice(0, -9), "damaged"],
  ["not base64", "#v1=%%%", "damaged"],
  ["of another page", "#options", "damaged"],
  ["not JSON", packed("{"), "damaged"],
  ["without a source", fragmentOf(7), "damaged"],
  ["too long", fragmentOf(noise(200_000)), "too large"],
  ["too large when unpacked", fragmentOf(" ".repeat(20_000_000)), "too large"],
])("a link that is %s gets a message, and the page still works", async (_, fragment, message) => {
  const ui = await open({ fragment });
  await ui.expectNotice(message);
  await ui.press("Dismiss");
  expect(await ui.text("#notice-text")).toBe("");
  await ui.paste(MESSY);
  await ui.expectResult(TIDY);
});

test("too much code for a link gets a message", async () => {
  const ui = await open();
  await ui.paste(noise(200_000).replace(/.{1,80}/g, "// $&\n"));
  await ui.press("Copy link");
  await ui.expectNotice("too much code for a link");
  expect(new URL(ui.page.url()).hash).toBe("");
});

test("bad options are named and left out, and markup stays text", async () => {
  const markup = '<b id="markup">';
  const source = `// ${markup}\nconst bit  A = 1 '${markup}';\n`;
  const options = { [markup]: 1, lineWidth: 0, useTabs: true };
  const ui = await open({ fragment: fragmentOf(source, options) });
  await ui.expectSource(source);
  await ui.expectNotice(markup);
  await ui.expectNotice("lineWidth must be");
  await ui.press("Diff");
  expect(await ui.config()).toEqual({ useTabs: true });
  expect(await ui.page.locator("#markup").count()).toBe(0);
});
