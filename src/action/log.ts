import * as core from "@actions/core";
import type { Finding } from "../runner/output/findings.js";
import { printable, withoutControlsInLines } from "../runner/output/escaping.js";
import { basicCredentials } from "./commits/remotes.js";

export type Level = "error" | "warning" | "notice";

/** GitHub shows this many annotations of each level for a step. */
const SHOWN_PER_LEVEL = 10;

export const placeOf = ({ file, line, column }: Finding): string =>
  [file, line, column].filter((part) => part !== undefined).join(":");

export const withPlace = (finding: Finding): string => `${placeOf(finding)}: ${finding.message}`;

/** The step's log. Nothing printed through it can be a workflow command or show the token. */
export class Log {
  /** The lines that the job summary repeats. */
  readonly notes: string[] = [];
  private readonly used: Record<Level, number> = { error: 0, warning: 0, notice: 0 };
  private readonly secrets: readonly string[];

  constructor(token: string) {
    // Hiding a dummy token such as "x" would blot out that letter everywhere.
    this.secrets = token.length < 8 ? [] : [token, basicCredentials(token)];
  }

  roomFor(level: Level): number {
    return Math.max(0, SHOWN_PER_LEVEL - this.used[level]);
  }

  info(line: string): void {
    core.info(printable(this.redacted(line)));
  }

  /** A line that explains the result. With a level, it also appears on the run's page. */
  note(line: string, level?: Level): void {
    this.notes.push(this.redacted(line));
    if (level) this.tell(level, line);
    else this.info(line);
  }

  /** A line that also appears on the run's page. */
  tell(level: Level, line: string): void {
    this.used[level]++;
    core[level](printable(this.redacted(line)), { title: "p4fmt" });
  }

  /** The log shows only an annotation's message, so that names the place too. */
  annotate(level: Level, finding: Finding): void {
    const { title, file, line, endLine, column } = finding;
    this.used[level]++;
    const place = { file, startLine: line, endLine, startColumn: column };
    core[level](this.redacted(withoutControlsInLines(withPlace(finding))), { title, ...place });
  }

  /** Lines that the log shows folded under a title. */
  group(title: string, lines: readonly string[]): void {
    core.startGroup(printable(this.redacted(title)));
    for (const line of lines) this.info(line);
    core.endGroup();
  }

  private redacted(text: string): string {
    return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
  }
}
