import { dirname } from "node:path";
import { isInside, parentOf, repositoryRoot } from "../../workspace/files/paths.js";

/**
 * The folder from which a patch's names count: the root of the repository that holds all the files,
 * or else the nearest folder that does, from `cwd` up. Neither git nor `patch` takes a `..`.
 */
export function patchRoot(cwd: string, paths: readonly string[]): string {
  const holdsAll = (folder: string | undefined): boolean =>
    folder !== undefined && paths.every((path) => isInside(folder, path));
  const roots = [repositoryRoot(cwd), repositoryRoot(dirname(paths.at(0) ?? cwd))];
  let folder = roots.find(holdsAll) ?? cwd;
  while (!holdsAll(folder)) {
    const parent = parentOf(folder);
    if (parent === undefined) break;
    folder = parent;
  }
  return folder;
}
