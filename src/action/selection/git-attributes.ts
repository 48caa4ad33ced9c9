import { join } from "node:path";
import ignore from "ignore";
import { foldersAbove, isInside, relativePosix } from "../../workspace/files/paths.js";
import type { Commit } from "../commits/commit.js";

const ATTRIBUTES_FILE = ".gitattributes";

/** Those of `paths` that the commit's `.gitattributes` make git store with LF, whatever they had. */
export async function storedWithLf(commit: Commit, paths: readonly string[]): Promise<string[]> {
  const folders = foldersAbove(paths)
    .filter((folder) => isInside(commit.root, folder))
    .sort((a, b) => a.length - b.length);
  await commit.loadSettings(folders.map((folder) => join(folder, ATTRIBUTES_FILE)));
  const rules = folders.flatMap((folder) => {
    const file = join(folder, ATTRIBUTES_FILE);
    // Git follows no link here.
    const text =
      commit.snapshot.kindOf(file) === "file" ? commit.snapshot.read(file).toString() : "";
    return text.split("\n").flatMap((line) => {
      const [pattern, ...attributes] = line.trim().split(/\s+/);
      const last = attributes.findLast((word) => /^([-!]?text(=auto)?|eol=\w+|binary)$/.test(word));
      const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(pattern);
      return last ? [{ folder, matcher, isText: /^(text|eol)/.test(last) }] : [];
    });
  });
  return paths.filter(
    (path) =>
      rules.findLast(
        ({ folder, matcher }) =>
          isInside(folder, path) && matcher.ignores(relativePosix(folder, path)),
      )?.isText,
  );
}
