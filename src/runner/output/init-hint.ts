// When to tell a user that `--init` exists: no config applies, and most of the code is indented in
// another way than the default, so that a check wants to change nearly every line.

import { commonSteps, indentationOf } from "../../format/infer/indentation.js";
import { DEFAULT_OPTIONS } from "../../format/options.js";
import type { Outcome } from "../job.js";
import type { Runner } from "../runner.js";

/** So many characters from a file's first block on show its indentation. */
const GLANCE = 1000;

/** The hint is due if the votes of a run's files add up to more than zero. */
export function voteForInit({ configs }: Runner, outcome: Outcome): number {
  if (!("source" in outcome)) return 0;
  const {
    job,
    source: { text },
  } = outcome;
  if (outcome.status === "unchanged" || configs.setsIndentation(job.path, job.linkedPath)) {
    return -text.length;
  }
  const start = text.lastIndexOf("\n", text.search(/\{\s*?\n/)) + 1;
  const step = commonSteps(text.slice(start, start + GLANCE)).at(0);
  return step === undefined || step === indentationOf(DEFAULT_OPTIONS) ? -text.length : text.length;
}

/** `command` is how the front end spells `p4fmt --init`. */
export const initHint = (command: string): string =>
  `Most of this code is not indented by four spaces. To keep its style, first run ${command}, which writes a config that suits it.`;
