// An earlier commit's command and bundle, to compare with.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./compile.js";

/** The released commits, oldest first. Both are version 1.0. */
export const RELEASES = ["1b2126f", "c02d95a"];

/** Writes what it takes to run that commit's p4fmt into `folder`. */
export function unpack(commit, folder) {
  const git = (...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: Infinity });
  const names = git("ls-tree", "-r", "-z", "--name-only", commit, "bin", "dist", "package.json");
  for (const name of String(names).split("\0").filter(Boolean)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), git("show", `${commit}:${name}`));
  }
  return folder;
}
