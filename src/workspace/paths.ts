import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

export const isP4File = (path: string): boolean => /\.p4$/i.test(path);

/** Git, globs and GitHub all want forward slashes. */
export function relativePosix(from: string, to: string): string {
  const path = isInside(from, to) ? to.slice(withSeparator(from).length) : relative(from, to);
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

const withSeparator = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

/** Both paths must be absolute and normal. A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  return path === folder || path.startsWith(withSeparator(folder));
}

export function parentOf(folder: string): string | undefined {
  const parent = dirname(folder);
  return parent === folder ? undefined : parent;
}

export const isRepositoryRoot = (folder: string): boolean => existsSync(join(folder, ".git"));

export function repositoryRoot(start: string): string | undefined {
  let folder: string | undefined = start;
  while (folder !== undefined && !isRepositoryRoot(folder)) folder = parentOf(folder);
  return folder;
}

/** By code unit, so that the order is the same in every locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
