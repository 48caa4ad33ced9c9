import { expect, test } from "vitest";
import { manualLinks, webAddressOf } from "../scripts/manual-links.js";
import { open } from "./page.js";

test.each([
  ["https://github.com/acme/p4fmt-action.git", "https://github.com/acme/p4fmt-action"],
  ["git@github.com:acme/p4fmt.git", "https://github.com/acme/p4fmt"],
  ["ssh://git@example.com:2222/net/tools/p4fmt", "https://example.com/net/tools/p4fmt"],
  ["https://me:secret@example.com:8443/acme/p4fmt/", "https://example.com:8443/acme/p4fmt"],
  ["/home/me/p4fmt", undefined],
  ["../p4fmt", undefined],
  ["C:/code/p4fmt", undefined],
  ["file:///home/me/p4fmt", undefined],
])("the remote %s is at %s", (remote, address) => {
  expect(webAddressOf(remote)).toBe(address);
});

test("in a workflow, the links lead to its repository", () => {
  const env = { GITHUB_SERVER_URL: "https://github.com", GITHUB_REPOSITORY: "acme/fork" };
  expect(manualLinks(env).transformIndexHtml('<a href="repository:README.md#manual">')).toBe(
    '<a href="https://github.com/acme/fork/blob/HEAD/README.md#manual">',
  );
});

test.each([
  ["Manual", "README", "# p4fmt"],
  ["Install", "installing", "# Installing"],
])("the page links to %s, in its repository or in a copy", async (name, file, title) => {
  const { page } = await open();
  const address = await page.getByRole("link", { name }).evaluate(({ href }) => href);
  if (address.startsWith(page.url())) expect(await (await fetch(address)).text()).toContain(title);
  else expect(address).toMatch(new RegExp(`^https?://.*/blob/HEAD/(docs/)?${file}\\.md`));
});
