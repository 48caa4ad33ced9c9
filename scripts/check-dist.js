// Fails if building changes anything that is committed, or adds a file to it.

import { execFileSync } from "node:child_process";
import { ROOT } from "./compile.js";

await import("./bundle.js");
const status = ["status", "--porcelain", "--untracked-files=all", "dist", "p4fmt.schema.json"];
const stale = execFileSync("git", status, { cwd: ROOT, encoding: "utf8" });
if (stale !== "") {
  console.error(`${stale}The committed bundle is out of date. It has been rebuilt: commit it.`);
  process.exitCode = 1;
}
