import type { Finding } from "../../runner/output/findings.js";
import { type FileReport, takeTurns } from "../file-reports.js";
import { type Level, withPlace } from "../log.js";
import type { Run } from "../run.js";
import type { IsNew, Span } from "../selection/new-lines.js";

interface Circumstances {
  readonly isNew: IsNew;
  /** The suggestions that the pull request shows. */
  readonly suggested: readonly Span[];
  /** Then the step's verdict takes one of the errors that GitHub shows. */
  readonly fails: boolean;
}

/** Annotates as many findings as GitHub shows. Returns how many found no room. */
export function annotate(
  { inputs, log }: Run,
  reports: readonly FileReport[],
  circumstances: Circumstances,
): number {
  const levels: [Finding["kind"], Level][] = [
    ["error", "error"],
    ["difference", inputs.failOnDiff ? "error" : "warning"],
    ["warning", "warning"],
  ];
  let leftOut = 0;
  for (const [kind, level] of levels) {
    const byFile = reports.map(({ findings }) => findings.filter((f) => f.kind === kind));
    const all = mostUsefulFirst(byFile, circumstances);
    const reserved = circumstances.fails && level === "error" ? 1 : 0;
    const room = inputs.annotate ? Math.max(0, log.roomFor(level) - reserved) : 0;
    for (const finding of all.slice(0, room)) log.annotate(level, finding);
    leftOut += Math.max(0, all.length - room);
    // The log has the differences already, as diffs.
    if (kind !== "difference") for (const finding of all.slice(room)) log.info(withPlace(finding));
  }
  return inputs.annotate ? leftOut : 0;
}

const spanOf = ({ file, line = 0, endLine = line }: Finding): Span => ({
  path: file,
  first: line,
  last: endLine,
});

/**
 * Findings on new lines come first, then one for each other file, and then the rest. A difference
 * that is suggested would say the same twice, so it is taken only as a file's one finding.
 */
function mostUsefulFirst(
  byFile: readonly Finding[][],
  { isNew, suggested }: Circumstances,
): Finding[] {
  const isSuggested = isCoveredBy(suggested);
  const files = byFile.map((findings) => {
    const open = findings.filter((f) => f.kind !== "difference" || !isSuggested(spanOf(f)));
    const fresh = open.filter((finding) => isNew(spanOf(finding)));
    const old = open.filter((finding) => !isNew(spanOf(finding)));
    if (fresh.length > 0) return { fresh, only: [], rest: old };
    const one = old.at(0) ?? findings.find((f) => isNew(spanOf(f))) ?? findings.at(0);
    return { fresh, only: one ? [one] : [], rest: old.slice(1), isRepeat: old.length === 0 };
  });
  return [
    ...takeTurns(files.map(({ fresh }) => fresh)),
    ...files.flatMap(({ only, isRepeat }) => (isRepeat ? [] : only)),
    ...files.flatMap(({ only, isRepeat }) => (isRepeat ? only : [])),
    ...takeTurns(files.map(({ rest }) => rest)),
  ];
}

function isCoveredBy(spans: readonly Span[]): (span: Span) => boolean {
  const linesOf = ({ path, first, last }: Span): string[] =>
    Array.from({ length: last - first + 1 }, (_, i) => `${first + i}:${path}`);
  const covered = new Set(spans.flatMap(linesOf));
  return (span) => linesOf(span).every((line) => covered.has(line));
}
