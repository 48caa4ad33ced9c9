import picomatch from "picomatch";

/** A path from the glob's folder, with forward slashes. */
export type Matcher = (path: string) => boolean;

/** Whether the glob matches the path itself. */
export function fileMatcher(glob: string): Matcher {
  // To picomatch, `(a|b)` is a choice. To a shell and to git it is part of a name, as in `old (1)`.
  const literal = glob.replace(/(?<!\\)[(|)]/g, "\\$&") || ".";
  const spellings = glob.includes("(") ? [glob, literal] : literal;
  return picomatch(spellings, { dot: true, flags: "s", nonegate: true, posix: true });
}

/** Whether the glob matches a folder that the path is in. */
export function folderMatcher(glob: string): Matcher {
  if (/^\.?\/?$/.test(glob)) return () => true;
  const matches = fileMatcher(glob.replace(/\/+$/, ""));
  return (path) => [...path.matchAll(/\//g)].some(({ index }) => matches(path.slice(0, index)));
}

/** Whether a folder may hold a match of the glob, or be inside one. */
export function reachMatcher(glob: string): Matcher {
  const parts = glob.split("/");
  const count = (part: string, brackets: RegExp): number => part.split(brackets).length;
  // From `**` on, or from a choice that holds a slash, a part is no longer one folder's name.
  const open = parts.findIndex(
    (part) => part.includes("**") || count(part, /[[{(]/) !== count(part, /[\]})]/),
  );
  const matchers = parts.slice(0, open < 0 ? undefined : open).map(fileMatcher);
  return (folder) => folder.split("/").every((name, i) => matchers[i]?.(name) ?? true);
}

/**
 * Whether a path, or a folder that it is in, matches some glob and no later glob that starts with
 * `!`. If the first glob starts with `!`, every other path matches.
 */
function globMatcher(globs: readonly string[]): Matcher {
  const rules = globs.map((given) => {
    const glob = given.replace(/^!?(?:\.?\/)?/, "");
    const [isFile, isInFolder] = [fileMatcher(glob), folderMatcher(glob)];
    const matches: Matcher = (path) => (!glob.endsWith("/") && isFile(path)) || isInFolder(path);
    return { includes: !given.startsWith("!"), matches };
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.includes ?? !rules[0].includes;
}

/** As in an ignore file, a pattern with no slash before its end applies in every folder. */
export const patternMatcher = (patterns: readonly string[]): Matcher =>
  globMatcher(patterns.map((pattern) => pattern.replace(/^(!?)(?!\.\/?$)([^/]+\/?)$/, "$1**/$2")));
