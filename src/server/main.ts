import type { Readable, Writable } from "node:stream";
import { printable } from "../runner/output/escaping.js";
import { connect } from "./connection.js";
import { Server } from "./server.js";

const USAGE_ERROR = 2;

/** Runs the language server on standard input and output, and returns its exit code. */
export async function runServer(argv: readonly string[]): Promise<number> {
  let clientProcessId: number | undefined;
  // Clients add these two flags by themselves.
  for (let i = 0; i < argv.length; i++) {
    const [flag, ...value] = argv[i].split("=");
    if (flag === "--clientProcessId") {
      clientProcessId = Number(value[0] ?? argv[++i]);
    } else if (flag !== "--stdio") {
      const advice = "the server takes its options from .p4fmt.json";
      console.error(printable(`p4fmt: error: --lsp cannot be used with '${argv[i]}'; ${advice}`));
      return USAGE_ERROR;
    }
  }
  return serve(process.stdin, process.stdout, clientProcessId);
}

export function serve(
  input: Readable,
  output: Writable,
  clientProcessId?: number,
): Promise<number> {
  const { connection, exitCode } = connect(input, output, clientProcessId);
  new Server(connection).listen();
  return exitCode;
}
