import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { parse } from "yaml";
import manifest from "../../package.json";
import { FLAGS, kebabCase } from "../../src/cli/arguments/flags.js";
import { format } from "../../src/format/format.js";
import { DEFAULT_OPTIONS, OPTION_NAMES } from "../../src/format/options.js";
import { ROOT } from "../support/sandbox.js";
import { scrambled } from "../support/tokens.js";
import { ACTION } from "../support/workflow.js";

const read = (name) => readFileSync(join(ROOT, name), "utf8");
const PAGES = fastGlob.sync(["*.md", "docs/*.md"], { cwd: ROOT }).sort();
const HOOK_IDS = parse(read(".pre-commit-hooks.yaml")).map(({ id }) => id);

const fences = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+) ?(.*)\n([^]*?)^```/gm)].map(([, language, note, text]) => {
    return { page, language, note, text };
  }),
);
const fencesIn = (wanted) => fences.filter(({ language }) => language === wanted);

/** The cells of the table under a heading, without their backticks. */
function tableUnder(page, heading) {
  const [rows] = /^\|[^]*?\|\n(?!\|)/m.exec(read(page).split(`# ${heading}\n`)[1]);
  const cells = (row) => row.split("|").map((cell) => cell.trim().replaceAll("`", ""));
  return rows
    .trim()
    .split("\n")
    .slice(2)
    .map((row) => cells(row).slice(1));
}

// A fence marked `before` formats to the next, and one marked `kept` stays as it is. Any other is
// also the canonical form of its tokens. JSON at the end gives options.
test.each(fencesIn("p4"))("P4 example %# in $page is true", (fence) => {
  const { note, text } = fence;
  const [, mark, json] = /^(\w*) ?(.*)$/.exec(note);
  const options = { strict: true, ...(json && JSON.parse(json)) };
  const next = fences[fences.indexOf(fence) + 1];
  expect(format(text, options).text).toBe(mark === "before" ? next.text : text);
  if (!mark) expect(format(scrambled(text), { ...options, layout: "canonical" }).text).toBe(text);
});

test("the options and their defaults are the real ones", () => {
  const rows = tableUnder("docs/configuration.md", "Options");
  expect(Object.fromEntries(rows.map(([name, value]) => [name, JSON.parse(value)]))).toEqual(
    DEFAULT_OPTIONS,
  );
});

test("every flag is documented, and every documented flag exists", () => {
  const flagsIn = (text) =>
    [...text.matchAll(/(?<=[ `[])--([a-z][a-z-]*)/g)].map(([, name]) => name);
  const names = FLAGS.map(({ name }) => name);
  const documented = [...flagsIn(read("docs/command-line.md")), ...OPTION_NAMES.map(kebabCase)];
  expect(new Set(documented)).toEqual(new Set(names));

  const lines = PAGES.flatMap((page) => read(page).split("\n"));
  const ours = lines.filter((line) => !/\b(?:git|npm|audit) /.test(line)).flatMap(flagsIn);
  expect(ours.filter((name) => !names.includes(name))).toEqual(["no-align"]);
});

test("the Action's inputs, defaults and outputs, and the hooks, are the real ones", () => {
  const inputs = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default]);
  expect(tableUnder("docs/action.md", "Inputs").map((row) => row.slice(0, 2))).toEqual(inputs);
  expect(tableUnder("docs/action.md", "Outputs").map(([name]) => name)).toEqual(
    Object.keys(ACTION.outputs),
  );
  expect(tableUnder("docs/hooks.md", "pre-commit hooks").map(([id]) => id)).toEqual(HOOK_IDS);
});

const fetchesP4fmt = ({ text }) => !/^pre-commit:|repo: local/m.test(text);

test.each(fencesIn("yaml").filter(fetchesP4fmt))(
  "snippet %# in $page uses real names and this version",
  ({ text }) => {
    const { repos, jobs } = parse(text);
    if (repos) {
      expect(repos[0].rev).toBe(`v${manifest.version}`);
      expect(HOOK_IDS).toContain(repos[0].hooks[0].id);
    } else {
      const step = jobs.p4fmt.steps.find(({ uses }) => uses?.startsWith("OWNER/"));
      expect(step.uses).toBe(`OWNER/p4fmt-action@v${parseInt(manifest.version)}`);
      expect(Object.keys(step.with ?? {}).filter((name) => !ACTION.inputs[name])).toEqual([]);
    }
  },
);

test("links, source paths and npm scripts lead somewhere", () => {
  const missing = PAGES.flatMap((page) => {
    const text = read(page);
    const links = [...text.matchAll(/\]\((?!http)([^)#]+)/g)].map(([, to]) =>
      join(dirname(page), to),
    );
    const paths = text.match(/(?<=`)(?:src|bin|dist|docs|__tests__)\/[\w./-]+(?=`)/g) ?? [];
    const scripts = text.match(/(?<=npm run )[\w-]+/g) ?? [];
    return [
      ...[...links, ...paths].filter((path) => !existsSync(join(ROOT, path))),
      ...scripts.filter((name) => !manifest.scripts[name]),
    ];
  });
  expect(missing).toEqual([]);
});

test("links to headings lead to one", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const anchorsIn = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map(anchorOf);
  const missing = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#([^)]*)/g)]
      .filter(([, to, anchor]) => !anchorsIn(to ? join(dirname(page), to) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(missing).toEqual([]);
});
