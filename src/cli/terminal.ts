import type { Diagnostic } from "../format/diagnostics.js";
import { printable, withoutControls } from "../runner/text.js";
import { isInside, relativePosix } from "../workspace/paths.js";
import { Channel } from "./channel.js";

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** All that the command prints. Results go to standard output, and the rest to standard error. */
export class Terminal {
  readonly out = new Channel(1);
  private readonly err = new Channel(2);
  private nextProgress = Date.now() + PROGRESS_DELAY_MS;
  private showsProgress = false;

  constructor(private readonly cwd: string) {}

  nameOf(path: string): string {
    return isInside(this.cwd, path) ? relativePosix(this.cwd, path) || "." : path;
  }

  print(data: string | Buffer): void {
    if (this.out.isTerminal) this.clearProgress();
    this.out.write(data);
  }

  printColouredDiff(diff: string): void {
    const lines = diff.split("\n").map((line, i) => {
      const text = withoutControls(line.replace(/\r$/, ""));
      if (i < 2) return this.out.paint("bold", text);
      if (line.startsWith("@")) return this.out.paint("cyan", text);
      if (line.startsWith("-")) return this.out.paint("red", text);
      return line.startsWith("+") ? this.out.paint("green", text) : text;
    });
    this.print(lines.join("\n"));
  }

  say(line: string): void {
    this.tell(`${printable(line)}\n`);
  }

  complain(severity: "error" | "warning", name: string, message: string, place?: Diagnostic): void {
    const location = printable(place ? `${name}:${place.line}:${place.column}:` : `${name}:`);
    const label = severity === "warning" ? `${this.err.paint("yellow", "warning:")} ` : "";
    const text =
      severity === "error" ? this.err.paint("red", printable(message)) : printable(message);
    this.tell(
      `${this.err.paint("bold", location)} ${label}${text}\n${place ? excerptOf(place) : ""}`,
    );
  }

  progress(text: string): void {
    if (!this.err.isTerminal || Date.now() < this.nextProgress) return;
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
