import picomatch from "picomatch";

/** Whether a path matches some glob, and no later glob that starts with `!`. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map((glob) => ({
    includes: !glob.startsWith("!"),
    matches: picomatch(glob.replace(/^!?(?:\.?\/)?/, "") || ".", { dot: true, flags: "s" }),
  }));
  return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? !rules[0].includes;
}
