import type { Finding } from "../../runner/output/findings.js";
import { type FileReport, takeTurns } from "../file-reports.js";
import type { Level } from "../log.js";
import type { Run } from "../run.js";

/** Annotates as many findings as GitHub shows. Returns how many are left out. */
export function annotate(
  { inputs, log }: Run,
  reports: readonly FileReport[],
  fails: boolean,
): number {
  const levels: [Finding["kind"], Level][] = [
    ["error", "error"],
    ["difference", inputs.failOnDiff ? "error" : "warning"],
    ["warning", "warning"],
  ];
  let leftOut = 0;
  for (const [kind, level] of levels) {
    const all = takeTurns(reports.map(({ findings }) => findings.filter((f) => f.kind === kind)));
    // The step's verdict is an error too.
    const room = inputs.annotate ? log.roomFor(level) - (fails && level === "error" ? 1 : 0) : 0;
    for (const finding of all.slice(0, room)) log.annotate(level, finding);
    leftOut += Math.max(0, all.length - room);
    if (kind === "difference") continue;
    for (const finding of all.slice(room)) log.info(`${placeOf(finding)}: ${finding.message}`);
  }
  return inputs.annotate ? leftOut : 0;
}

export const placeOf = ({ file, line, column }: Finding): string =>
  [file, line, column].filter((part) => part !== undefined).join(":");
