import { existsSync, mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../workspace/files/file-error.js";
import { commitStore } from "../../workspace/git/stores.js";
import { type Environment, Git } from "../../workspace/git/git.js";
import type { StoredFile } from "../../workspace/git/stored-snapshot.js";
import { objectFormatOf } from "./blob-id.js";
import type { Blob } from "./source.js";

/** Variables that would send git to another repository, or make it write headers to a file. */
const UNWANTED_VARIABLES =
  /^GIT_(TRACE|CURL_VERBOSE|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIR|ALTERNATE_|SHALLOW_FILE)/;

/** Git on the repository in `gitFolder`, whatever the job's environment says. */
export function gitAt(cwd: string, gitFolder: string, env: Environment = {}): Git {
  const unwanted = Object.keys(process.env).filter((name) => UNWANTED_VARIABLES.test(name));
  const unset = Object.fromEntries(unwanted.map((name) => [name, undefined]));
  return new Git(cwd, { ...unset, GIT_DIR: gitFolder, ...env });
}

/**
 * A bare repository for the length of one run. It has no hooks, filters or remotes, so reading it
 * runs nothing and fetches nothing, and the user's checkout stays as it was.
 */
export class ScratchRepository {
  readonly folder: string;
  private readonly git: Git;

  /** `sampleId` is any id from the repository that it will hold objects of. */
  constructor(parent: string, sampleId: string) {
    this.folder = mkdtempSync(join(parent, "git-"));
    this.git = gitAt(this.folder, this.folder);
    // The machine's default format may be another. Unlike the flag, the variable suits an old git
    // too.
    this.git
      .withEnvironment({ GIT_DEFAULT_HASH: objectFormatOf(sampleId) })
      .run(["init", "--bare", "--quiet", "--template="]);
  }

  /** Nothing if the commit is not here. */
  listFiles(commit: string): readonly StoredFile[] | undefined {
    try {
      return commitStore(this.git, commit, "stored").list();
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  readBlobs(files: readonly StoredFile[], commit: string): Blob[] {
    const contents = commitStore(this.git, commit, "stored").read(files);
    return contents.flatMap((bytes, i) => (bytes instanceof Error ? [] : [[files[i].id, bytes]]));
  }

  /** Nothing if the history is too shallow to be sure of the answer. */
  mergeBase(base: string, head: string): string | undefined {
    const found = this.git.tryLine("merge-base", base, head);
    if (found === undefined) return undefined;
    // A later common ancestor could hide behind a commit whose parents were not fetched.
    const ends = this.shallowEnds();
    if (ends.size === 0) return found;
    const since = this.git.line("rev-list", base, head, `^${found}`, "--").split("\n");
    return since.some((commit) => ends.has(commit)) ? undefined : found;
  }

  private shallowEnds(): Set<string> {
    const path = join(this.folder, "shallow");
    return new Set(existsSync(path) ? readFileSync(path, "utf8").match(/\w+/g) : []);
  }
}
