// Asks git for snapshots and their differences. Nothing here changes what is committed or staged.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type FileError, UserError } from "../files/file-error.js";
import { type Form, commitStore, stagedStore, storedFile } from "./stores.js";
import { type Environment, Git, fieldsOf } from "./git.js";
import { UnreadablePaths } from "./unreadable-paths.js";
import { isInside, realPath, repositoryRoot } from "../files/paths.js";
import type { ChangedFile, Comparison } from "../files/snapshot.js";
import { type StoredFile, type StoredOptions, StoredSnapshot } from "./stored-snapshot.js";
import { readSettings } from "../files/read.js";
import { WorkingTree } from "../files/working-tree.js";

export interface RepositoryOptions extends Pick<StoredOptions, "readOutside"> {
  /** Laid over the process's environment. With `GIT_DIR`, the root need not be its checkout. */
  readonly env?: Environment;
  /** How snapshots give their bytes. By default as stored, so that no filter runs. */
  readonly form?: Form;
}

/** Settings that users have for their own diffs must not change what is read here. */
const RAW_DIFF = ["diff", "--raw", "-z", "--no-abbrev", "--no-color", "--no-relative", "-M"];

/** What git tells a hook about its repository, which would mislead git in any other. */
const NO_HOOK_VARIABLES = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
};

interface Difference {
  readonly files: ChangedFile[];
  readonly before: StoredFile[];
  readonly after: StoredFile[];
}

/** Its methods throw a `UserError` when git fails. */
export class Repository {
  readonly git: Git;

  constructor(
    readonly root: string,
    private readonly options: RepositoryOptions = {},
  ) {
    this.git = new Git(root, options.env);
  }

  /** The repository that holds `folder`, for a run that was started in `cwd`. */
  static holding(folder: string, cwd: string, options?: RepositoryOptions): Repository | undefined {
    const root = repositoryRoot(folder);
    const current = currentRepository(cwd);
    const isCurrent =
      current && isInside(current.root, folder) && (!root || isInside(root, current.root));
    if (isCurrent) return new Repository(current.root, { ...options, env: current.env });
    return root ? new Repository(root, { ...options, env: NO_HOOK_VARIABLES }) : undefined;
  }

  commit(commit: string, known?: StoredFile[]): StoredSnapshot {
    const { form = "stored", readOutside } = this.options;
    const store = commitStore(this.git, commit, form);
    return new StoredSnapshot(this.root, store, { known, readOutside });
  }

  compareCommits(base: string, head: string): Comparison<StoredSnapshot> {
    const { files, before, after } = this.difference(base, head);
    return { base: this.commit(base, before), head: this.commit(head, after), files };
  }

  /** From `HEAD` to the index. */
  compareStaged(): Comparison<StoredSnapshot> {
    const { files, before, after } = this.difference("--cached");
    const { form = "stored", readOutside } = this.options;
    const changed = new Set([...before, ...after].map(({ name }) => name));
    const store = stagedStore(this.git, form, changed);
    const head = new StoredSnapshot(this.root, store, { known: after, readOutside });
    return { base: this.commit("HEAD", before), head, files };
  }

  /** From a commit to the working tree, with the files that git would add. */
  compareWorkingTree(base: string, onError: (error: FileError) => void): Comparison<WorkingTree> {
    const { files, before } = this.difference(base);
    const head = new WorkingTree();
    const byPath = new Map(files.map((file) => [file.path, file]));
    const { stdout, stderr } = this.git.run(["ls-files", "-z", "--others", "--exclude-standard"]);
    const unreadable = new UnreadablePaths(stderr, this.root);
    unreadable.errors.forEach(onError);
    for (const name of fieldsOf(stdout)) {
      const path = join(this.root, name);
      if (name.endsWith("/") || unreadable.putInDoubt(path)) continue;
      byPath.set(path, {
        path,
        kind: "file",
        basePath: byPath.get(path)?.basePath,
        isUntracked: true,
      });
    }
    return { base: this.commit(base, before), head, files: [...byPath.values()] };
  }

  /** While a merge is being concluded: from each of its other sides to the index or working tree. */
  compareMergedSides(head: "index" | "working tree"): Omit<Comparison, "head">[] {
    const path = resolve(this.root, this.git.line("rev-parse", "--git-path", "MERGE_HEAD"));
    return (readSettings(path)?.match(/^[\da-f]+$/gm) ?? []).map((commit) => {
      const { files, before } = this.difference(...(head === "index" ? ["--cached"] : []), commit);
      return { base: this.commit(commit, before), files };
    });
  }

  /** What `--since` compares with. Before the first commit, everything is new. */
  mergeBase(ref: string): string {
    const head = this.commitOf("HEAD");
    // Tells a repository without commits from one that git refuses to read.
    if (head === undefined) this.git.line("rev-parse", "--git-dir");
    const commit = this.commitOf(ref);
    if (head === undefined && (commit !== undefined || this.isCurrentBranch(ref))) {
      return this.git.line("hash-object", "-t", "tree", "--stdin");
    }
    if (commit === undefined) throw new UserError(`git knows no commit '${ref}'`);
    const base = commit === head ? head : this.git.tryLine("merge-base", commit, "HEAD");
    if (base !== undefined) return base;
    throw new UserError(`'${ref}' shares no commit with HEAD; a shallow clone needs more history`);
  }

  private difference(...sides: string[]): Difference {
    const fields = this.rawDiff(sides);
    const difference: Difference = { files: [], before: [], after: [] };
    for (let at = 0; at < fields.length;) {
      const [oldMode, newMode, oldId, newId, status] = fields[at++].slice(1).split(" ");
      const oldName = fields[at++];
      const name = /^[RC]/.test(status) ? fields[at++] : oldName;
      const before = storedFile(oldName, oldMode, oldId);
      const after = storedFile(name, newMode, newId);
      difference.before.push(...before);
      difference.after.push(...after);
      difference.files.push({
        path: join(this.root, name),
        kind: after.at(0)?.kind,
        basePath: before.at(0)?.kind === "file" ? join(this.root, oldName) : undefined,
        ...(status === "U" && { isUnmerged: true }),
      });
    }
    return difference;
  }

  private rawDiff(sides: readonly string[]): string[] {
    try {
      return this.git.fields(...RAW_DIFF, "--ignore-submodules=dirty", ...sides, "--");
    } catch (error) {
      // In a repository that git refuses to read, `git diff` complains only of its flags.
      this.git.line("rev-parse", "--git-dir");
      throw error;
    }
  }

  private isCurrentBranch(ref: string): boolean {
    return ref === "HEAD" || ref === this.git.tryLine("symbolic-ref", "--short", "HEAD");
  }

  private commitOf(ref: string): string | undefined {
    return this.git.idOf(`${ref}^{commit}`);
  }
}

/**
 * In a linked worktree git gives its hooks `GIT_DIR` alone, and then takes whichever folder it is
 * run in for the root. So the root is looked for here, and git is always run there.
 */
function currentRepository(cwd: string): { root: string; env: Environment } | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const found = repositoryRoot(cwd);
  if (!GIT_DIR) return found === undefined ? undefined : { root: found, env: {} };
  const root = GIT_WORK_TREE ? realPath(cwd, GIT_WORK_TREE) : (found ?? cwd);
  const gitDir = resolve(existsSync(resolve(cwd, GIT_DIR)) ? cwd : root, GIT_DIR);
  return { root, env: { GIT_DIR: gitDir, GIT_WORK_TREE: "." } };
}
