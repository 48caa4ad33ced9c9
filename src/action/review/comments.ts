// Finds the suggestions that earlier runs posted among a pull request's comments.

import { isCommitId } from "../commits/source.js";
import type { GitHub } from "../github.js";
import { type Marker, readMarker } from "./marker.js";
import type { Suggestion } from "./suggestions.js";

/** A suggestion that an earlier run posted. */
export interface Posted extends Marker {
  readonly id: number;
  readonly path: string;
  /** Where it stands now. Nothing once it is outdated. */
  readonly line: number | undefined;
  /** The head at the time that it was posted. */
  readonly commit: string | undefined;
  readonly mayDelete: boolean;
}

const WORKFLOW_LOGIN = "github-actions[bot]";

export const keyOf = (fingerprint: string, line: number | undefined): string =>
  `${fingerprint}:${line}`;

export function notAmong(posted: readonly Posted[], wanted: readonly Suggestion[]): Suggestion[] {
  const keys = new Set(posted.map(({ fingerprint, line }) => keyOf(fingerprint, line)));
  return wanted.filter(({ fingerprint, last }) => !keys.has(keyOf(fingerprint, last)));
}

/** Anyone can copy a marker, so the author has to be ours too. */
export async function listPosted(github: GitHub, pullNumber: number): Promise<Posted[]> {
  const { api, repo } = github;
  const which = { ...repo, pull_number: pullNumber, per_page: 100 };
  const comments = await api.paginate(api.rest.pulls.listReviewComments, which);
  const answered = new Set(comments.map((comment) => comment.in_reply_to_id));
  const marked = comments.flatMap((comment) => {
    const marker = comment.in_reply_to_id ? undefined : readMarker(comment.body);
    return marker ? [{ ...comment, marker }] : [];
  });

  // The account of a deleted user is null, whatever the types say.
  const authorOf = ({ user }: { user: { login: string } | null }): string => user?.login ?? "";
  const hasOthers = marked.some((comment) => authorOf(comment) !== WORKFLOW_LOGIN);
  const self = hasOthers ? await ownLogin(github) : undefined;
  return marked.flatMap((comment) => {
    const author = authorOf(comment);
    const isOurs = author === WORKFLOW_LOGIN || author === self;
    // If our own name is unknown, any bot's comment may be ours: it is not repeated, and not deleted.
    if (!isOurs && !(self === undefined && author.endsWith("[bot]"))) return [];
    const { id, path, line, marker, original_commit_id: posted } = comment;
    const commit = isCommitId(posted) ? posted : undefined;
    const mayDelete = isOurs && !answered.has(id);
    return [{ ...marker, id, path, line: line ?? undefined, commit, mayDelete }];
  });
}

/** A user's token can ask REST; an app's token only GraphQL. */
async function ownLogin({ api }: GitHub): Promise<string | undefined> {
  const user = await api.rest.users.getAuthenticated().catch(() => undefined);
  if (user) return user.data.login;
  const reply = await api
    .graphql<{ viewer?: { login: string } } | undefined>("{ viewer { login } }")
    .catch(() => undefined);
  return reply?.viewer?.login.replace(/(\[bot\])?$/, "[bot]");
}
