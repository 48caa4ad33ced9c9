import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { release } from "../support/release.js";
import { MESSY, ROOT, Sandbox, TIDY, temporaryFolder } from "../support/sandbox.js";
import { isWindows } from "../support/tools.js";

const USE = `import { FormatError, type FormatResult, format } from "p4fmt";
declare const console: { log(...values: unknown[]): void };
const result: FormatResult = format("a  ;", { lineWidth: 80, braceStyle: "next-line" });
// @ts-expect-error: the types know the options
export const never = () => format("", { braceStyle: "other" });
try {
  format("\\n{");
} catch (error) {
  if (error instanceof FormatError) console.log(result.text, result.edits.length, error.line);
}`;

function succeed(box, program, args, options = {}) {
  const { status, stdout, stderr } = box.spawn(program, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

// Offline, so that any dependency would fail the install.
const npm = (box, ...args) =>
  succeed(box, "npm", [...args, "--offline", "--cache", box.path("../npm")]);

const repository = temporaryFolder();
beforeAll(() => void release(repository));
afterAll(() => rmSync(repository, { recursive: true, force: true }));

// Windows starts npm and its launchers only through a shell.
describe.skipIf(isWindows).each([
  ["the tarball", (box, repo) => box.path(npm(box, "pack", repo, "--silent").trim())],
  ["a git URL", (_, repo) => `git+${pathToFileURL(repo)}`],
])("%s", (_, specOf) => {
  function prepared() {
    const box = new Sandbox({ "package.json": "{}", "use.mts": USE });
    return { box, spec: specOf(box, repository) };
  }

  test("installs locally, with the command, the typed library and the licences", () => {
    const { box, spec } = prepared();
    npm(box, "install", spec);
    expect(readdirSync(box.path("node_modules")).filter((name) => name[0] !== ".")).toEqual([
      "p4fmt",
    ]);
    expect(succeed(box, box.path("node_modules/.bin/p4fmt"), [], { input: MESSY })).toBe(TIDY);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const flags = ["--strict", "--module", "nodenext", "--lib", "es2022", "--skipDefaultLibCheck"];
    succeed(box, process.execPath, [tsc, ...flags, "use.mts"]);
    expect(succeed(box, process.execPath, ["use.mjs"])).toBe("a;\n 2 2\n");
    expect(box.read("node_modules/p4fmt/dist/licenses.txt")).toMatch(/^parsimmon\nMIT/m);
  });

  test("installs globally", () => {
    const { box, spec } = prepared();
    npm(box, "install", "--global", "--prefix", box.path("../global"), spec);
    expect(succeed(box, box.path("../global/bin/p4fmt"), [], { input: MESSY })).toBe(TIDY);
  });
});
