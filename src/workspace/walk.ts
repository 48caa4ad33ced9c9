import { type Dirent, readdirSync } from "node:fs";
import { resolve, sep } from "node:path";
import type FastGlob from "fast-glob";
import { FileError, causeOf, errorCode } from "./file-error.js";
import { IgnoreRules } from "./ignore-rules.js";
import { isInside, isRepositoryRoot, repositoryRoot } from "./paths.js";
import type { ReadSettings } from "./read.js";

const NEVER_ENTERED = new Set([".git", "node_modules"]);

export interface WalkRules {
  readonly cwd: string;
  readonly read: ReadSettings;
  readonly ignored?: IgnoreRules;
  /** Hears of each folder that cannot be read. */
  readonly onError: (error: FileError) => void;
}

/** Loaded on demand: a run on named files has no use for it. */
export async function loadFastGlob(): Promise<typeof FastGlob> {
  return (await import(/* webpackMode: "eager" */ "fast-glob")).default;
}

/** The absolute paths of the wanted files under `root` that match `glob`, less those ignored. */
export async function walk(
  root: string,
  glob: string,
  isWanted: (path: string) => boolean,
  { cwd, read, ignored, onError }: WalkRules,
): Promise<string[]> {
  const top = repositoryRoot(root) ?? (isInside(cwd, root) ? cwd : root);
  const isTop = (folder: string): boolean => folder === top || isRepositoryRoot(folder);
  const gitIgnored = new IgnoreRules({ fileName: ".gitignore", read, isTop, wanted: root });
  const rules = ignored ? [ignored, gitIgnored] : [gitIgnored];

  const keeps = (entry: Dirent, path: string): boolean =>
    entry.isDirectory()
      ? !NEVER_ENTERED.has(entry.name) && !rules.some((rule) => rule.ignoresFolder(path))
      : entry.isFile() && isWanted(path) && !rules.some((rule) => rule.ignoresFile(path));

  // Filtering each listing keeps the walk out of ignored folders altogether.
  const list = (given: string): Dirent[] => {
    const folder = resolve(given);
    const prefix = folder.endsWith(sep) ? folder : folder + sep;
    return entriesOf(folder, onError).filter((entry) => keeps(entry, prefix + entry.name));
  };
  const fastGlob = await loadFastGlob();
  const found = fastGlob.sync(glob, {
    cwd: root,
    dot: true,
    followSymbolicLinks: false,
    fs: { readdirSync: list as unknown as FastGlob.FileSystemAdapter["readdirSync"] },
  });
  return found.map((path) => resolve(root, path));
}

function entriesOf(folder: string, onError: WalkRules["onError"]): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const isAbsent = errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
    if (!isAbsent) onError(new FileError(folder, `cannot read: ${causeOf(error)}`));
    return [];
  }
}
