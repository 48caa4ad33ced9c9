// What `.ci/wine` runs on Windows Node. It uses Node's own test runner, and no git, because
// conda-forge's Node is all that is installed there.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { beforeEach, test } from "node:test";
import { pathToFileURL } from "node:url";

assert.equal(process.platform, "win32");

const COMMAND = join(import.meta.dirname, "../../bin/p4fmt.js");
const MESSY = "// größe\r\nconst bit  A=0;\r\n";
const TIDY = "// größe\r\nconst bit A = 0;\r\n";

beforeEach(() => process.chdir(fs.mkdtempSync(join(tmpdir(), "p4fmt-"))));

function write(text, ...names) {
  for (const name of names) {
    fs.mkdirSync(dirname(name), { recursive: true });
    fs.writeFileSync(name, text);
  }
}

const read = (name) => fs.readFileSync(name, "utf8");

const node = (args, options) => spawnSync(process.execPath, args, { encoding: "utf8", ...options });
const run = (...args) => node([COMMAND, ...args]);

/** Runs a line in cmd, where `p4fmt` is a batch file, as npm installs it. */
function cmd(line) {
  write(`@"${process.execPath}" "${COMMAND}" %*\r\n`, "p4fmt.cmd");
  write(`@${line}\r\n`, "line.cmd");
  return spawnSync("cmd.exe", ["/c", "line.cmd"], { encoding: "utf8" });
}

function expectListed({ status, stdout, stderr }, ...names) {
  assert.deepEqual([status, stdout], [1, names.map((name) => `${name}\n`).join("")], stderr);
}

test("piped text comes back formatted, with its line ends, from a cold and a warm cache", () => {
  const env = { ...process.env, XDG_CACHE_HOME: "", LOCALAPPDATA: process.cwd() };
  for (let round = 0; round < 2; round++) {
    const { status, stdout, stderr } = node([COMMAND], { input: MESSY, env });
    assert.deepEqual([status, stdout, stderr], [0, TIDY, ""]);
  }
  assert.notDeepEqual(fs.readdirSync("p4fmt"), []);
});

test("formatted files are remembered", () => {
  write(TIDY, "a.p4");
  write(MESSY, "b.p4");
  const env = { ...process.env, XDG_CACHE_HOME: "", LOCALAPPDATA: process.cwd() };
  const stores = [0, 1].map(() => {
    expectListed(node([COMMAND, "--check"], { env }), "b.p4");
    return fs.readFileSync("p4fmt/formatted");
  });
  // A miss would store the file a second time.
  assert.ok(stores[0].length > 0 && stores[0].equals(stores[1]));
});

test("a standard stream may be a file or NUL", () => {
  write(MESSY, "a.p4");
  assert.equal(cmd("p4fmt <a.p4 >b.p4 2>NUL").status, 0);
  assert.equal(read("b.p4"), TIDY);
  assert.equal(cmd("p4fmt --check <NUL >NUL").status, 1);
});

test("a path may have backslashes, a drive letter, wildcards or another case", () => {
  write(MESSY, "Src/old (1)/ä.p4", "other.p4");
  const drive = process.cwd().replace(/^./, (letter) => letter.toLowerCase());
  for (const path of [".\\Src\\", "src\\**\\*.p4", "Src\\*(1)\\*.p4", `${drive}\\SRC`]) {
    const { status, stdout } = run("--check", path);
    assert.match(stdout, /^.*src.old \(1\).ä\.p4\n$/i);
    assert.equal(status, 1);
  }
});

test("ignore files, --exclude and overrides apply", () => {
  write(MESSY, "gen/a.p4", "lib/a.p4", "src/a.p4", "unix/a.p4");
  write("/gen/\r\n", ".p4fmtignore");
  write(
    '{ "overrides": [{ "files": ["unix/*.p4"], "options": { "lineEnding": "lf" } }] }',
    ".p4fmt.json",
  );
  expectListed(run("--check", "--exclude", "lib\\*.p4"), "src/a.p4", "unix/a.p4");
  assert.equal(run("--write", "GEN\\A.p4", "unix\\a.p4").status, 0);
  assert.deepEqual([read("gen/a.p4"), read("unix/a.p4")], [MESSY, TIDY.replaceAll("\r", "")]);
});

test("a repository is searched although git is missing", () => {
  write(MESSY, "a.p4", ".git/HEAD");
  const result = run("--check");
  expectListed(result, "a.p4");
  assert.match(result.stderr, /searched without git/);
});

test("a patch has slashes", () => {
  write(MESSY, "src/a.p4");
  assert.match(run("--diff", "src\\a.p4").stdout, /^--- a\/src\/a\.p4\n/m);
});

test("--init writes a config", () => {
  write("control c() {\r\n  apply {\r\n    a = 1;\r\n  }\r\n}\r\n", "src/a.p4");
  assert.equal(run("--init").status, 0);
  assert.equal(JSON.parse(read(".p4fmt.json")).indentWidth, 2);
});

test("--write leaves no backup, and loses no save", () => {
  write(MESSY, "src/a.p4", "src/b.p4");
  const save = `const fs = require("fs"), { fsyncSync } = fs;
    fs.fsyncSync = () => { fs.fsyncSync = fsyncSync; fs.writeFileSync("src/a.p4", "saved"); };`;
  write(save, "save.cjs");
  const { status, stderr } = node(["--require", "./save.cjs", COMMAND, "--write", "src"]);
  assert.match(stderr, /^src\/a\.p4: changed while/);
  assert.deepEqual([status, read("src/a.p4"), read("src/b.p4")], [2, "saved", TIDY]);
  assert.deepEqual(fs.readdirSync("src"), ["a.p4", "b.p4"]);
});

for (const args of [".\\src\\", '"my code\\."', '--exclude src --exclude "!a$.p4"']) {
  test(`the printed fix for ${args} runs in cmd`, () => {
    write(MESSY, "src/a$.p4", "my code/a.p4");
    const [, fix] = /To fix: (.*)/.exec(cmd(`p4fmt --check ${args}`).stderr);
    assert.equal(cmd(fix).status, 0, fix);
    assert.equal(cmd(`p4fmt --check ${args}`).status, 0, fix);
  });
}

test("a check fails although its reader has left", async () => {
  write("const bit A = ;\n".repeat(5000), "a.p4");
  write(MESSY, "z.p4");
  const child = spawn(process.execPath, [COMMAND, "--output-format", "github"]);
  child.stdout.once("data", () => child.stdout.destroy());
  assert.deepEqual(await once(child, "exit"), [1, null]);
});

test("the server finds the config of a URI as VS Code spells it", async () => {
  write('{ "spaceAfterCast": true }', "my code/.p4fmt.json");
  const uri = pathToFileURL("my code/a.p4").href.replace(/\/(\w):/, (_, drive) => {
    return `/${drive.toLowerCase()}%3A`;
  });
  const server = spawn(process.execPath, [COMMAND, "--lsp", "--stdio"]);
  const send = (method, params, id) => {
    const body = JSON.stringify({ jsonrpc: "2.0", id, method, params });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let heard = "";
  server.stdout.on("data", (data) => (heard += data));
  async function request(method, params) {
    send(method, params, method);
    const answer = new RegExp(`\\{"jsonrpc":"2.0","id":"${method}".*?\\}(?=Content-Length|$)`);
    while (!answer.test(heard)) await once(server.stdout, "data");
    return JSON.parse(answer.exec(heard)[0]).result;
  }

  await request("initialize", { processId: null, rootUri: null, capabilities: {} });
  send("initialized", {});
  const textDocument = { uri, languageId: "p4", version: 1, text: "x = (bit)y;\r\n" };
  send("textDocument/didOpen", { textDocument });
  const options = { tabSize: 4, insertSpaces: true };
  const edits = await request("textDocument/formatting", { textDocument, options });
  await request("shutdown");
  send("exit");
  assert.deepEqual(await once(server, "exit"), [0, null]);
  const place = { line: 0, character: 9 };
  assert.deepEqual(edits, [{ range: { start: place, end: place }, newText: " " }]);
});
