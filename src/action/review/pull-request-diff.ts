import type { GitHub } from "../github.js";

/** A file's patch as GitHub shows it, by the head's line numbers. */
export class PullRequestDiff {
  /**
   * For each line that can take a comment, a number that it shares with the lines that one
   * suggestion may span: those of its hunk, with no deleted line in between.
   */
  private readonly stretches = new Map<number, number>();

  constructor(patch: string) {
    let line = 0;
    let stretch = 0;
    for (const text of patch.split("\n")) {
      const header = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(text);
      if (header) line = Number(header[1]);
      if (header || text.startsWith("-")) stretch++;
      if (text.startsWith("+") || text.startsWith(" ")) this.stretches.set(line++, stretch);
    }
  }

  shows(line: number): boolean {
    return this.stretches.has(line);
  }

  canSuggestOn(first: number, last: number): boolean {
    return this.shows(first) && this.stretches.get(first) === this.stretches.get(last);
  }
}

/**
 * GitHub's own diffs of the named files, where it has one. A diff made here could choose other lines than
 * GitHub's does, and one comment outside its diff makes GitHub refuse the whole review.
 */
export async function listDiffs(
  { api, repo }: GitHub,
  pullNumber: number,
  names: readonly string[],
): Promise<Map<string, PullRequestDiff>> {
  const diffs = new Map<string, PullRequestDiff>();
  const missing = new Set(names);
  if (missing.size === 0) return diffs;
  const which = { ...repo, pull_number: pullNumber, per_page: 100 };
  for await (const { data } of api.paginate.iterator(api.rest.pulls.listFiles, which)) {
    for (const { filename, patch } of data) {
      if (missing.delete(filename) && patch) diffs.set(filename, new PullRequestDiff(patch));
    }
    if (missing.size === 0) break;
  }
  return diffs;
}
