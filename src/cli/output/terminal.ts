import type { Diagnostic } from "../../format/diagnostics.js";
import { printable } from "../../runner/output/escaping.js";
import { isInside, relativePosix } from "../../workspace/files/paths.js";
import { OutputStream, type Color } from "./output-stream.js";
import { displayDiff } from "./diff-display.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export interface Manner {
  readonly color?: Color;
  readonly verbosity?: "quiet" | "normal" | "verbose";
}

/** All that the command prints. Results go to standard output, and the rest to standard error. */
export class Terminal {
  readonly out: OutputStream;
  readonly isQuiet: boolean;
  readonly isVerbose: boolean;
  private readonly err: OutputStream;
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;

  constructor(
    private readonly cwd?: string,
    { color = "auto", verbosity }: Manner = {},
  ) {
    this.out = new OutputStream(1, color);
    this.err = new OutputStream(2, color);
    this.isQuiet = verbosity === "quiet";
    this.isVerbose = verbosity === "verbose";
  }

  nameOf(path: string): string {
    return this.cwd && isInside(this.cwd, path) ? relativePosix(this.cwd, path) || "." : path;
  }

  print(data: string | Buffer): void {
    if (this.out.isTerminal) this.clearProgress();
    this.out.write(data);
  }

  /** Whether a diff is for a person to read, as opposed to a program to apply. */
  get displaysDiffs(): boolean {
    return this.out.isTerminal || this.out.hasColour;
  }

  displayDiff(diff: string): void {
    for (const piece of displayDiff(diff, this.out)) this.print(piece);
  }

  say(line: string): void {
    this.tell(`${printable(line)}\n`);
  }

  /** Like `say`, but `--quiet` drops it. */
  note(line: string): void {
    if (!this.isQuiet) this.say(line);
  }

  complain(severity: "error" | "warning", name: string, message: string, place?: Diagnostic): void {
    if (severity === "warning" && this.isQuiet) return;
    const location = printable(place ? `${name}:${place.line}:${place.column}:` : `${name}:`);
    const label = severity === "warning" ? `${this.err.paint("yellow", "warning:")} ` : "";
    const text =
      severity === "error" ? this.err.paint("red", printable(message)) : printable(message);
    this.tell(
      `${this.err.paint("bold", location)} ${label}${text}\n${place ? excerptOf(place) : ""}`,
    );
  }

  progress(text: string): void {
    if (!this.err.isTerminal || this.isQuiet || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.showsProgress = true;
    this.err.write(`${CLEAR_LINE}p4fmt: ${text}`);
  }

  finish(): void {
    this.clearProgress();
    this.out.flush();
  }

  private tell(text: string): void {
    this.clearProgress();
    // Keeps the order when both channels go to one place.
    this.out.flush();
    this.err.write(text);
    this.err.flush();
  }

  private clearProgress(): void {
    if (this.showsProgress) this.err.write(CLEAR_LINE);
    this.showsProgress = false;
  }
}

function excerptOf({ line, excerpt, excerptOffset }: Diagnostic): string {
  if (excerpt === "") return "";
  const margin = " ".repeat(String(line).length);
  const lead = printable(excerpt.slice(0, excerptOffset)).replace(/[^\t]/gu, " ");
  return ` ${line} | ${printable(excerpt)}\n ${margin} | ${lead}^\n`;
}
