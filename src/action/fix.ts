// Writes a fix to the checkout, whose version of the file may differ from the head's that was
// checked.

import { withLineFeeds } from "../format/line-ends.js";
import type { LineRange } from "../format/ranges.js";
import { changesOf } from "../runner/output/findings.js";
import { type Formatted, type Outcome, formattedBytes } from "../runner/runner.js";
import { decode } from "../workspace/files/encoding.js";
import { followRanges } from "../workspace/git/hunks.js";
import { diffLines } from "../workspace/git/line-diff.js";
import { writeSafely } from "../workspace/files/write.js";
import { withCrlf, withLf } from "./commits/blob-id.js";
import { isAtOrChildOf } from "./commits/clone.js";
import type { Run } from "./run.js";
import type { Selection, Target } from "./selection/target.js";

/**
 * Returns why the file was not written, or nothing if it was.
 *
 * @throws {FileError}
 */
export function fixInWorkspace(
  { checkout, inputs }: Run,
  { head }: Selection,
  { runner, job, isHead }: Target,
  outcome: Formatted,
): string | undefined {
  const { path, name } = job;
  const local = checkout.bytesAt(path);
  if (!local) return "the checkout does not have it";
  // Git may have made CRLF of LF while it checked the file out, and expects to find it so.
  const isConverted = hasOnlyCrlf(local) && !outcome.bytes.includes("\r\n");
  const stored = isConverted ? withLf(local) : local;
  let fixed: Outcome = outcome;
  if (!stored.equals(outcome.bytes)) {
    const { clone } = checkout;
    if (isHead && head && clone && !isAtOrChildOf(clone, head)) {
      return "the checkout has another version of it";
    }
    // The trial merge has the head's changes among others, so its own text is formatted.
    const lines = (): LineRange[] => differingLines(outcome, decode(stored, path).text);
    const ranges = inputs.scope === "changed-lines" ? lines : undefined;
    fixed = runner.check({ path, name, content: () => stored, ranges });
  }
  if (fixed.status === "failed") throw fixed.error;
  if (fixed.status === "ignored") return `in the checkout ${fixed.reason}`;
  const bytes = isConverted ? withCrlf(formattedBytes(fixed)) : formattedBytes(fixed);
  if (!bytes.equals(local)) writeSafely(path, bytes, local);
  return undefined;
}

/** In UTF-16, which has zero bytes, those of a line end can be parts of other characters. */
const hasOnlyCrlf = (bytes: Buffer): boolean =>
  bytes.includes("\r\n") && !bytes.includes(0) && withCrlf(withLf(bytes)).equals(bytes);

/** Where the lines that formatting changes are in another version of the text. */
function differingLines(outcome: Formatted, text: string): LineRange[] {
  const hunks = diffLines(withLineFeeds(outcome.source.text), withLineFeeds(text));
  return followRanges(changesOf(outcome), hunks);
}
