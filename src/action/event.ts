// Reads which two commits the triggering event is about.

import { existsSync, readFileSync } from "node:fs";
import { UserError } from "../workspace/files/file-error.js";
import { type Revision, isCommitId } from "./commits/source.js";

export type Base =
  /** An ancestor of the head. */
  | { readonly kind: "parent"; readonly id: string }
  /**
   * The branch that the head left, whose merge base with it counts. `revisions` are tried in turn.
   */
  | { readonly kind: "target"; readonly revisions: readonly Revision[]; readonly note?: string }
  | { readonly kind: "unknown"; readonly why: string };

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly isClosed: boolean;
  /** No permission in the workflow can change this for a fork's `pull_request` event. */
  readonly hasReadOnlyToken: boolean;
}

export interface CommitEvent {
  readonly kind: "commits";
  readonly head: string;
  readonly base: Base;
  /** As `owner/name`: where a pull request comes from. */
  readonly headRepository?: string;
  readonly pullRequest?: PullRequest;
  readonly isTag?: boolean;
  /** Whether actions/checkout gives this event the default branch, without the head's changes. */
  readonly runsOnBase: boolean;
}

/** The end of a pull request's workflow. For a fork, GitHub does not say which pull request. */
export interface WorkflowRunEvent {
  readonly kind: "workflow run";
  readonly head: string;
  readonly branch: string | undefined;
  /** As `owner/name`. */
  readonly repository: string | undefined;
  /** GitHub names it only for a branch of this repository. */
  readonly base: Base | undefined;
  readonly defaultBranch: string | undefined;
}

export interface EventWithoutCommits {
  readonly kind: "no commits";
  readonly why: string;
}

type Event = CommitEvent | WorkflowRunEvent | EventWithoutCommits;

interface BasePayload {
  sha?: string;
  ref?: string;
  repo?: { id?: number };
}

interface PullRequestPayload {
  number: number;
  state?: string;
  head: { sha: string; repo?: { full_name?: string } | null };
  base: BasePayload;
}

interface Payload {
  pull_request?: PullRequestPayload;
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: {
    event?: string;
    head_sha: string;
    head_branch?: string | null;
    head_repository?: { full_name?: string } | null;
    pull_requests?: { base?: BasePayload }[] | null;
  };
  repository?: { id?: number; default_branch?: string };
  ref?: string;
  before?: string;
  after?: string;
  head_commit?: { id?: string } | null;
  created?: boolean;
  forced?: boolean;
}

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME: eventName = "", GITHUB_EVENT_PATH: path = "" } = process.env;
  const payload = (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {}) as Payload;
  const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
  if (pull && eventName.startsWith("pull_request")) {
    return pullRequestEvent(pull, pull.head.sha, eventName === "pull_request_target");
  }
  if (group) {
    const base = { kind: "parent", id: commitId(group.base_sha) } as const;
    return { kind: "commits", head: commitId(group.head_sha), base, runsOnBase: false };
  }
  if (run && (run.event ?? "pull_request").startsWith("pull_request")) {
    const [branch, repository] = [run.head_branch ?? undefined, run.head_repository?.full_name];
    // The list also has pull requests from this branch into other repositories.
    const own = run.pull_requests?.find(({ base }) => base?.repo?.id === payload.repository?.id);
    const base = own?.base && baseOfPullRequest(own.base);
    const [head, defaultBranch] = [commitId(run.head_sha), payload.repository?.default_branch];
    return { kind: "workflow run", head, branch, repository, base, defaultBranch };
  }
  if (eventName === "push" && payload.after) return readPush(payload);
  const name = run ? `a workflow_run after '${run.event}'` : `the event '${eventName}'`;
  return { kind: "no commits", why: `${name} names no commits to compare` };
}

export function pullRequestEvent(
  { number, state, base, head: source }: PullRequestPayload,
  head: string,
  runsOnBase: boolean,
): CommitEvent {
  const isFork = source.repo?.full_name !== process.env.GITHUB_REPOSITORY;
  return {
    kind: "commits",
    head: commitId(head),
    base: baseOfPullRequest(base),
    headRepository: source.repo?.full_name,
    pullRequest: {
      number,
      head,
      isClosed: state === "closed",
      hasReadOnlyToken: isFork && !runsOnBase,
    },
    runsOnBase,
  };
}

/**
 * `sha` can be older than what the head has merged, which would make other people's changes count.
 * It serves once the branch is gone, or has taken the head in.
 */
function baseOfPullRequest({ ref, sha }: BasePayload): Base {
  const revisions = [...(ref ? [{ branch: ref }] : []), ...(sha ? [{ id: commitId(sha) }] : [])];
  return { kind: "target", revisions };
}

/** Forty zeros stand for no commit. */
const isCommit = (id: string | undefined): id is string => !!id && !/^0+$/.test(id);

function readPush(payload: Payload): Event {
  if (!isCommit(payload.after)) return { kind: "no commits", why: "the push deleted its branch" };
  // For an annotated tag, `after` is the tag and not its commit.
  const head = commitId(payload.head_commit?.id ?? payload.after);
  const isTag = payload.ref?.startsWith("refs/tags/");
  return { kind: "commits", head, base: baseOfPush(payload), isTag, runsOnBase: false };
}

function baseOfPush({ ref, before, created, forced, repository }: Payload): Base {
  if (isCommit(before) && !created && !forced) return { kind: "parent", id: commitId(before) };
  const what = forced && isCommit(before) ? "a force push" : "a new branch or tag";
  const branch = repository?.default_branch;
  if (!branch || (ref ?? process.env.GITHUB_REF) === `refs/heads/${branch}`) {
    return { kind: "unknown", why: `${what} has no earlier commit to compare with` };
  }
  const note = `This is ${what}, so it is compared with ${branch}.`;
  return { kind: "target", revisions: [{ branch }], note };
}

function commitId(text: string): string {
  if (isCommitId(text)) return text;
  throw new UserError(`the event has '${text}' where a commit's id should be`);
}
