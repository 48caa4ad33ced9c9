import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./sandbox.js";

/** The fenced blocks of one language on a page of the manual, each with the heading above it. */
export function blocksOn(page: string, language: string) {
  let heading = "";
  const parts = readFileSync(join(ROOT, page), "utf8").matchAll(
    /^#+ (.*)|^(`{3,})(.*)\n([^]*?)^\2$/gm,
  );
  return [...parts].flatMap(([, title, , label, text]) => {
    heading = title ?? heading;
    return label === language ? [{ heading, text }] : [];
  });
}

export const SAMPLE_WORKFLOWS = ["README.md", "docs/action.md"]
  .flatMap((page) => blocksOn(page, "yaml"))
  .filter(({ text }) => /^jobs:/m.test(text));
