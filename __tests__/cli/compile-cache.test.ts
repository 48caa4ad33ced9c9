import fs from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MESSY, ROOT, Sandbox, TIDY } from "../support/sandbox.js";
import { isWindows } from "../support/tools.js";

const WORKS = { status: 0, stdout: TIDY, stderr: "" };

function warmed() {
  const box = new Sandbox({ "a.p4": MESSY });
  box.launch(["--version"]);
  const folder = join(box.env.XDG_CACHE_HOME, "p4fmt");
  return { box, cache: join(folder, fs.readdirSync(folder)[0]) };
}

/** Changes when the file is replaced. On Windows it does not fit in a number. */
const idOf = (path) => fs.statSync(path, { bigint: true }).ino;

test("the cache is made once", () => {
  const { box, cache } = warmed();
  const { ino, mtimeMs } = fs.statSync(cache);
  expect(box.launch(["a.p4"])).toMatchObject(WORKS);
  expect(fs.statSync(cache)).toMatchObject({ ino, mtimeMs });
});

const zeroed = (share) => (bytes) => {
  const start = Math.floor(bytes.length * share);
  return bytes.fill(0, start, start + 4096);
};

test.each([
  ["is of other code", (bytes) => bytes.fill("?", 0, 1)],
  ["is cut short", (bytes) => bytes.subarray(0, -5000)],
  ["has a byte more", (bytes) => Buffer.concat([bytes, Buffer.from("?")])],
  ["is empty", () => Buffer.alloc(0)],
  ["is all zeros", (bytes) => bytes.fill(0)],
  ["has a hole near its start", zeroed(0.05)],
  ["has a hole in its middle", zeroed(0.5)],
  ["has a hole near its end", zeroed(0.95)],
  ["has one wrong bit", (bytes) => bytes.fill(bytes.at(-1) ^ 1, bytes.length - 1)],
])("a cache that %s is rebuilt", (_, damage) => {
  const { box, cache } = warmed();
  const damaged = damage(fs.readFileSync(cache));
  fs.writeFileSync(cache, damaged);
  expect(box.launch(["a.p4"])).toMatchObject(WORKS);
  const rebuilt = fs.readFileSync(cache);
  expect(rebuilt.equals(damaged)).toBe(false);

  const id = idOf(cache);
  expect(box.launch(["a.p4"])).toMatchObject(WORKS);
  expect(idOf(cache)).toBe(id);
});

test("a cache that another kind of V8 made is rebuilt", () => {
  const { box, cache } = warmed();
  const id = idOf(cache);
  expect(
    box.launch(["a.p4"], { env: { NODE_OPTIONS: "--disallow-code-generation-from-strings" } }),
  ).toMatchObject(WORKS);
  expect(idOf(cache)).not.toBe(id);
});

test.skipIf(isWindows).each(["mkdir", "mkfifo"])("%s in the cache's place does no harm", (make) => {
  const { box, cache } = warmed();
  fs.rmSync(cache);
  expect(box.spawn(make, [cache]).status).toBe(0);
  expect(box.launch(["a.p4"])).toMatchObject(WORKS);
  expect(fs.readdirSync(dirname(cache))).toHaveLength(1);
});

test("the command's part of the bundle holds nothing of the server or the Action", () => {
  const bundle = fs.readFileSync(join(ROOT, "dist/index.js"), "utf8");
  const [command, rest] = bundle.split("\n// End of the command.");
  for (const trace of ["jsonrpc", "textDocument/", "octokit", "GITHUB_STEP_SUMMARY"]) {
    expect([command.includes(trace), rest.includes(trace)], trace).toEqual([false, true]);
  }
});

test("a relative cache folder is not made in the user's project", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.launch(["a.p4"], { env: { XDG_CACHE_HOME: "cache" } })).toMatchObject(WORKS);
  expect(fs.readdirSync(box.root)).toEqual(["a.p4"]);
});

test("the command works where no cache can be written, or none is wanted", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.launch(["a.p4"], { env: { XDG_CACHE_HOME: box.path("a.p4") } })).toMatchObject(WORKS);
  expect(box.launch(["a.p4"], { env: { NODE_DISABLE_COMPILE_CACHE: "1" } })).toMatchObject(WORKS);
  expect(fs.existsSync(box.env.XDG_CACHE_HOME)).toBe(false);
});
