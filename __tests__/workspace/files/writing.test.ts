import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { writeSafely } from "../../../src/workspace/files/write.js";
import { COMMAND, MESSY, Sandbox, TIDY, messy, testsOtherProgram } from "../../support/sandbox.js";
import { isRoot, isWindows } from "../../support/tools.js";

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

test.each([
  ["a;\r\r\nb;\r\r\n", "a;\r\nb;\r\n"],
  ["a;\rb;\rc;\n", "a;\nb;\nc;\n"],
  ["a ;\rb;\r", "a;\rb;\r"],
])("the line ends of %j become those of %j", (input, output) => {
  expect(new Sandbox().run([], { input }).stdout).toBe(output);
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

test.each([
  ["changed", bytes(MESSY)],
  ["appeared", undefined],
])("a file that has %s since it was looked at is refused", (_, expected) => {
  const box = new Sandbox({ "a.p4": "newer" });
  expect(() => writeSafely(box.path("a.p4"), bytes(TIDY), expected)).toThrow("changed while");
  expect([box.read("a.p4"), fs.readdirSync(box.root)]).toEqual(["newer", ["a.p4"]]);
});

describe.skipIf(testsOtherProgram)("in the middle of a write", () => {
  /** Runs the command, and `code` as soon as its first flush has returned. */
  function afterFlush(box, code, args) {
    box.write({
      "../meddle.cjs": `const fs = require("fs"), { fsyncSync } = fs;
      fs.fsyncSync = (file) => { fsyncSync(file); fs.fsyncSync = fsyncSync; ${code} };`,
    });
    return box.spawn(process.execPath, ["--require", "../meddle.cjs", COMMAND, ...args]);
  }
  const SAVES = {
    "in place": 'fs.writeFileSync("a.p4", "saved")',
    "by renaming": 'fs.writeFileSync("new", "saved"); fs.renameSync("new", "a.p4")',
  };

  test.each([
    ["in place", ["--write"]],
    ["by renaming", ["--write"]],
    ["in place", ["-o", "./a.p4", "a.p4"]],
  ])("a save %s is not lost by %j", (how, args) => {
    const box = new Sandbox(messy("a.p4"));
    expect(afterFlush(box, SAVES[how], args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("a.p4: changed while it was being formatted"),
    });
    expect([box.read("a.p4"), fs.readdirSync(box.root)]).toEqual(["saved", ["a.p4"]]);
  });

  test("a kill leaves a backup, which each later run on that file points out", () => {
    const box = new Sandbox(messy("a.p4", "a.p4.p4"));
    afterFlush(box, 'process.kill(process.pid, "SIGKILL")', ["--write"]);
    const backup = fs.readdirSync(box.root).find((name) => name.endsWith(".p4fmt-backup"));
    const warning = `a.p4: warning: an interrupted write left the old text in ${backup};`;
    for (const mode of ["--write", "--check"]) {
      expect(box.run([mode])).toMatchObject({
        status: 0,
        stderr: expect.stringContaining(warning),
      });
    }
    expect(box.run(["a.p4.p4"]).stderr).toBe("");
    expect(box.read(backup)).toBe(MESSY);
  });
});

test.skipIf(isWindows)(
  "--output does not overwrite a save that came after the input was read",
  () => {
    const box = new Sandbox(messy("a.p4"));
    // More than a pipe holds, so the save comes when the command is reading.
    const input = "cat a.p4; yes '' | head -n 2000000; echo saved >a.p4";
    expect(box.shell(`(${input}) | p4fmt -o a.p4`).status).toBe(2);
    expect(box.read("a.p4")).toBe("saved\n");
  },
);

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

  test("a write keeps the file itself, and so its ACL and its hard links", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    fs.linkSync(box.path("a.p4"), box.path("other name"));
    box.run(["--write"]);
    expect([box.read("other name"), fs.statSync(box.path("a.p4")).nlink]).toEqual([TIDY, 2]);
  });

  test.runIf(isRoot)("a teammate's file keeps its owner and group", () => {
    const box = new Sandbox({ "a.p4": MESSY });
    fs.chownSync(box.path("a.p4"), 4000, 4300);
    fs.chmodSync(box.path("a.p4"), 0o666);
    box.runUnprivileged(["--write"]);
    expect(box.read("a.p4")).toBe(TIDY);
    expect(fs.statSync(box.path("a.p4"))).toMatchObject({ uid: 4000, gid: 4300 });
  });

  test.each([
    ["the backup", MESSY.repeat(1000)],
    // The limit is 2 KiB in most shells, and 4 KiB in that of macOS.
    ["the file", "{a=b;}".repeat(300)],
  ])("a write that fails halfway through %s loses nothing", (_, source) => {
    const box = new Sandbox({ "a.p4": source });
    const { status, stderr } = box.shell("ulimit -f 4; p4fmt --write");
    expect([status, stderr.split("\n")[0]]).toEqual([2, "a.p4: cannot write: file too large"]);
    expect([box.read("a.p4"), fs.readdirSync(box.root)]).toEqual([source, ["a.p4"]]);
  });

  test("a read-only file is refused, and a file in a read-only folder is not", () => {
    const box = new Sandbox(messy("a.p4", "sub/b.p4"));
    box.restrict("a.p4", 0o444);
    box.restrict("sub", 0o555);
    expect(box.runUnprivileged(["--check"]).stderr).toContain("First make a.p4 writable.");
    expect(box.runUnprivileged(["--write"]).stderr).toContain(
      "a.p4: cannot write: permission denied",
    );
    expect([box.read("a.p4"), box.read("sub/b.p4")]).toEqual([MESSY, TIDY]);
  });

  test.skipIf(testsOtherProgram).each(["SIGINT", "SIGTERM", "SIGHUP"])(
    "%s in a write ends the run after it",
    async (signal) => {
      const interrupt = `const fs = require("fs"), { ftruncateSync } = fs;
      fs.ftruncateSync = (...args) => (process.kill(process.pid, "${signal}"), ftruncateSync(...args));`;
      const box = new Sandbox({ ...messy("a.p4", "b.p4", "c.p4"), "../interrupt.cjs": interrupt });
      const args = ["--require", "../interrupt.cjs", COMMAND, "--write"];
      const ending = await once(
        spawn(process.execPath, args, { cwd: box.root, env: box.env }),
        "exit",
      );
      expect(ending).toEqual([null, signal]);
      expect(fs.readdirSync(box.root)).toEqual(["a.p4", "b.p4", "c.p4"]);
      expect([box.read("a.p4"), box.read("c.p4")]).toEqual([TIDY, MESSY]);
    },
  );
});
