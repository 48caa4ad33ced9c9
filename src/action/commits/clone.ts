import { join, resolve } from "node:path";
import { UserError } from "../../workspace/files/file-error.js";
import { gitAt } from "./scratch-repository.js";

/** What git knows of the checkout. */
export interface Clone {
  readonly gitFolder: string;
  /** The commit that is checked out. */
  readonly head: string;
  readonly parents: readonly string[];
  /** Where it was cloned from. */
  readonly origin: () => string | undefined;
  readonly isSparse: () => boolean;
  readonly isSubmodule: boolean;
}

/** Nothing if git is not installed, or if the repository has no commit. */
export function readClone(root: string): Clone | undefined {
  const git = gitAt(root, join(root, ".git"));
  try {
    const [gitFolder, head, superproject] = git
      .line("rev-parse", "--git-common-dir", "HEAD", "--show-superproject-working-tree")
      .split("\n");
    // The commit's own text names its parents even where a shallow clone lacks them.
    const [header] = git.line("cat-file", "commit", head).split("\n\n", 1);
    return {
      gitFolder: resolve(root, gitFolder),
      head,
      parents: header.match(/(?<=^parent )\w+/gm) ?? [],
      origin: () => git.tryLine("config", "remote.origin.url"),
      isSparse: () => git.tryLine("config", "--bool", "core.sparseCheckout") === "true",
      isSubmodule: !!superproject,
    };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Whether the checkout is that commit, or is made straight from it as GitHub's trial merge is. */
export const isAtOrChildOf = ({ head, parents }: Clone, commit: string): boolean =>
  head === commit || parents.includes(commit);
