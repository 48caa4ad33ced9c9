// What `--exclude` leaves out.

import { isAbsolute } from "node:path";
import picomatch from "picomatch";
import { patternMatcher } from "../../workspace/config/globs.js";
import { isInside, realPath, relativePosix } from "../../workspace/files/paths.js";
import { kindAt } from "../../workspace/files/read.js";
import type { Command } from "../arguments/command.js";
import { withSlashes } from "./targets.js";

export type Exclusion = (path: string, isFolder?: boolean) => boolean;

/** As in an ignore file, the last pattern that matches wins, and one with `!` makes an exception. */
export function exclusionOf({ args, settings: { cwd } }: Command): Exclusion {
  const rules = args.all("exclude").map((given) => ({
    isException: given.startsWith("!"),
    matches: matcherOf(withSlashes(given.replace(/^!/, "")), cwd),
  }));
  // A search must not pass over a folder that may hold an exception.
  const hasExceptions = rules.some(({ isException }) => isException);
  return (path, isFolder) =>
    !(isFolder && hasExceptions) &&
    rules.findLast(({ matches }) => matches(path, isFolder))?.isException === false;
}

/** The pattern counts from the current folder. */
function matcherOf(pattern: string, cwd: string): Exclusion {
  const { base, glob } = picomatch.scan(pattern, { unescape: true, nonegate: true });
  // Otherwise a leading slash only anchors the pattern, as in an ignore file.
  const isPath = base.startsWith("..") || (isAbsolute(base) && base !== "/" && kindAt(base));
  const folder = isPath ? realPath(cwd, base) : cwd;
  const matches = patternMatcher([isPath ? `/${glob}` : pattern]);
  return (path, isFolder) => {
    if (isPath && !isInside(folder, path)) return false;
    // Globs match no `..`, but a pattern for every folder should apply up there too.
    const inside = relativePosix(folder, path).replace(/^(?:\.\.\/)+/, "above/");
    return matches(isFolder ? `${inside}/` : inside);
  };
}
