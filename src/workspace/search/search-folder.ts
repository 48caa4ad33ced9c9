// Finds the files under a folder: through git in a repository, and by walking elsewhere. Each way
// is loaded on demand, because loading takes longer than a small search.

import { repositoryRoot } from "../files/paths.js";
import { type Found, SUBMODULE_REASON, type Search } from "./search.js";

/**
 * In a repository, these are the wanted files that git tracks or would add. `cwd` says which
 * repository git's environment variables speak of. A `glob`, relative to the folder, spares the
 * search from looking where that cannot match.
 */
export async function searchFolder(
  folder: string,
  cwd: string,
  search: Search,
  glob?: string,
): Promise<Found[]> {
  const isInRepository = repositoryRoot(folder) !== undefined;
  if (isInRepository || process.env.GIT_DIR) {
    const { askGit } = await import(/* webpackMode: "eager" */ "./git-search.js");
    const listed = askGit(folder, cwd, search);
    if (listed) return listed;
  }

  const { walkFolder } = await import(/* webpackMode: "eager" */ "./folder-walk.js");
  const { files, repositories } = walkFolder(folder, cwd, search, glob);
  let entries = files.map((path): Found => ({ path, kind: "file" }));
  for (const nested of repositories) {
    if (isInRepository) search.onSkip?.(nested, SUBMODULE_REASON);
    else entries = entries.concat(await searchFolder(nested, cwd, search));
  }
  return entries;
}
