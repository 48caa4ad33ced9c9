import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DEFAULT_OPTIONS } from "../../../src/format/options.js";
import { DigestFile } from "../../../src/runner/cache/digest-file.js";
import { ResultCache } from "../../../src/runner/cache/result-cache.js";
import { Runner } from "../../../src/runner/runner.js";
import { BROKEN, COMMAND_LINE, MESSY, Sandbox, TIDY } from "../../support/sandbox.js";
import { isRoot, isWindows } from "../../support/tools.js";

const WARNED = "const bit A = ;\n";
const NOBODY = 65534;

function openCache(box, bundle = "code") {
  const cache = new ResultCache(box.outside, bundle);
  onTestFinished(() => cache.close());
  return cache;
}

const entry = (cache, text, options = {}, claim = "name") =>
  cache.entryFor(Buffer.from(text), { ...DEFAULT_OPTIONS, ...options }, claim);

function check(box, cache, text, more = {}) {
  const job = { path: box.path("a.p4"), name: "a.p4", content: () => Buffer.from(text), ...more };
  return new Runner({ cwd: box.root, strict: false, config: false }).check(job, cache);
}

test("a text is known only with the same bytes, options, claim and bundle", () => {
  const box = new Sandbox();
  entry(openCache(box), TIDY).markFormatted("p4-14");
  const cache = openCache(box);
  expect(entry(cache, TIDY).language).toBe("p4-14");
  const others = [
    entry(cache, `${TIDY}\n`),
    entry(cache, TIDY, { verbatimMacros: ["A"] }),
    entry(cache, TIDY, {}, "user"),
    entry(openCache(box, "other code"), TIDY),
  ];
  expect(others.filter(({ language }) => language)).toEqual([]);
});

test("a known text is not formatted again, unless nothing says that it is P4", () => {
  const box = new Sandbox();
  const cache = openCache(box);
  for (const claim of ["name", "none"]) entry(cache, MESSY, {}, claim).markFormatted("p4-16");
  expect(check(box, cache, MESSY).status).toBe("unchanged");
  expect(check(box, cache, MESSY, { path: box.path("a.inc") }).status).toBe("changed");
});

test.each([
  ["is formatted", TIDY, {}, "p4-16"],
  ["would change", MESSY, {}, undefined],
  ["has a warning", WARNED, {}, undefined],
  ["has an error", BROKEN, {}, undefined],
  ["was checked in part", TIDY + MESSY, { ranges: () => [{ first: 1, last: 1 }] }, undefined],
])("what is stored of a text that %s", (_, text, job, language) => {
  const box = new Sandbox();
  const cache = openCache(box);
  check(box, cache, text, job);
  expect(entry(cache, text).language).toBe(language);
});

describe("the file of digests", () => {
  const digestOf = (n) => createHash("sha256").update(String(n)).digest().subarray(0, 16);

  function use(path, step) {
    const file = new DigestFile(path);
    try {
      return step(file);
    } finally {
      file.close();
    }
  }

  test("forgets the oldest, and never grows past 2 MiB", () => {
    const path = new Sandbox().path("digests");
    const rivals = Array.from({ length: 20 }, (_, n) => digestOf(n).fill(0xff, 0, 2));
    use(path, (file) => rivals.forEach((digest) => file.add(digest)));
    expect(use(path, (file) => rivals.filter((one) => file.has(one)))).toEqual(rivals.slice(4));
    expect(fs.statSync(path).size).toBe(2 * 2 ** 20);
  });

  test("is shared by runs that overlap", () => {
    const path = new Sandbox().path("digests");
    use(path, (one) => use(path, (other) => [one, other].forEach((f, n) => f.add(digestOf(n)))));
    expect(use(path, (file) => [0, 1, 2].map((n) => file.has(digestOf(n))))).toEqual([
      true,
      true,
      false,
    ]);
  });

  function moveBehindLink(path) {
    fs.renameSync(path, `${path}.real`);
    fs.symlinkSync(`${path}.real`, path);
  }

  test
    .skipIf(isWindows)
    .each([
      ["others may write it", (path) => fs.chmodSync(path, 0o666)],
      ["it is a link", moveBehindLink],
      ...(isRoot ? [["another user owns it", (path) => fs.chownSync(path, NOBODY, NOBODY)]] : []),
    ])("is neither believed nor written if %s", (_, spoil) => {
    const path = new Sandbox().path("digests");
    use(path, (file) => file.add(digestOf(0)));
    spoil(path);
    const before = fs.readFileSync(path);
    use(path, (file) => file.add(digestOf(1)));
    expect(use(path, (file) => file.has(digestOf(0)))).toBe(false);
    expect(fs.readFileSync(path).equals(before)).toBe(true);
  });
});

describe("the command", () => {
  const FILES = { "a.p4": TIDY, "b.p4": MESSY, "c.p4": WARNED, "old.p4": "control c {}\n" };
  const storeOf = (box) => join(box.env.XDG_CACHE_HOME, "p4fmt", "formatted");

  /** As a process, since only a launcher gives the command a cache. */
  function run(box, args, env = {}) {
    const [program, ...leading] = COMMAND_LINE;
    const { status, stdout, stderr } = box.spawn(program, [...leading, ...args], { env });
    return { status, stdout, stderr };
  }

  test("reports the same whatever state the cache is in", () => {
    const box = new Sandbox(FILES);
    const report = (...more) => run(box, ["--output-format", "json", ...more]);
    const expected = report("--no-cache");
    expect(expected.stdout).toContain("p4-14");
    expect(fs.existsSync(storeOf(box))).toBe(false);

    expect(report()).toEqual(expected);
    const stored = fs.readFileSync(storeOf(box));
    expect(stored.length).toBeGreaterThan(0);
    // A miss would store its digest a second time.
    expect(report()).toEqual(expected);
    expect(fs.readFileSync(storeOf(box)).equals(stored)).toBe(true);

    fs.writeFileSync(storeOf(box), Buffer.alloc(1_000_003, "damage"));
    expect(report()).toEqual(expected);
    fs.rmSync(storeOf(box));
    fs.mkdirSync(storeOf(box));
    expect(report()).toEqual(expected);
  });

  test("sees an edit that keeps the file's size and time", () => {
    const box = new Sandbox({ "a.p4": TIDY, "b.p4": TIDY });
    fs.utimesSync(box.path("a.p4"), 1, 1);
    expect(run(box, ["--check"]).status).toBe(0);
    box.write({ "a.p4": TIDY.replace("A = ", "A  =") });
    fs.utimesSync(box.path("a.p4"), 1, 1);
    expect(run(box, ["--check"])).toMatchObject({ status: 1, stdout: "a.p4\n" });
  });

  test("does without the cache for one file", () => {
    const box = new Sandbox(FILES);
    expect(run(box, ["--check", "a.p4"]).status).toBe(0);
    expect(fs.existsSync(storeOf(box))).toBe(false);
  });

  test.runIf(isRoot).each(["home", "home/.cache", "home/.cache/p4fmt"])(
    "as root, leaves nothing in another user's %s",
    (folder) => {
      const box = new Sandbox(FILES);
      fs.mkdirSync(box.path(folder), { recursive: true });
      fs.chownSync(box.path(folder), NOBODY, NOBODY);
      const env = { HOME: box.path("home"), XDG_CACHE_HOME: undefined };
      expect(run(box, ["--check"], env).stdout).toBe("b.p4\n");
      expect(fs.readdirSync(box.path(folder))).toEqual([]);
    },
  );
});
