import { spawn } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { StreamMessageReader } from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { serve } from "../../src/server/main.js";
import { COMMAND_LINE, Sandbox, testsOtherProgram } from "./sandbox.js";

/** What Neovim and Emacs send unless told otherwise. */
const TAB_SETTINGS = { tabSize: 8, insertSpaces: false };
const PATIENCE = { timeout: 30_000, interval: 5 };

export function framed(message: object | string): string {
  const body =
    typeof message === "string" ? message : JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export const range = (line, character, endLine, endCharacter) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

/** The built `p4fmt --lsp`. An editor may start it anywhere, and with no other program in reach. */
export function spawnServer(box: Sandbox, flags: string[] = []) {
  const options = { cwd: box.outside, env: { ...box.env, PATH: "" } };
  const [program, ...leading] = COMMAND_LINE;
  const child = spawn(program, [...leading, "--lsp", ...flags], options);
  const { stdin, stdout, stderr } = child;
  const exitCode = once(child, "exit").then(([code]) => code);
  onTestFinished(async () => {
    child.kill();
    await exitCode;
  });
  return { stdin, stdout, stderr, exitCode };
}

/** Most tests are over sooner than a process starts, so they get a server in this one. */
function usualServer(box: Sandbox) {
  if (testsOtherProgram) return spawnServer(box);
  const [stdin, stdout] = [new PassThrough(), new PassThrough()];
  const exitCode = serve(stdin, stdout);
  onTestFinished(async () => {
    stdin.end();
    await exitCode;
  });
  return { stdin, stdout, exitCode };
}

/** Plays an editor. */
export class LanguageClient {
  readonly received = [];
  capabilities;
  private readonly documents = new Map<string, TextDocument>();
  private lastId = 0;

  constructor(
    private readonly box: Sandbox,
    readonly server = usualServer(box),
  ) {
    new StreamMessageReader(server.stdout).listen((message) => this.received.push(message));
  }

  static async start(box: Sandbox, params = {}, server?): Promise<LanguageClient> {
    const client = new LanguageClient(box, server);
    const usual = { processId: null, rootUri: client.uri("."), capabilities: {} };
    const { result } = await client.request("initialize", { ...usual, ...params });
    client.capabilities = result.capabilities;
    client.notify("initialized", {});
    return client;
  }

  /** Of a file in the sandbox, unless `name` is a URI already. */
  uri(name: string): string {
    return /^\w+:/.test(name) ? name : pathToFileURL(this.box.path(name)).href;
  }

  notify(method: string, params?): void {
    this.server.stdin.write(framed({ method, params }));
  }

  request(method: string, params?) {
    const id = ++this.lastId;
    this.server.stdin.write(framed({ id, method, params }));
    return this.receive((message) => message.id === id && !message.method);
  }

  receive(isWanted) {
    return vi.waitUntil(() => this.received.find(isWanted), PATIENCE);
  }

  open(name: string, text: string, languageId = "p4"): void {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  change(name: string, change): void {
    const document = this.documents.get(this.uri(name));
    const { uri, version } = TextDocument.update(document, [change], document.version + 1);
    const params = { textDocument: { uri, version }, contentChanges: [change] };
    this.notify("textDocument/didChange", params);
  }

  close(name: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  async edits(name: string, method = "formatting", params = {}) {
    const usual = { textDocument: { uri: this.uri(name) }, options: TAB_SETTINGS };
    const { result, error } = await this.request(`textDocument/${method}`, { ...usual, ...params });
    expect(error).toBeUndefined();
    return result;
  }

  /** The text with the server's edits, or null if it refuses. */
  async formatted(name: string, method?: string, params?): Promise<string | null> {
    const edits = await this.edits(name, method, params);
    return edits && TextDocument.applyEdits(this.documents.get(this.uri(name)), edits);
  }

  /** Waits until the file's newest diagnostics are like these. */
  async expectDiagnostics(name: string, expected: object[]): Promise<void> {
    const newest = () =>
      this.received.findLast(({ params }) => params?.uri === this.uri(name))?.params.diagnostics;
    await expect.poll(newest, PATIENCE).toMatchObject(expected);
  }
}

/** A client that has `text` open as `a.p4`. */
export async function opened(text, files = {}) {
  const box = new Sandbox(files);
  const client = await LanguageClient.start(box);
  client.open("a.p4", text);
  return { box, client };
}
