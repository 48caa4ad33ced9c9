import { setTimeout as sleep } from "node:timers/promises";
import type { PullRequest } from "../event.js";
import { statusOf } from "../github.js";
import type { Run } from "../run.js";
import { listPosted, notAmong } from "./comments.js";
import { stepOf, writeMarker } from "./marker.js";
import type { Suggestion } from "./suggestions.js";

const PAUSE_AFTER_SERVER_ERROR_MS = 2000;

/**
 * Posts one review. A server error may come after the review was made, so the comments are listed
 * before it is sent again.
 */
export async function postReview(
  run: Run,
  pull: PullRequest,
  fresh: readonly Suggestion[],
  body: string,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await post(run, pull, fresh, body);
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
  fresh: readonly Suggestion[],
  body: string,
): Promise<void> {
  const { api, repo } = run.github();
  const step = stepOf(run.inputs);
  await api.rest.pulls.createReview({
    ...repo,
    pull_number: pull.number,
    commit_id: pull.head,
    event: "COMMENT",
    body,
    // Bottom first, so that applying a batch does not move the lines of those still to come.
    comments: fresh
      .toSorted((a, b) => b.last - a.last)
      .map(({ path, first, last, text, fingerprint }) => ({
        path,
        body: `${text}\n${writeMarker(fingerprint, step)}`,
        line: last,
        side: "RIGHT",
        ...(first < last && { start_line: first, start_side: "RIGHT" }),
      })),
    request: { retries: 0 },
  });
}
