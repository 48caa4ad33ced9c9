import type { LineRange } from "../format/ranges.js";

/** A file's patch as GitHub shows it, by the head's line numbers. */
export class PullRequestDiff {
  readonly addedLines: LineRange[] = [];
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
      if (text.startsWith("+")) this.addedLines.push({ first: line, last: line });
      if (text.startsWith("+") || text.startsWith(" ")) this.stretches.set(line++, stretch);
    }
  }

  canSuggestOn(first: number, last: number): boolean {
    return this.stretches.has(first) && this.stretches.get(first) === this.stretches.get(last);
  }
}
