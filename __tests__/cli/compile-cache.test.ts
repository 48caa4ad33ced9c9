import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MESSY, Sandbox, TIDY } from "../support/sandbox.js";

const WORKS = { status: 0, stdout: TIDY, stderr: "" };

function warmed() {
  const box = new Sandbox({ "a.p4": MESSY });
  box.run(["--version"]);
  const folder = join(box.env.XDG_CACHE_HOME, "p4fmt");
  return { box, cache: join(folder, fs.readdirSync(folder)[0]) };
}

test("the cache is made once", () => {
  const { box, cache } = warmed();
  const { ino, mtimeMs } = fs.statSync(cache);
  expect(box.run(["a.p4"])).toMatchObject(WORKS);
  expect(fs.statSync(cache)).toMatchObject({ ino, mtimeMs });
});

test.each([
  ["is of other code", (bytes) => Buffer.concat([Buffer.from("?"), bytes.subarray(1)])],
  ["is cut short", (bytes) => bytes.subarray(0, -5000)],
])("a cache that %s is replaced", (_, damage) => {
  const { box, cache } = warmed();
  const damaged = damage(fs.readFileSync(cache));
  fs.writeFileSync(cache, damaged);
  expect(box.run(["a.p4"])).toMatchObject(WORKS);
  expect(fs.readFileSync(cache).equals(damaged)).toBe(false);
});

test("the command works where no cache can be written, or none is wanted", () => {
  const box = new Sandbox({ "a.p4": MESSY });
  expect(box.run(["a.p4"], { env: { XDG_CACHE_HOME: box.path("a.p4") } })).toMatchObject(WORKS);
  expect(box.run(["a.p4"], { env: { NODE_DISABLE_COMPILE_CACHE: "1" } })).toMatchObject(WORKS);
  expect(fs.existsSync(box.env.XDG_CACHE_HOME)).toBe(false);
});
