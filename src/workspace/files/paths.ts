import { accessSync, existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { UserError, causeOf, errorCode } from "./file-error.js";
import { REPLACEMENT, nameFromBytes, systemPath } from "./name-bytes.js";

export const isP4File = (path: string): boolean => /\.p4$/i.test(path);

/** Git, globs and GitHub all want forward slashes. */
export function relativePosix(from: string, to: string): string {
  const path = isInside(from, to) ? to.slice(withSeparator(from).length) : relative(from, to);
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export const withSeparator = (folder: string): string =>
  folder.endsWith(sep) ? folder : folder + sep;

/** Both paths must be absolute and normal. A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(withSeparator(folder));
}

export function parentOf(folder: string): string | undefined {
  const parent = dirname(folder);
  return parent === folder ? undefined : parent;
}

/** Every folder that holds one of the paths, at any depth. */
export function foldersAbove(paths: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const path of paths) {
    for (let at = parentOf(path); at !== undefined && !folders.has(at); at = parentOf(at)) {
      folders.add(at);
    }
  }
  return [...folders];
}

export const isRepositoryRoot = (folder: string): boolean =>
  existsSync(systemPath(join(folder, ".git")));

/** Git passes over a `.git` folder that holds no repository, as a copy or a mount may leave one. */
export function repositoryRoot(start: string): string | undefined {
  let hollow: string | undefined;
  for (let at: string | undefined = start; at !== undefined; at = parentOf(at)) {
    if (!isRepositoryRoot(at)) continue;
    if (!isHollow(join(at, ".git"))) return at;
    hollow ??= at;
  }
  return hollow;
}

/** In a submodule or a linked worktree, `.git` is a file. */
function isHollow(gitFolder: string): boolean {
  const exists = (name: string): boolean => existsSync(systemPath(gitFolder + sep + name));
  return exists(".") && !exists("HEAD");
}

const withoutLinks = (path: string): string =>
  nameFromBytes(realpathSync.native(systemPath(path), "buffer"));

const FOLDER_CAUSES: Partial<Record<string, string>> = {
  ENOENT: "it no longer exists",
  EACCES: "permission denied for a folder above it",
};

/** @throws {UserError} if it is gone, or out of reach from the root. */
export function workingFolder(): string {
  try {
    const cwd = process.cwd();
    // Windows alone keeps the spelling by which the folder was reached.
    if (process.platform === "win32") return realPath(cwd, ".");
    if (cwd.includes(REPLACEMENT)) return withoutLinks(".");
    accessSync(cwd);
    return cwd;
  } catch (error) {
    const cause = FOLDER_CAUSES[errorCode(error) ?? ""] ?? causeOf(error);
    throw new UserError(`cannot use the current folder: ${cause}`);
  }
}

/** Absolute, but with its `..` kept: after a link, only the system knows where that leads. */
export function absolutePath(cwd: string, given: string): string {
  if (process.platform === "win32") return resolve(cwd, given);
  return isAbsolute(given) ? given : withSeparator(cwd) + given;
}

/** Where the system takes a path, through links and `..`. The path's end need not exist. */
export function realPath(cwd: string, given: string): string {
  const path = absolutePath(cwd, given);
  try {
    return withoutLinks(path);
  } catch {
    const parent = parentOf(path);
    return parent === undefined ? path : join(realPath(cwd, parent), basename(path));
  }
}

/** By code unit, so that the order is the same in every locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
