import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./sandbox.js";

const git = (cwd: string, ...args: string[]) =>
  execFileSync("git", args, { cwd, encoding: "utf8" });

/** Makes a repository of the project as it stands, committed or not. Returns its commit. */
export function release(folder: string, tags: string[] = []): string {
  const names = git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
    "\0",
  );
  for (const name of names.filter((one) => one && existsSync(join(ROOT, one)))) {
    cpSync(join(ROOT, name), join(folder, name));
  }
  const author = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  git(folder, "init", "--quiet");
  git(folder, "add", "--all");
  git(folder, ...author, "commit", "--no-verify", "--message", "release");
  for (const tag of tags) git(folder, "update-ref", `refs/tags/${tag}`, "HEAD");
  return git(folder, "rev-parse", "HEAD").trim();
}
