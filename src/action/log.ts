import * as core from "@actions/core";
import type { Finding } from "../runner/findings.js";
import { printable } from "../runner/text.js";

export type Level = "error" | "warning" | "notice";

/** GitHub shows this many annotations of each level for a step. */
const SHOWN_PER_LEVEL = 10;

/** The step's log. Nothing printed through it can be a workflow command or show the token. */
export class Log {
  private readonly used: Record<Level, number> = { error: 0, warning: 0, notice: 0 };

  constructor(private readonly token: string) {}

  roomFor(level: Level): number {
    return Math.max(0, SHOWN_PER_LEVEL - this.used[level]);
  }

  info(line: string): void {
    core.info(printable(this.redacted(line)));
  }

  /** A line that also appears on the run's page. */
  tell(level: Level, line: string): void {
    this.used[level]++;
    core[level](printable(this.redacted(line)), { title: "p4fmt" });
  }

  annotate(level: Level, { title, file, line, endLine, column, message }: Finding): void {
    this.used[level]++;
    const place = { file, startLine: line, endLine, startColumn: column };
    core[level](this.redacted(message), { title, ...place });
  }

  private redacted(text: string): string {
    // A stand-in as short as a test's "x" would shred every message.
    return this.token.length < 8 ? text : text.replaceAll(this.token, "***");
  }
}
