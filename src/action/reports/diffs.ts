import type { FileReport } from "../file-reports.js";
import type { Log } from "../log.js";

const ONE_DIFF_CHARACTERS = 60_000;
/** GitHub's log viewer grows slow beyond a few megabytes. */
const LOGGED_CHARACTERS = 1_000_000;

export const CUT_SHORT = "This diff is cut short. The step's patch file has all of it.";

/** The whole lines within a diff's first `limit` characters. */
export function firstLines(diff: string, limit: number): { lines: string[]; isCut: boolean } {
  const shown = diff.slice(0, diff.lastIndexOf("\n", limit) + 1);
  return { lines: shown.split(/\r?\n/).slice(0, -1), isCut: shown.length < diff.length };
}

/** Names each file that differs, with its diff folded under the name. */
export function logDiffs(log: Log, reports: readonly FileReport[]): void {
  let room = LOGGED_CHARACTERS;
  for (const { name, status, patch } of reports) {
    if (!patch) continue;
    const title = `${status === "fixed" ? "Fixed" : "Not formatted"}: ${name}`;
    if (room <= 0) {
      log.info(`${title} (its diff is in the patch file)`);
      continue;
    }
    const { lines, isCut } = firstLines(patch.text, ONE_DIFF_CHARACTERS);
    log.group(title, isCut ? [...lines, CUT_SHORT] : lines);
    room -= Math.min(patch.text.length, ONE_DIFF_CHARACTERS);
  }
}
