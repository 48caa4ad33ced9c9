import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { writeSafely } from "../../src/workspace/write.js";
import { COMMAND, MESSY, Sandbox, TIDY } from "../support/sandbox.js";
import { isRoot, isWindows } from "../support/tools.js";

const bytes = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(`\ufeff// größe 端口\n${text}`, "utf16le");

test.each([
  ["UTF-8", (code) => Buffer.from(`// größe 端口 🙂\n${code}`)],
  ["UTF-8 with a BOM", (code) => Buffer.from(`\ufeff${code}`)],
  ["Latin-1", (code) => bytes(`// gr\xf6\xdfe\xa0\x85\n${code}`)],
  ["GBK", (code) => bytes(`/* \xb6\xcb\xbf\xda */\n${code}`)],
  ["a UTF-8 BOM and legacy bytes", (code) => bytes(`\xef\xbb\xbf// \xe9\n${code}`)],
  ["UTF-16LE", utf16],
  ["UTF-16BE", (code) => utf16(code).swap16()],
  ["CRLF", (code) => bytes(`// c\n${code}`.replaceAll("\n", "\r\n"))],
])("%s gets the same layout, and keeps its bytes", (_, save) => {
  const box = new Sandbox({ "a.p4": save(MESSY) });
  expect(box.run([], { input: save(MESSY) }).bytes).toEqual(save(TIDY));
  expect(box.run(["--write"]).status).toBe(0);
  expect(fs.readFileSync(box.path("a.p4"))).toEqual(save(TIDY));
});

test("a binary file is named, and left alone", () => {
  const box = new Sandbox({ "a.p4": "\x7fELF\0\0" });
  expect(box.run(["--write"]).stderr).toMatch(
    /^a\.p4:1:5: found a NUL byte: this is a binary file/,
  );
  expect(box.read("a.p4")).toBe("\x7fELF\0\0");
});

test("a formatted or empty file is not written", () => {
  const box = new Sandbox({ "a.p4": TIDY, "b.p4": "" });
  for (const name of ["a.p4", "b.p4"]) fs.utimesSync(box.path(name), 1, 1);
  box.run(["--write"]);
  expect(["a.p4", "b.p4"].map((name) => fs.statSync(box.path(name)).mtimeMs)).toEqual([1000, 1000]);
});

test("a file that changed since it was read is refused", () => {
  const box = new Sandbox({ "a.p4": "newer" });
  expect(() => writeSafely(box.path("a.p4"), bytes(TIDY), bytes(MESSY))).toThrow("changed while");
  expect([box.read("a.p4"), fs.readdirSync(box.root)]).toEqual(["newer", ["a.p4"]]);
});

describe.skipIf(isWindows)("with modes and links", () => {
  test("a write keeps the mode, and goes through a named link", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    fs.chmodSync(box.path("a.p4"), 0o750);
    fs.symlinkSync("a.p4", box.path("link.p4"));
    box.run(["--write", "link.p4"]);
    expect(box.read("a.p4")).toBe(TIDY);
    expect(fs.statSync(box.path("a.p4")).mode & 0o777).toBe(0o750);
    expect(fs.readlinkSync(box.path("link.p4"))).toBe("a.p4");
  });

  test("a write that fails halfway loses nothing", () => {
    const box = new Sandbox({ "a.p4": MESSY.repeat(1000) });
    const limited = ["-c", 'ulimit -f 4; exec "$@"', "sh", process.execPath, COMMAND, "--write"];
    const { status, stderr } = box.spawn("sh", limited);
    expect([status, stderr.split("\n")[0]]).toEqual([2, "a.p4: cannot write: file too large"]);
    expect([box.read("a.p4"), fs.readdirSync(box.root)]).toEqual([MESSY.repeat(1000), ["a.p4"]]);
  });

  test.skipIf(isRoot)("a read-only file is refused", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    fs.chmodSync(box.path("a.p4"), 0o444);
    expect([box.run(["--write"]).status, box.read("a.p4")]).toEqual([2, MESSY]);
  });
});
