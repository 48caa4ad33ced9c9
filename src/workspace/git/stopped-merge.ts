// What git keeps while a merge, rebase, cherry-pick, revert or stash waits for the user.

import { join, resolve } from "node:path";
import { UserError } from "../files/file-error.js";
import { kindAt } from "../files/read.js";
import type { Git } from "./git.js";
import { type Versions, mapVersions } from "./merge-file.js";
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

/** As a checkout would write them. Where both sides added a file, its base is empty. */
export function readStages(git: Git, { stages }: UnmergedFile): Versions<Buffer> {
  const stored = stages.filter((stage) => stage !== undefined);
  const contents = readCheckedOut(git, stored);
  return mapVersions(stages, (stage) => {
    const content = stage ? contents[stored.indexOf(stage)] : Buffer.alloc(0);
    if (content instanceof Error) throw new UserError(content.message);
    return content;
  });
}

/** Unlike `git add`, this asks no ignore rule. `git checkout --merge` still undoes it. */
export function markResolved(git: Git, { name }: UnmergedFile): void {
  git.run(["update-index", "--add", "-z", "--stdin"], `${name}\0`);
}

export type Operation = "merge" | "rebase" | "cherry-pick" | "revert" | "am" | "stash";

/** What has stopped at these files. Some commands, such as `git merge --squash`, leave no trace. */
export function stoppedOperation(git: Git, files: readonly UnmergedFile[]): Operation | undefined {
  const gitFolder = resolve(git.folder, git.line("rev-parse", "--git-dir"));
  const holds = (name: string): boolean => kindAt(join(gitFolder, name)) !== undefined;
  if (holds("rebase-apply/applying")) return "am";
  if (holds("rebase-apply") || holds("rebase-merge")) return "rebase";
  if (git.idOf("MERGE_HEAD")) return "merge";
  if (git.idOf("CHERRY_PICK_HEAD")) return "cherry-pick";
  if (git.idOf("REVERT_HEAD")) return "revert";
  const isStashed = ({ name, stages: [, , theirs] }: UnmergedFile): boolean =>
    theirs !== undefined && theirs.id === git.idOf(`refs/stash:${name}`);
  return git.idOf("refs/stash") && files.some(isStashed) ? "stash" : undefined;
}
