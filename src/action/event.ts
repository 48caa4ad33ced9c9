import { context } from "@actions/github";

export interface PullRequest {
  readonly number: number;
  readonly headSha: string;
  readonly baseRef: string | undefined;
  readonly changedFiles: number | undefined;
  /** Whether the default checkout is the base branch, as under `pull_request_target`. */
  readonly runsOnBase: boolean;
}

/** What the triggering event says about which files changed. */
export type Trigger =
  | { readonly kind: "pull request"; readonly pullRequest: PullRequest }
  | {
      readonly kind: "commits";
      readonly base: string;
      readonly head: string;
      readonly note?: string;
    }
  | { readonly kind: "none"; readonly why: string };

interface Payload {
  pull_request?: {
    number: number;
    head: { sha: string };
    base?: { ref?: string };
    changed_files?: number;
  };
  merge_group?: { base_sha: string; head_sha: string };
  repository?: { default_branch?: string };
  ref?: string;
  before?: string;
  after?: string;
  created?: boolean;
  forced?: boolean;
}

const isCommit = (sha: string | undefined): sha is string => !!sha && !/^0+$/.test(sha);

export function readTrigger(): Trigger {
  const { eventName } = context;
  const payload = context.payload as Payload;
  const { pull_request: pull, merge_group: group } = payload;
  if (pull && eventName.startsWith("pull_request")) {
    const pullRequest = {
      number: pull.number,
      headSha: pull.head.sha,
      baseRef: pull.base?.ref,
      changedFiles: pull.changed_files,
      runsOnBase: eventName === "pull_request_target",
    };
    return { kind: "pull request", pullRequest };
  }
  if (group) return { kind: "commits", base: group.base_sha, head: group.head_sha };
  if (eventName === "push") return readPush(payload);
  return { kind: "none", why: `the event '${eventName}' has no list of changed files` };
}

function readPush({ ref, before, after, created, forced, repository }: Payload): Trigger {
  if (!isCommit(after)) return { kind: "none", why: "the push deleted its branch" };
  if (isCommit(before) && !created && !forced) {
    return { kind: "commits", base: before, head: after };
  }

  const what = forced && isCommit(before) ? "a force push" : "a new branch or tag";
  const base = repository?.default_branch;
  if (!base || (ref ?? context.ref) === `refs/heads/${base}`) {
    return { kind: "none", why: `${what} has no earlier commit to compare with` };
  }
  return {
    kind: "commits",
    base,
    head: after,
    note: `This is ${what}, so it is compared with ${base}.`,
  };
}
