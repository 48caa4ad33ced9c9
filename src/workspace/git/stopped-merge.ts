// What git keeps while a merge, rebase, cherry-pick, revert or stash waits for the user.

import { join, resolve } from "node:path";
import { UserError } from "../files/file-error.js";
import { kindAt } from "../files/read.js";
import type { Git } from "./git.js";
import type { Versions } from "./merge-file.js";
import type { StoredFile } from "./stored-snapshot.js";
import { readCheckedOut, splitRecord, storedFile } from "./stores.js";

export interface UnmergedFile {
  readonly path: string;
  /** From the repository's root. */
  readonly name: string;
  /** Nothing for a version that lacks the file. */
  readonly stages: Versions<StoredFile | undefined>;
}

type Stages = [StoredFile | undefined, StoredFile | undefined, StoredFile | undefined];

export function unmergedFiles(git: Git): UnmergedFile[] {
  const byName = new Map<string, Stages>();
  for (const record of git.fields("ls-files", "-z", "--unmerged")) {
    const [[mode, id, stage], name] = splitRecord(record);
    const stages = byName.get(name) ?? [undefined, undefined, undefined];
    stages[Number(stage) - 1] = storedFile(name, mode, id).at(0);
    byName.set(name, stages);
  }
  return [...byName].map(([name, stages]) => ({ path: join(git.folder, name), name, stages }));
}

/** As a checkout would write it. Where both sides added a file, its base is empty. */
export function readStage(git: Git, stage: StoredFile | undefined): Buffer {
  const [content] = stage ? readCheckedOut(git, [stage]) : [Buffer.alloc(0)];
  if (content instanceof Error) throw new UserError(content.message);
  return content;
}

/** Unlike `git add`, this asks no ignore rule. `git checkout --merge` still undoes it. */
export function markResolved(git: Git, { name }: UnmergedFile): void {
  git.run(["update-index", "--add", "-z", "--stdin"], `${name}\0`);
}

/** The git command that has stopped. A stash and `git checkout --merge` leave no trace. */
export function stoppedCommand(git: Git): string | undefined {
  const gitFolder = resolve(git.folder, git.line("rev-parse", "--git-dir"));
  const holds = (name: string): boolean => kindAt(join(gitFolder, name)) !== undefined;
  if (holds("rebase-apply/applying")) return "am";
  if (holds("rebase-apply") || holds("rebase-merge")) return "rebase";
  return ["merge", "cherry-pick", "revert"].find((command) => {
    const head = `${command.toUpperCase().replace("-", "_")}_HEAD`;
    return git.tryLine("rev-parse", "--verify", "--quiet", head) !== undefined;
  });
}
