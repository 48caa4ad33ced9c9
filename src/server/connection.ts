import type { Readable, Writable } from "node:stream";
import {
  type Connection,
  ErrorCodes,
  Message,
  type MessageStrategy,
  type NotificationMessage,
  type WatchDog,
  createConnection,
} from "vscode-languageserver";
import { StreamMessageWriter, createProtocolConnection } from "vscode-languageserver-protocol/node";
import { errorCode } from "../workspace/files/file-error.js";
import { type ProtocolError, TolerantReader } from "./reader.js";

const CLIENT_CHECK_INTERVAL_MS = 1000;

export interface Session {
  readonly connection: Connection;
  /** Settles when the client says `exit`, closes its end, or dies. */
  readonly exitCode: Promise<number>;
}

/** The library's own connection for Node calls `process.exit`, which drops unsent replies. */
export function connect(input: Readable, output: Writable, clientProcessId?: number): Session {
  const writer = new StreamMessageWriter(output);
  const refuse = (id: number | string | null, error: ProtocolError): void => {
    writer.write({ jsonrpc: "2.0", id, error } as Message).catch(() => {});
  };
  const reader = new TolerantReader(input, (error) => refuse(null, error));
  const lifetime = new Lifetime();
  lifetime.exitWithClient(clientProcessId);
  output.on("error", () => lifetime.exit(1));
  // The library hands on every message, whenever it comes.
  const messageStrategy: MessageStrategy = {
    handleMessage(message, handle) {
      const error = lifetime.objectionTo(message);
      if (!error) return handle(message);
      if (Message.isRequest(message)) refuse(message.id, error);
    },
  };
  return {
    connection: createConnection(
      (logger) => createProtocolConnection(reader, writer, logger, { messageStrategy }),
      lifetime,
    ),
    exitCode: lifetime.exitCode.finally(() => input.destroy()),
  };
}

/** The server's way from `initialize` over `shutdown` to `exit`. */
class Lifetime implements WatchDog {
  private isInitialized = false;
  shutdownReceived = false;
  exit!: (code: number) => void;
  readonly exitCode = new Promise<number>((resolve) => (this.exit = resolve));

  initialize({ processId }: { processId: number | null }): void {
    this.isInitialized = true;
    this.exitWithClient(processId);
  }

  /** Why the message is out of turn, if it is. */
  objectionTo(message: Message): ProtocolError | undefined {
    if (Message.isResponse(message)) return undefined;
    const { method } = message as NotificationMessage;
    if (method === "exit") return undefined;
    if (this.shutdownReceived) {
      return { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" };
    }
    if (this.isInitialized || method === "initialize") return undefined;
    return { code: ErrorCodes.ServerNotInitialized, message: "the server is not initialized" };
  }

  /** A dead client's pipe stays open if one of its children has inherited it. */
  exitWithClient(processId: number | null | undefined): void {
    if (!processId) return;
    setInterval(() => {
      if (isGone(processId)) this.exit(this.shutdownReceived ? 0 : 1);
    }, CLIENT_CHECK_INTERVAL_MS).unref();
  }
}

function isGone(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}
