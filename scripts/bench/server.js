// Times the built language server as an editor sees it.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import { SAMPLE, p4fmt, run } from "./measure.js";

const LINES = 2000;
const WARM_UP_ROUNDS = 30;
const ROUNDS = 51;

function repeated(text) {
  const lines = text.split("\n").length - 1;
  return text.repeat(Math.ceil(LINES / lines));
}

/** Each round sends a changed text and waits for its edits, as on saving after a keystroke. */
async function timeRequests(server, text) {
  const uri = pathToFileURL(SAMPLE).href;
  await server.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "p4", version: 0, text },
  });
  const times = [];
  for (let version = 1; version <= WARM_UP_ROUNDS + ROUNDS; version++) {
    const textDocument = { uri, version };
    const contentChanges = [{ text: `${text}const bit  A${version}=0;\n` }];
    const start = performance.now();
    await server.sendNotification("textDocument/didChange", { textDocument, contentChanges });
    const edits = await server.sendRequest("textDocument/formatting", { textDocument });
    times.push(performance.now() - start);
    if (!edits?.length) throw new Error("the server did not format the sample");
  }
  await server.sendNotification("textDocument/didClose", { textDocument: { uri } });
  return times.slice(WARM_UP_ROUNDS);
}

/**
 * The milliseconds of warm formatting requests on 2,000 lines: `tidy` where one line needs edits,
 * and `messy` where most do.
 */
export async function timeServer() {
  const [node, ...args] = p4fmt("--lsp");
  const child = spawn(node, args, { stdio: ["pipe", "pipe", "inherit"] });
  const server = createProtocolConnection(child.stdout, child.stdin);
  // Rejects the pending request if the server dies.
  server.onClose(() => server.dispose());
  server.listen();
  try {
    await server.sendRequest("initialize", { processId: process.pid, capabilities: {} });
    const tidy = await timeRequests(server, repeated(`${run(p4fmt(SAMPLE), "pipe").stdout}`));
    const messy = await timeRequests(server, repeated(readFileSync(SAMPLE, "utf8")));
    return { tidy, messy };
  } finally {
    child.stdin.end();
  }
}
