import { readFileSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { describe, expect, test } from "vitest";
import { LanguageClient, opened, range, spawnServer } from "../support/language-client.js";
import { BROKEN, MESSY, ROOT, Sandbox, TIDY } from "../support/sandbox.js";

const HEADER = "header h{\nbit a;}\n";
const indented = (indent) => `header h {\n${indent}bit a;\n}\n`;
const crlf = (text) => text.replaceAll("\n", "\r\n");
const config = (options) => JSON.stringify(options);

describe("a whole document", () => {
  test("every case comes out as the command writes it, with LF and with CRLF", async () => {
    const cwd = join(ROOT, "__tests__/cases");
    const files = {};
    for (const name of fastGlob.sync("**/!(*.formatted).p4", { cwd })) {
      files[`lf/${name}`] = readFileSync(join(cwd, name), "utf8");
      files[`crlf/${name}`] = files[`lf/${name}`].replace(/\r?\n/g, "\r\n");
    }
    expect(Object.keys(files).length).toBeGreaterThan(100);
    const box = new Sandbox(files);
    expect(box.run(["--write", "."]).status).toBe(0);
    const client = await LanguageClient.start(box, {}, spawnServer(box));
    for (const [name, text] of Object.entries(files)) {
      client.open(name, text);
      expect(await client.formatted(name), name).toBe(box.read(name));
    }
  });

  test("the edits hold only what differs", async () => {
    const { client } = await opened(
      "header h {\r\n  bit   a;  \r\n\r\n\r\n\r\n    bit b;\r\n}\r\n",
    );
    expect(await client.edits("a.p4")).toEqual([
      { range: range(1, 2, 1, 2), newText: "  " },
      { range: range(1, 6, 1, 8), newText: "" },
      { range: range(1, 10, 1, 12), newText: "" },
      { range: range(3, 0, 5, 0), newText: "" },
    ]);
    client.change("a.p4", { text: TIDY });
    expect(await client.edits("a.p4")).toEqual([]);
  });

  test.each([
    ["astral characters", '@name("😀é")const bit  A=0; /* 漢 */ const bit  B=0;\n'],
    ["a byte-order mark", `\ufeff  ${MESSY}`],
    ["no final newline", MESSY.trim()],
    ["only blanks", " \n\n"],
    ["nothing", ""],
    ["mixed line ends", "header h {\r\nbit a;  \nbit b;\r\n\n\r\n}\r\n"],
    ["carriage returns alone", "header h {\rbit a;\r}\r"],
  ])("a text with %s", async (_, text) => {
    const { box, client } = await opened(text);
    expect(await client.formatted("a.p4")).toBe(box.run(["-"], { input: text }).stdout);
  });

  test("is replaced whole if editors would number its lines differently", async () => {
    const text = "header h {\r\r\nbit a;\r\r\n}\r\r\n";
    const { box, client } = await opened(text);
    const newText = box.run(["-"], { input: text }).stdout;
    expect(await client.edits("a.p4")).toEqual([{ range: range(0, 0, 7, 0), newText }]);
  });

  test("the buffer counts, and the file on disk is not touched", async () => {
    const { box, client } = await opened(MESSY, { "a.p4": BROKEN });
    client.change("a.p4", { range: range(0, 11, 0, 12), text: "B" });
    expect(await client.formatted("a.p4")).toBe("const bit B = 0;\n");
    expect(box.read("a.p4")).toBe(BROKEN);
  });

  test("what cannot be formatted gets null, not an error", async () => {
    const { client } = await opened(BROKEN);
    expect(await client.edits("a.p4")).toBeNull();
    expect(await client.edits("never-opened.p4")).toBeNull();
    client.open("large.p4", MESSY + " ".repeat(17 * 1024 * 1024));
    expect(await client.edits("large.p4")).toBeNull();
    await client.expectDiagnostics("large.p4", [{ message: expect.stringContaining("too large") }]);
    expect(client.received.filter(({ method }) => method?.startsWith("window/"))).toEqual([]);
  });

  test.each(["", "p4_16", "c"])("the language id '%s' makes no difference", async (id) => {
    const client = await LanguageClient.start(new Sandbox());
    client.open("a.p4", MESSY, id);
    expect(await client.formatted("a.p4")).toBe(TIDY);
  });
});

describe("settings", () => {
  test("a config applies as soon as it is made, changed or deleted", async () => {
    const { box, client } = await opened(HEADER);
    expect(await client.formatted("a.p4")).toBe(indented("    "));
    box.write({ ".p4fmt.json": config({ indentWidth: 2 }) });
    expect(await client.formatted("a.p4")).toBe(indented("  "));
    const overrides = [{ files: "a.p4", options: { indentWidth: 3 } }];
    box.write({ ".p4fmt.json": config({ overrides }) });
    expect(await client.formatted("a.p4")).toBe(indented("   "));
    box.write({ ".p4fmt.json": null });
    expect(await client.formatted("a.p4")).toBe(indented("    "));
  });

  test("an ignored file is left alone, without diagnostics", async () => {
    const { box, client } = await opened(`${MESSY}x = = 1;\n`, { ".p4fmtignore": "a.p4\n" });
    expect(await client.edits("a.p4")).toBeNull();
    await client.expectDiagnostics("a.p4", []);
    box.write({ ".p4fmtignore": null });
    expect(await client.formatted("a.p4")).toBe(`${TIDY}x = = 1;\n`);
  });

  test("the config's line ends are applied", async () => {
    const files = { ".p4fmt.json": config({ lineEnding: "crlf" }), "a.p4": HEADER };
    const { box, client } = await opened(HEADER, files);
    expect(await client.formatted("a.p4")).toBe(crlf(indented("    ")));
    client.change("a.p4", { text: TIDY + crlf(TIDY) + TIDY });
    expect(await client.formatted("a.p4")).toBe(crlf(TIDY.repeat(3)));
    box.write({ ".p4fmt.json": config({ lineEnding: "lf" }) });
    expect(await client.formatted("a.p4")).toBe(TIDY.repeat(3));
  });

  test.each([
    ["hides the file's own", { "a.p4": crlf(HEADER) }, {}],
    ["asks to keep its line ends", {}, { keepLineEnds: true }],
  ])("no carriage return goes to an editor that %s", async (_, files, initializationOptions) => {
    const box = new Sandbox({ ".p4fmt.json": config({ lineEnding: "crlf" }), ...files });
    const client = await LanguageClient.start(box, { initializationOptions });
    client.open("a.p4", HEADER);
    expect(await client.formatted("a.p4")).toBe(indented("    "));
  });

  test("each file has its own folder's config, whatever the folder is called", async () => {
    const box = new Sandbox({
      "my switch/.p4fmt.json": config({ indentWidth: 2 }),
      "größe #1 100%/.p4fmt.json": config({ indentWidth: 3 }),
    });
    const client = await LanguageClient.start(box, { rootUri: null });
    const expected = {
      "my switch/not yet made/a b.p4": "  ",
      "größe #1 100%/a.p4": "   ",
      "elsewhere/a.p4": "    ",
    };
    for (const [name, indent] of Object.entries(expected)) {
      client.open(name, HEADER);
      expect(await client.formatted(name)).toBe(indented(indent));
    }
    const unsaved = client.uri("my switch/new.p4").replace("file://", "untitled:");
    client.open(unsaved, HEADER);
    expect(await client.formatted(unsaved)).toBe(indented("  "));
  });

  test("an unnamed buffer belongs to the first workspace folder", async () => {
    const box = new Sandbox({
      "one/.p4fmt.json": config({ indentWidth: 1 }),
      "two/.p4fmt.json": config({ indentWidth: 2 }),
    });
    const client = new LanguageClient(box);
    const [one, two] = ["one", "two"].map((name) => ({ name, uri: client.uri(name) }));
    const capabilities = { workspace: { workspaceFolders: true } };
    await client.request("initialize", { capabilities, workspaceFolders: [one, two] });
    for (const uri of ["untitled:Untitled-1", "file://", "file:///", "output:%zz"]) {
      client.open(uri, HEADER);
      expect(await client.formatted(uri), uri).toBe(indented(" "));
    }
    client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: [one] } });
    expect(await client.formatted("untitled:Untitled-1")).toBe(indented("  "));
  });
});
