import type { Readable } from "node:stream";
import {
  AbstractMessageReader,
  type DataCallback,
  Disposable,
  ErrorCodes,
  Message,
} from "vscode-languageserver";
import { causeOf } from "../workspace/files/file-error.js";

/** `Content-Length`, any headers after it, and the empty line before the body. */
const HEADER = /content-length:[ \t]*(\d{1,9})[ \t]*\r?\n(?:[\w-]+:.*\r?\n)*\r?\n/i;
const MAX_HEADER_SIZE = 1024;

export interface ProtocolError {
  readonly code: number;
  readonly message: string;
}

/**
 * Reads the protocol's messages, and skips whatever lies between them. The library's reader never
 * finds the next message again after a single bad header.
 */
export class TolerantReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Set while the header has been read and the body has not. */
  private bodySize: number | undefined;

  constructor(
    private readonly input: Readable,
    private readonly refuse: (error: ProtocolError) => void,
  ) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    this.input.on("data", (chunk: Buffer) => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      while (this.hasBody()) this.readBody(deliver);
    });
    // Queued as an `exit`, the end of input lets earlier requests get their replies.
    const end = (): void => deliver({ jsonrpc: "2.0", method: "exit" } as Message);
    this.input.on("end", end).on("error", end);
    return Disposable.create(() => this.input.destroy());
  }

  private hasBody(): boolean {
    while (this.bodySize === undefined) {
      const header = HEADER.exec(this.unread().toString("latin1", 0, 2 * MAX_HEADER_SIZE));
      if (header) {
        this.skip(header.index + header[0].length);
        this.bodySize = Number(header[1]);
      } else if (this.size >= 2 * MAX_HEADER_SIZE) {
        this.skip(MAX_HEADER_SIZE);
      } else {
        return false;
      }
    }
    return this.size >= this.bodySize || this.isCutShort();
  }

  /** JSON cannot hold a header, so one that comes early shows that the length was too large. */
  private isCutShort(): boolean {
    return HEADER.test(this.chunks[this.chunks.length - 1].toString("latin1"));
  }

  private readBody(deliver: DataCallback): void {
    const size = this.bodySize ?? 0;
    this.bodySize = undefined;
    let message: Message;
    try {
      message = JSON.parse(this.unread().toString("utf8", 0, size)) as Message;
    } catch (error) {
      // The bytes stay unread: if the length was too large, they hold the next header.
      return this.refuse({ code: ErrorCodes.ParseError, message: causeOf(error) });
    }
    this.skip(size);
    try {
      if (!isMessage(message)) throw new Error("not a request, a notification or a response");
      deliver(message);
    } catch (error) {
      this.refuse({ code: ErrorCodes.InvalidRequest, message: causeOf(error) });
    }
  }

  private unread(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0];
  }

  private skip(count: number): void {
    this.chunks = [this.unread().subarray(count)];
    this.size -= count;
  }
}

const isMessage = (value: Message): boolean =>
  Message.isRequest(value) || Message.isNotification(value) || Message.isResponse(value);
