// The step's result in words.

import { counted } from "../../runner/output/escaping.js";
import { type FileReport, type Status, withStatus } from "../file-reports.js";

const WAYS_TO_FIX = {
  suggestions: "commit the suggestions on the pull request, or run the command in the job summary",
  command: "run the command in the job summary",
  none: "see the diff in the job summary",
};

export type WayToFix = keyof typeof WAYS_TO_FIX;

/** With a `way`, it also says what to do. The summary needs none, since it goes on to show that. */
export function verdictOn(reports: readonly FileReport[], way?: WayToFix): string {
  if (reports.length === 0) return "No P4 file to check: none changed, or all are ignored.";
  const sentence = (status: Status, say: (files: string, isOne: boolean) => string): string[] => {
    const { length } = withStatus(reports, status);
    return length > 0 ? [say(counted(length, "file"), length === 1)] : [];
  };
  const advice = (text: string): string => (way ? `: ${text}.` : ".");
  const news = [
    ...sentence(
      "unformatted",
      (files, isOne) =>
        `${files} ${isOne ? "is" : "are"} not formatted${advice(WAYS_TO_FIX[way ?? "none"])}`,
    ),
    ...sentence(
      "failed",
      (files) => `${files} could not be formatted${advice("the job summary says what to correct")}`,
    ),
    ...sentence("fixed", (files) => `Fixed ${files} in the workspace.`),
  ];
  const calm = sentence("formatted", (files) => `Checked ${files}: all formatted.`);
  const result = news.join(" ") || (calm.at(0) ?? "No file was checked.");
  return [result, ...sentence("skipped", (files) => `Skipped ${files}.`)].join(" ");
}
