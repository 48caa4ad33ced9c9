import type { Readable, Writable } from "node:stream";
import { type Connection, type WatchDog, createConnection } from "vscode-languageserver";
import { StreamMessageWriter, createProtocolConnection } from "vscode-languageserver-protocol/node";
import { errorCode } from "../workspace/files/file-error.js";
import { TolerantReader } from "./reader.js";

const CLIENT_CHECK_INTERVAL = 1000;

export interface Session {
  readonly connection: Connection;
  /** Settles when the client says `exit`, closes its end, or dies. */
  readonly exitCode: Promise<number>;
}

/** The library's own connection for Node calls `process.exit`, which drops unsent replies. */
export function connect(input: Readable, output: Writable, clientProcessId?: number): Session {
  const writer = new StreamMessageWriter(output);
  const reader = new TolerantReader(input, (error) => {
    writer.write({ jsonrpc: "2.0", id: null, error } as never).catch(() => {});
  });
  const lifetime = new Lifetime();
  lifetime.follow(clientProcessId);
  output.on("error", () => lifetime.exit(1));
  return {
    connection: createConnection(
      (logger) => createProtocolConnection(reader, writer, logger),
      lifetime,
    ),
    exitCode: lifetime.exitCode.finally(() => input.destroy()),
  };
}

class Lifetime implements WatchDog {
  shutdownReceived = false;
  exit!: (code: number) => void;
  readonly exitCode = new Promise<number>((resolve) => (this.exit = resolve));

  initialize({ processId }: { processId: number | null }): void {
    this.follow(processId);
  }

  /** A dead client's pipe stays open if one of its children has inherited it. */
  follow(processId: number | null | undefined): void {
    if (!processId) return;
    setInterval(() => {
      if (isGone(processId)) this.exit(this.shutdownReceived ? 0 : 1);
    }, CLIENT_CHECK_INTERVAL).unref();
  }
}

function isGone(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}
