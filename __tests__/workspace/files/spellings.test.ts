import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { Sandbox, TIDY, messy } from "../../support/sandbox.js";

/** Renames behind git's back. Where the disk tells the names apart, a link makes them one. */
function respell(box, inGit, onDisk) {
  fs.renameSync(box.path(inGit), box.path(onDisk));
  if (!fs.existsSync(box.path(inGit))) {
    fs.symlinkSync(box.path(onDisk), box.path(inGit), "junction");
  }
  box.git("config", "core.ignoreCase", "true");
}

function staged(files) {
  const box = Sandbox.repository({});
  box.write(files);
  box.git("add", ".");
  return box;
}

describe.each([
  ["src", "Src"],
  ["gr\u00f6\u00dfe", "GRO\u0308\u00dfE"],
])("where git has %s and the disk has %s", (inGit, onDisk) => {
  test("the folder, a glob and a staged file are all checked", () => {
    const box = staged(messy(`${inGit}/a.p4`, "other.p4"));
    respell(box, inGit, onDisk);
    const paths = [inGit, onDisk, `${inGit}/*.p4`];
    const commands = [...paths.map((path) => [path]), ["--staged", `${inGit}/a.p4`]];
    for (const args of [...commands, ...paths.map((path) => ["--staged", path])]) {
      expect(box.unformatted(args), args.join(" ")).toEqual([expect.stringMatching(/\/a\.p4$/)]);
    }
    expect(box.unformatted(["--staged"], { cwd: onDisk })).toEqual(["a.p4"]);
  });
});

test("an ignore file that uses git's spelling still protects its files", () => {
  const box = staged({ ...messy("src/a.p4", "src/b.p4"), ".p4fmtignore": "/src/b.p4" });
  respell(box, "src", "Src");
  expect(box.unformatted([], { cwd: "Src" })).toEqual(["a.p4"]);
});

test("a disk that tells two spellings apart keeps their folders apart", (context) => {
  const box = new Sandbox(messy("src/a.p4"));
  context.skip(fs.existsSync(box.path("Src")), "this disk ignores case");
  box.write({ "Src/b.p4": TIDY });
  box.git("init");
  box.git("add", ".");
  expect([box.unformatted(["Src"]), box.unformatted(["--staged", "Src"])]).toEqual([[], []]);
});
