// What goes wrong only on Windows, tried on any system. `.ci/wine` tries a real Windows Node.

import { describe, expect, onTestFinished, test, vi } from "vitest";
import { pathWord } from "../../src/runner/output/escaping.js";
import { COMMAND, MESSY, Sandbox, TIDY, testsOtherProgram } from "../support/sandbox.js";

test.skipIf(testsOtherProgram)("the command works where its streams have no status", () => {
  const likeNode18 = `const fs = require("fs"), { fstatSync } = fs;
    fs.fstatSync = (file, ...rest) => {
      if (file > 2) return fstatSync(file, ...rest);
      throw Object.assign(new Error("illegal operation on a directory"), { code: "EISDIR" });
    };`;
  const box = new Sandbox({ "../node18.cjs": likeNode18 });
  const args = ["--require", "../node18.cjs", COMMAND];
  expect(box.spawn(process.execPath, args, { input: MESSY })).toMatchObject({
    status: 0,
    stdout: TIDY,
    stderr: "",
  });
});

describe("a path in a printed command", () => {
  const SHELLS = { cmd: { PROMPT: "$P$G" }, PowerShell: {}, "Git Bash": { MSYSTEM: "MINGW64" } };

  test.each([
    ["cmd", ".\\src\\", "./src/"],
    ["cmd", "C:\\my code\\", '"C:/my code/"'],
    ["cmd", "a$b!.p4", '"a$b!.p4"'],
    ["PowerShell", "a$b.p4", "'a$b.p4'"],
    ["PowerShell", "a!.p4", '"a!.p4"'],
    ["Git Bash", "a!.p4", "'a!.p4'"],
  ])("suits %s: %s is %s", (shell, path, word) => {
    const env = SHELLS[shell];
    vi.stubGlobal(
      "process",
      Object.create(process, { platform: { value: "win32" }, env: { value: env } }),
    );
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(pathWord(path)).toBe(word);
  });
});
