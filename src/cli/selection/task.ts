import type { Job } from "../../runner/job.js";
import type { Runner } from "../../runner/runner.js";
import type { Search } from "../../workspace/search/search.js";

/** Hears of what does not become a job. */
export interface Listener extends Omit<Search, "wants" | "skipsFolder" | "onLink"> {
  readonly nameOf: (path: string) => string;
  /** Like `onSkip`, for a file that the user would expect to be formatted. */
  readonly onLoss: (path: string, reason: string) => void;
}

/** A job, and the runner whose snapshot holds its file. */
export interface Task {
  readonly runner: Runner;
  readonly job: Job;
}
