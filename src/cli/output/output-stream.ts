import { fstatSync, statSync, writeSync } from "node:fs";
import { retryWhileBusy } from "../../workspace/files/retry-while-busy.js";
import { UserError, causeOf, errorCode } from "../../workspace/files/file-error.js";
import type { COLOR_CHOICES } from "../arguments/flags.js";

export type Color = (typeof COLOR_CHOICES)[number];

const STYLES = { bold: 1, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const BATCH_SIZE = 64 * 1024;

/** Node's own streams take milliseconds to set up, so they are asked only about a device. */
export const isTerminal = (descriptor: 0 | 1 | 2): boolean =>
  mayBeTerminal(descriptor) &&
  process[(["stdin", "stdout", "stderr"] as const)[descriptor]].isTTY === true;

function mayBeTerminal(descriptor: number): boolean {
  try {
    const stats = fstatSync(descriptor);
    return stats.isCharacterDevice() && stats.rdev !== statSync("/dev/null").rdev;
  } catch {
    // Windows has no /dev/null, and there Node 18 can `fstat` neither a console nor a pipe.
    return true;
  }
}

/** Standard output or standard error. */
export class OutputStream {
  readonly isTerminal: boolean;
  /** Whether the reader has gone, as `head` does. */
  isClosed = false;
  readonly hasColour: boolean;
  private pending: Buffer[] = [];
  private pendingSize = 0;

  constructor(
    private readonly descriptor: 1 | 2,
    color: Color,
  ) {
    this.isTerminal = isTerminal(descriptor);
    const suitsColour = this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
    this.hasColour = color === "auto" ? suitsColour : color === "always";
  }

  paint(style: keyof typeof STYLES, text: string): string {
    return this.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  write(data: string | Buffer): void {
    if (this.isTerminal) {
      (this.descriptor === 1 ? process.stdout : process.stderr).write(data);
      return;
    }
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    this.pending.push(bytes);
    if ((this.pendingSize += bytes.length) >= BATCH_SIZE) this.flush();
  }

  /** @throws {UserError} if the output is lost, as on a full disk. */
  flush(): void {
    const bytes = this.pending.length === 1 ? this.pending[0] : Buffer.concat(this.pending);
    this.pending = [];
    this.pendingSize = 0;
    try {
      for (let done = 0; done < bytes.length && !this.isClosed;) {
        done += retryWhileBusy(() => writeSync(this.descriptor, bytes, done));
      }
    } catch (error) {
      this.isClosed = true;
      if (
        this.descriptor === 2 ||
        ["EPIPE", "EOF", "ECONNRESET"].includes(errorCode(error) ?? "")
      ) {
        return;
      }
      throw new UserError(`cannot write the output: ${causeOf(error)}`);
    }
  }
}
