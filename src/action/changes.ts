// Asks GitHub which files changed. A shallow checkout cannot tell.

import type { PullRequest, Trigger } from "./event.js";
import { type GitHub, describeRefusal } from "./github.js";
import type { Log } from "./log.js";

export interface Change {
  /** From the repository's root. */
  readonly name: string;
  readonly previousName?: string;
  readonly isRemoved: boolean;
  /** The id of its blob at the head. */
  readonly sha?: string;
  /** Missing for a large change, and empty for one that touches no line. */
  readonly patch?: string;
}

export interface Changes {
  readonly files: readonly Change[];
  /** Why `files` may not be all of them. */
  readonly incomplete?: string;
  /** Whether the list describes a newer commit than the event's. */
  readonly headHasMoved?: boolean;
}

interface DiffEntry {
  filename: string;
  previous_filename?: string;
  status: string;
  sha: string | null;
  patch?: string;
  changes?: number;
}

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

export async function listChanges(
  trigger: Trigger,
  github: () => GitHub,
  log: Log,
): Promise<Changes> {
  if (trigger.kind === "none") return { files: [], incomplete: trigger.why };
  try {
    if (trigger.kind === "pull request") {
      return await listPullRequest(trigger.pullRequest, github());
    }
    if (trigger.note) log.info(trigger.note);
    const changes = await compare(trigger.base, trigger.head, github());
    // A tag, or a branch without commits of its own, would pass with nothing looked at.
    const isVacuous = trigger.note !== undefined && changes.files.length === 0;
    return isVacuous ? { files: [], incomplete: `nothing differs from ${trigger.base}` } : changes;
  } catch (error) {
    return {
      files: [],
      incomplete: `the changed files could not be listed (${describeRefusal(error)})`,
    };
  }
}

async function listPullRequest(pull: PullRequest, { api, repo }: GitHub): Promise<Changes> {
  const which = { ...repo, pull_number: pull.number };
  const entries = await api.paginate(api.rest.pulls.listFiles, { ...which, per_page: 100 });
  // Asked second, so that a push between the two calls is noticed.
  const current = await api.rest.pulls.get(which).catch(() => undefined);
  const headHasMoved = current !== undefined && current.data.head.sha !== pull.headSha;
  const count = Math.max(
    current?.data.changed_files ?? 0,
    headHasMoved ? 0 : (pull.changedFiles ?? 0),
  );
  const isTruncated = count > 0 ? entries.length < count : entries.length >= MAX_PULL_REQUEST_FILES;
  return {
    files: entries.map(toChange),
    incomplete: isTruncated
      ? `GitHub's list of changed files is truncated at ${entries.length}`
      : undefined,
    headHasMoved,
  };
}

async function compare(base: string, head: string, { api, repo }: GitHub): Promise<Changes> {
  const basehead = `${base}...${head}`;
  const { files } = (await api.rest.repos.compareCommitsWithBasehead({ ...repo, basehead })).data;
  if (!files) return { files: [], incomplete: "GitHub's comparison lists no files" };
  const isTruncated = files.length >= MAX_COMPARED_FILES;
  return {
    files: files.map(toChange),
    incomplete: isTruncated
      ? `GitHub's list of changed files is truncated at ${files.length}`
      : undefined,
  };
}

function toChange({ filename, previous_filename, status, sha, patch, changes }: DiffEntry): Change {
  // A binary file counts no changes either, so only a rename or a new mode is taken at its word.
  const keepsLines = changes === 0 && (sha === null || !["added", "modified"].includes(status));
  return {
    name: filename,
    previousName: status === "renamed" ? previous_filename : undefined,
    isRemoved: status === "removed",
    sha: sha ?? undefined,
    patch: patch ?? (keepsLines ? "" : undefined),
  };
}

/** Every file at a commit. It stands in for the changes where the checkout is not that commit. */
export async function listTree(sha: string, { api, repo }: GitHub): Promise<Change[]> {
  const { data } = await api.rest.git.getTree({ ...repo, tree_sha: sha, recursive: "true" });
  if (data.truncated) throw new Error("the list is truncated");
  return data.tree
    .filter(({ mode }) => mode.startsWith("100"))
    .map((entry) => ({ name: entry.path, sha: entry.sha, isRemoved: false }));
}
