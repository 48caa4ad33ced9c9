// Brings the pull request's suggestions up to date. No fault here changes the step's result.

import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "../runner/text.js";
import { type Posted, listPosted } from "./comments.js";
import type { PullRequest } from "./event.js";
import { describeRefusal, isRateLimit, statusOf } from "./github.js";
import type { Run } from "./run.js";
import type { Suggestion } from "./suggestions.js";

export interface Review {
  readonly wanted: readonly Suggestion[];
  /** Differences that no suggestion can express. */
  readonly impossible: number;
  /** Whether a comment on this file is this step's to remove. */
  readonly covers: (name: string) => boolean;
}

/** GitHub wants a second between writes. The next run removes the rest. */
const MAX_DELETIONS = 50;
const PAUSE_AFTER_SERVER_ERROR_MS = 2000;

const keyOf = (fingerprint: string, line: number | undefined): string => `${fingerprint}:${line}`;

/** Returns how many of the wanted suggestions the pull request now has. */
export async function updateReview(run: Run, pull: PullRequest, review: Review): Promise<number> {
  let standing = 0;
  let doing = "Suggestions were not posted";
  try {
    const posted = await listPosted(run.github(), pull.number);
    const missing = notAmong(posted, review.wanted);
    standing = review.wanted.length - missing.length;
    if (standing > 0) run.log.info(`${counted(standing, "suggestion")} already posted.`);
    const fresh = missing.slice(0, Math.max(0, run.inputs.maxSuggestions - standing));
    if (fresh.length > 0) {
      await postOnce(run, pull, fresh, missing.length - fresh.length + review.impossible);
      standing += fresh.length;
      run.log.info(`Posted ${counted(fresh.length, "suggestion")}.`);
    }
    doing = "Stale suggestions were not removed";
    await removeStale(run, posted, review);
  } catch (error) {
    const isDenied = [403, 404].includes(statusOf(error)) && !isRateLimit(error);
    const hint =
      "the token cannot write to the pull request. It needs 'pull-requests: write', which a fork's run never has";
    const line = `${doing}: ${isDenied ? `${hint} (${statusOf(error)})` : describeRefusal(error)}.`;
    if (review.wanted.length > 0) run.log.tell(isDenied ? "notice" : "warning", line);
    else run.log.info(line);
  }
  return standing;
}

function notAmong(posted: Posted[], suggestions: readonly Suggestion[]): Suggestion[] {
  const keys = new Set(posted.map(({ fingerprint, line }) => keyOf(fingerprint, line)));
  return suggestions.filter(({ fingerprint, last }) => !keys.has(keyOf(fingerprint, last)));
}

/** A server error may come after the review was made, so look before sending it again. */
async function postOnce(
  run: Run,
  pull: PullRequest,
  fresh: Suggestion[],
  others: number,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await post(run, pull, fresh, others);
    } catch (error) {
      if (statusOf(error) < 500) throw error;
      await sleep(PAUSE_AFTER_SERVER_ERROR_MS);
      const posted = await listPosted(run.github(), pull.number);
      if (notAmong(posted, fresh).length < fresh.length) {
        return run.log.info(`GitHub answered ${statusOf(error)}, but the review was created.`);
      }
      if (attempt === 2) throw error;
    }
  }
}

async function post(
  run: Run,
  pull: PullRequest,
  fresh: Suggestion[],
  others: number,
): Promise<void> {
  const { api, repo } = run.github();
  const rest = others > 0 ? ` The job summary has ${counted(others, "more difference")}.` : "";
  await api.rest.pulls.createReview({
    ...repo,
    pull_number: pull.number,
    commit_id: pull.headSha,
    event: "COMMENT",
    body: `p4fmt suggests ${counted(fresh.length, "change")} of white space. Each is safe to apply alone.${rest}`,
    // Bottom first, so that applying a batch does not move the lines of those still to come.
    comments: fresh.toReversed().map(({ path, first, last, body }) => ({
      path,
      body,
      line: last,
      side: "RIGHT",
      ...(first < last && { start_line: first, start_side: "RIGHT" }),
    })),
    request: { retries: 0 },
  });
}

async function removeStale(run: Run, posted: Posted[], { wanted, covers }: Review): Promise<void> {
  const { api, repo } = run.github();
  const keys = new Set(wanted.map(({ fingerprint, last }) => keyOf(fingerprint, last)));
  const stale = posted
    .filter(({ fingerprint, line }) => !keys.delete(keyOf(fingerprint, line)))
    .filter(({ path, mayDelete }) => mayDelete && covers(path))
    .slice(0, MAX_DELETIONS);
  for (const { id } of stale) {
    await api.rest.pulls
      .deleteReviewComment({ ...repo, comment_id: id })
      .catch((error: unknown) => {
        // Another run may have been quicker.
        if (statusOf(error) !== 404) throw error;
      });
  }
  if (stale.length > 0) run.log.info(`Removed ${counted(stale.length, "stale suggestion")}.`);
}
