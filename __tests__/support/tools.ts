import { spawnSync } from "node:child_process";
import { writeSync } from "node:fs";

/** Whether a tool is installed. If not, says that its tests are skipped; `.ci/run` requires it. */
export function hasTool(name: string): boolean {
  if (spawnSync(name, ["--version"]).status === 0) return true;
  if (process.env.P4FMT_REQUIRE_TOOLS) throw new Error(`${name} is required, and is not installed`);
  // The test runner hides the console of a file whose tests are all skipped.
  writeSync(2, `Skipped the tests that need ${name}, which is not installed.\n`);
  return false;
}

export const isWindows = process.platform === "win32";
export const isRoot = process.getuid?.() === 0;
