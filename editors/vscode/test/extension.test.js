// Uses the packaged extension in a real VS Code, through a browser.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { chromium } from "playwright-core";
import { startCodeServer } from "./code-server.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const COMMAND = join(ROOT, "bin/p4fmt.js");
const { version } = JSON.parse(fs.readFileSync(join(ROOT, "package.json"), "utf8"));
const home = fs.mkdtempSync(join(tmpdir(), "p4fmt-vscode-"));
const project = join(home, "my switch");

const MESSY = `header  ipv4_t{bit<8> ttl;bit<32>dst;} // größe 😀
table acl{
key={
hdr.ipv4.dst exact;
}
size=1024;}
`;
/** A keyword, a type, a number, a string and a comment, in each version of P4. */
const COLOURED = {
  "new.p4": [
    'header h { bit<8> type; @name("n") x_t x; } // c',
    "header",
    "bit",
    "8",
    '"n"',
    "// c",
  ],
  "old.p4": [
    'header_type eth { fields { type: 8; } } "n" /* c */',
    "fields",
    "eth",
    "8",
    '"n"',
    "/* c */",
  ],
};
/** Leaves a trace of having been run. */
const OTHER_P4FMT = `require("node:fs").writeFileSync(__dirname + "/ran", "");
require(${JSON.stringify(COMMAND)});`;

function write(name, text) {
  fs.mkdirSync(dirname(join(project, name)), { recursive: true });
  fs.writeFileSync(join(project, name), text);
}
const read = (name) => fs.readFileSync(join(project, name), "utf8");
const otherHasRun = () => fs.existsSync(join(project, "tools/ran"));

function findChromium() {
  const places = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? places.find((path) => fs.existsSync(path));
  if (!found) throw new Error("Chromium is not on PATH; CHROMIUM may name it");
  return found;
}

/** Repeats an assertion until it holds, for half a minute at most. */
async function eventually(check) {
  const deadline = Date.now() + 30_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}

let server, browser, page;

async function open(name) {
  await page.getByRole("treeitem", { name, exact: true }).click();
  await page.locator(`.monaco-editor[data-uri$="/${name}"] .view-lines`).click();
}

async function runCommand(title) {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>${title}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
}

/** While VS Code is still starting on a busy machine, a save may go through unformatted. */
const saveUntil = (check) =>
  eventually(async () => {
    await page.keyboard.press("Control+S");
    await setTimeout(500);
    check();
  });

const editorOf = (name) => page.locator(`.monaco-editor[data-uri$="/${name}"]`);

/** VS Code draws spaces as no-break spaces, and lines in any order. */
const textIn = (name) =>
  editorOf(name)
    .locator(".view-line")
    .evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll("\xa0", " "))
        .join("\n"),
    );

/** The colour of the first piece of text that holds `word`. */
const colourOf = (name, word) =>
  editorOf(name)
    .locator(".view-line > span > span")
    .evaluateAll((spans, word) => {
      const span = spans.find(({ textContent }) =>
        ` ${textContent.replaceAll("\xa0", " ")}`.includes(` ${word}`),
      );
      return span.ownerDocument.defaultView.getComputedStyle(span).color;
    }, word);

const problem = (text) => page.locator(".markers-panel .monaco-list-row", { hasText: text });

before(async () => {
  write(".p4fmt.json", '// Our style.\n{ "indentWidth": 2, }\n');
  write("acl.p4", MESSY);
  write("typed.p4", "");
  write("table.p4", "");
  write("beside.p4", "const bit  A=0;\n");
  for (const [name, [text]] of Object.entries(COLOURED)) write(name, text);
  write("trusted.p4", "const bit  A=0;\nx = = 1;\n");
  write("windows.p4", "const bit  A=0;\r\n");
  write("tools/p4fmt.js", OTHER_P4FMT);
  write(".vscode/settings.json", JSON.stringify({ "p4fmt.path": join(project, "tools/p4fmt.js") }));
  server = await startCodeServer({
    home,
    vsix: join(ROOT, `build/p4fmt-${version}.vsix`),
    settings: {
      "[p4]": { "editor.formatOnSave": true, "editor.formatOnType": true },
      "p4fmt.path": "tools/p4fmt.js",
      "files.autoSave": "off",
      "security.workspace.trust.startupPrompt": "never",
      "workbench.startupEditor": "none",
      "json.schemaDownload.enable": false,
      "telemetry.telemetryLevel": "off",
      "extensions.autoCheckUpdates": false,
      "update.mode": "none",
      "workbench.enableExperiments": false,
      "chat.disableAIFeatures": true,
      "workbench.secondarySideBar.defaultVisibility": "hidden",
    },
  });
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
    ],
  });
  page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  page.setDefaultTimeout(60_000);
  await page.route(
    (url) => url.hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  await page.goto(`${server.url}?folder=${encodeURIComponent(project)}`);
});

let screenshots = 0;
afterEach(() => page?.screenshot({ path: join(ROOT, `build/vscode-${++screenshots}.png`) }));

after(async () => {
  await browser?.close();
  await server?.stop();
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

test("a mistake is underlined, and listed as a problem", async () => {
  await open("acl.p4");
  await page.locator(".squiggly-warning").waitFor();
  await runCommand("Problems: Focus on Problems View");
  await problem(/'exact'.*p4fmt.*Ln 4, Col 14/).waitFor();
});

test("saving formats the file as its config says", async () => {
  const tidy = execFileSync(process.execPath, [COMMAND, "acl.p4"], { cwd: project, stdio: "pipe" });
  assert.match(`${tidy}`, /^table acl \{\n {2}key = \{$/m);
  await open("acl.p4");
  await saveUntil(() => assert.equal(read("acl.p4"), `${tidy}`));
  await problem(/'exact'.*Ln 7,/).waitFor();
});

test("typing a semicolon formats the statement", async () => {
  await open("typed.p4");
  await page.keyboard.type("const   bit A=0;", { delay: 50 });
  await page.locator(".view-line", { hasText: /^const\sbit\sA\s=\s0;$/ }).waitFor();
  await saveUntil(() => assert.equal(read("typed.p4"), "const bit A = 0;\n"));
});

test("both versions of P4 have colours, and a field named like a keyword has none", async () => {
  for (const [name, [, ...words]] of Object.entries(COLOURED)) {
    await open(name);
    await eventually(async () => {
      const colours = await Promise.all([...words, "type"].map((word) => colourOf(name, word)));
      assert.equal(new Set(colours).size, colours.length, colours.join());
    });
  }
});

test("a table can be typed from nothing, and a line commented out", async () => {
  await open("table.p4");
  const expectText = (text) => eventually(async () => assert.equal(await textIn("table.p4"), text));
  // VS Code indents by 4 in a new file, and the config says 2.
  for (const [keys, text] of [
    ["table t{", "table t {}"],
    ["\n", "table t {\n    \n}"],
    ["key={", "table t {\n  key = {}\n}"],
    ["\nhdr.dst:exact;", "table t {\n  key = {\n    hdr.dst: exact;\n  }\n}"],
  ]) {
    await page.keyboard.type(keys, { delay: 50 });
    await expectText(text);
  }
  await page.keyboard.press("Control+/");
  await expectText("table t {\n  key = {\n    // hdr.dst: exact;\n  }\n}");
  await page.keyboard.press("Control+/");
  await saveUntil(() =>
    assert.equal(read("table.p4"), "table t {\n  key = {\n    hdr.dst: exact;\n  }\n}\n"),
  );
});

test("the config may have comments, and is checked by its schema and by the server", async () => {
  write(".p4fmt.json", '// Our style.\n{ "indentWidth": "two", }\n');
  await open(".p4fmt.json");
  await problem('Incorrect type. Expected "integer"').waitFor();
  await problem(/indentWidth.*p4fmt.*Ln 2, Col 18/)
    .first()
    .waitFor();
  assert.equal(await problem(/Comments are not permitted|Trailing comma/).count(), 0);
});

test("the config's line ends are applied", async () => {
  for (const [lineEnding, end] of Object.entries({ lf: "\n", crlf: "\r\n" })) {
    write(".p4fmt.json", JSON.stringify({ lineEnding }));
    await open("windows.p4");
    await saveUntil(() => assert.equal(read("windows.p4"), `const bit A = 0;${end}`));
  }
});

test("a buffer without a file is formatted", async () => {
  await runCommand("File: New Untitled Text File");
  const editor = page.locator('.monaco-editor[data-uri^="untitled:"]');
  await editor.locator(".view-lines").waitFor();
  await runCommand("Change Language Mode");
  await page.getByPlaceholder("Select Language Mode").fill("P4");
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "(p4)" }).click();
  await page.keyboard.insertText("const   bit B=1; x = = 1;");
  await editor.locator(".squiggly-warning").waitFor();
  await runCommand("Format Document");
  await editor.locator(".view-line", { hasText: /^const\sbit\sB\s=\s1;/ }).waitFor();
  await runCommand("View: Revert and Close Editor");
});

test("a p4fmt from the workspace runs only once the workspace is trusted", async () => {
  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  assert.equal(otherHasRun(), false);
  await runCommand("Workspaces: Manage Workspace Trust");
  await page
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await eventually(() => assert.equal(otherHasRun(), true));

  await runCommand("View: Close All Editors");
  await open("trusted.p4");
  await page.locator(".squiggly-warning").waitFor();
  await saveUntil(() => assert.match(read("trusted.p4"), /^const bit A = 0;/));
});

/** Like those in the marketplace, it has the same language id and scope as ours. */
async function packageOtherExtension() {
  const cwd = join(home, "other");
  const files = {
    "package.json": {
      name: "p4",
      publisher: "someone",
      version: "1.0.0",
      engines: { vscode: "^1.91.0" },
      contributes: {
        languages: [{ id: "p4", extensions: [".p4"], configuration: "./language.json" }],
        grammars: [{ language: "p4", scopeName: "source.p4", path: "./grammar.json" }],
      },
    },
    "language.json": { comments: { lineComment: "///" } },
    "grammar.json": { scopeName: "source.p4", patterns: [{ name: "string", match: "A" }] },
  };
  fs.mkdirSync(cwd);
  for (const [name, content] of Object.entries(files)) {
    fs.writeFileSync(join(cwd, name), JSON.stringify(content));
  }
  const packagePath = join(home, "other.vsix");
  const lenient = { allowMissingRepository: true, skipLicense: true, dependencies: false };
  await createVSIX({ cwd, packagePath, ...lenient });
  return packagePath;
}

test("it formats beside another extension's colours and comments", async () => {
  write(".p4fmt.json", "{}");
  server.install(await packageOtherExtension());
  await page.reload();
  await open("beside.p4");
  await saveUntil(() => assert.equal(read("beside.p4"), "const bit A = 0;\n"));
  await eventually(async () =>
    assert.notEqual(await colourOf("beside.p4", "A"), await colourOf("beside.p4", "= 0")),
  );
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Control+/");
  await eventually(async () => assert.equal(await textIn("beside.p4"), "/// const bit A = 0;\n"));
});

test("a p4fmt that cannot be run is reported with its setting", async () => {
  await page.getByRole("treeitem", { name: ".vscode", exact: true }).click();
  await open("settings.json");
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText('{ "p4fmt.path": "no-such-p4fmt" }');
  await page.keyboard.press("Control+S");
  const message = "Cannot run 'no-such-p4fmt --lsp'. Check the setting p4fmt.path.";
  await page.locator(".notification-toast", { hasText: message }).waitFor();
});
