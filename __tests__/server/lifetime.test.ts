import { spawn } from "node:child_process";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { LanguageClient, framed, spawnServer } from "../support/language-client.js";
import { MESSY, ROOT, Sandbox, TIDY } from "../support/sandbox.js";

const textDocument = { uri: "untitled:a", languageId: "p4", version: 1, text: MESSY };
const SESSION = [
  { id: 1, method: "initialize", params: { capabilities: {} } },
  { method: "textDocument/didOpen", params: { textDocument } },
  { id: 2, method: "textDocument/formatting", params: { textDocument } },
  { id: 3, method: "shutdown" },
]
  .map(framed)
  .join("");

const startProcess = (box = new Sandbox(), params = {}, flags = []) =>
  LanguageClient.start(box, params, spawnServer(box, flags));

test("it offers the three kinds of formatting", async () => {
  const { capabilities } = await LanguageClient.start(new Sandbox());
  expect(capabilities).toMatchObject({
    documentFormattingProvider: true,
    documentRangeFormattingProvider: { rangesSupport: true },
    documentOnTypeFormattingProvider: {
      firstTriggerCharacter: "}",
      moreTriggerCharacter: [";", "{"],
    },
  });
});

test.each([
  [0, "after", ["shutdown"]],
  [1, "without", []],
])("exit gives %i %s a shutdown", async (code, _, requests) => {
  const client = await startProcess();
  for (const method of requests) await client.request(method);
  client.notify("exit");
  expect(await client.server.exitCode).toBe(code);
});

test("at the end of its input it answers what was asked, and exits", () => {
  const flags = ["--lsp", "--stdio", `--clientProcessId=${process.pid}`];
  const { status, stdout, stderr } = new Sandbox().run(flags, { input: SESSION });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain('"id":2,"result":[{');
  expect(stdout).toContain('"id":3,"result":null');
});

test("the library's runCli serves too, and returns", () => {
  const program = `require(process.argv[1]).runCli(["--lsp"]).then((code) => console.error(code))`;
  const args = ["-e", program, join(ROOT, "dist/index.js")];
  const { stdout, stderr } = new Sandbox().spawn(process.execPath, args, { input: SESSION });
  expect(stdout).toContain('"id":2,"result":[{');
  expect(stderr).toBe("0\n");
});

test("it exits when the client stops reading", async () => {
  const client = await startProcess();
  let stderr = "";
  client.server.stderr.on("data", (chunk) => (stderr += chunk));
  client.server.stdout.destroy();
  client.open("a.p4", MESSY);
  expect(await client.server.exitCode).toBe(1);
  expect(stderr).toBe("");
});

test("it dies with the process that initialize or --clientProcessId names", async () => {
  const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  onTestFinished(() => void editor.kill());
  const box = new Sandbox();
  const clients = await Promise.all([
    startProcess(box, { processId: editor.pid }),
    startProcess(box, {}, ["--clientProcessId", `${editor.pid}`]),
  ]);
  // Long enough for each to have looked for the editor once.
  await setTimeout(1200);
  for (const client of clients) expect(await client.edits("a.p4")).toBeNull();
  editor.kill();
  for (const { server } of clients) expect(await server.exitCode).toBe(1);
});

test("before initialize, a request gets an error and a notification is dropped", async () => {
  const client = new LanguageClient(new Sandbox());
  client.open("a.p4", MESSY);
  for (const method of ["textDocument/formatting", "shutdown", "unknown"]) {
    const reply = await client.request(method, { textDocument: { uri: client.uri("a.p4") } });
    expect(reply.error.code).toBe(-32002);
  }
  await client.request("initialize", { capabilities: {} });
  expect(await client.edits("a.p4")).toBeNull();
  client.open("a.p4", MESSY);
  expect(await client.formatted("a.p4")).toBe(TIDY);
});

test("exit needs no initialize", async () => {
  const client = new LanguageClient(new Sandbox());
  client.notify("exit");
  expect(await client.server.exitCode).toBe(1);
});

test("after shutdown, a request gets an error and a notification is dropped", async () => {
  const client = await LanguageClient.start(new Sandbox());
  await client.request("shutdown");
  client.open("a.p4", "x = = 1;\n");
  for (const method of ["textDocument/formatting", "shutdown", "initialize"]) {
    const reply = await client.request(method, { textDocument: { uri: client.uri("a.p4") } });
    expect(reply.error.code).toBe(-32600);
  }
  expect(client.received.filter(({ method }) => method)).toEqual([]);
});

test("other flags are refused", () => {
  expect(new Sandbox().run(["--lsp", "--indent-width", "2"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--lsp cannot be used with '--indent-width'"),
  });
});

test("a message may come a byte at a time, and with more headers", async () => {
  const client = await LanguageClient.start(new Sandbox());
  const type = "Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n";
  const message = framed({ id: "é😀", method: "shutdown" }).replace("\r\n", `\r\n${type}`);
  for (const byte of Buffer.from(message)) {
    client.server.stdin.write(Buffer.of(byte));
    await setTimeout(1);
  }
  expect(await client.receive(({ id }) => id === "é😀")).toMatchObject({ result: null });
});

test("no malformed message stops it from answering the next", async () => {
  const client = await startProcess();
  const document = { uri: client.uri("a.p4") };
  const garbage = [
    "hello\r\n\r\n",
    "x".repeat(100_000),
    Buffer.of(0xff, 0, 0xfe),
    'Content-Type: text/plain\r\n\r\n{"id":1}',
    ...["abc", "-5", "0", "3", "30", "500000", "99999999999999"].map(
      (length) => `Content-Length: ${length}\r\n\r\n{"id":1}`,
    ),
    ...["{", "null", "7", "[]", "{}", '{"id":{},"method":"shutdown"}'].map(framed),
    framed({ id: 999, result: 1 }),
    framed({ id: {}, result: 1 }),
    framed({ method: "$/cancelRequest" }),
    ...["didOpen", "didChange", "didClose", "didSave"].flatMap((name) =>
      [undefined, null, [], { textDocument: { uri: 7, text: 7 } }, { textDocument: document }].map(
        (params) => framed({ method: `textDocument/${name}`, params }),
      ),
    ),
    framed({ method: "workspace/didChangeWorkspaceFolders", params: {} }),
  ];
  for (const bytes of garbage) {
    client.server.stdin.write(bytes);
    client.open("a.p4", MESSY);
    expect(await client.formatted("a.p4"), `${bytes}`.slice(0, 200)).toBe(TIDY);
  }
  const refusals = client.received.filter(({ id }) => id === null).map(({ error }) => error.code);
  expect(new Set(refusals)).toEqual(new Set([-32700, -32600]));

  const nowhere = { line: "x", character: -1.5 };
  const odd = { textDocument: document, position: nowhere, range: { start: nowhere, end: {} } };
  for (const method of ["formatting", "rangeFormatting", "onTypeFormatting", "hover"]) {
    for (const params of [undefined, [], {}, odd]) {
      await client.request(`textDocument/${method}`, params);
    }
  }
  // Long enough for the delayed diagnostics of the malformed documents.
  await setTimeout(400);
  expect(await client.formatted("a.p4")).toBe(TIDY);
});
