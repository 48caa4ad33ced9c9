import { expect, test } from "vitest";
import { Sandbox } from "../../__tests__/support/sandbox.js";
import { WITH_MISTAKE, WITH_MISTAKE_SAVED, recipes, runEditor, testSaving } from "./support.js";

const HELPERS = `
local function wait(condition) assert(vim.wait(30000, condition), "timed out") end
local function open(name)
  vim.cmd("edit " .. vim.fn.fnameescape(name))
  wait(function()
    local _, client = next(vim.lsp.buf_get_clients(0))
    return client and client.initialized
  end)
end
local function text() return table.concat(vim.fn.getline(1, "$"), "\\n") .. "\\n" end
local seen = {}`;

/** Runs Lua under the manual's settings, and returns what it put in `seen`. */
function neovim(box, lua) {
  box.write({
    "init.lua": recipes("lua")[0],
    "test.lua": `${HELPERS}\n${lua}\nvim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")`,
  });
  const run = `lua local ok, cause = pcall(dofile, "test.lua")
    if not ok then print(cause) vim.cmd("cquit") end`.replace("\n", " ");
  runEditor(box, "nvim", ["--headless", "-n", "-u", "init.lua", "-c", run, "-c", "qall!"]);
  return JSON.parse(box.read("seen.json"));
}

testSaving((box, names) => {
  neovim(box, names.map((name) => `open([[${name}]]) vim.cmd("write")`).join("\n"));
});

test("a warning is shown at its token, and the cursor, a mark and undo survive a save", () => {
  const box = new Sandbox({ "a.p4": WITH_MISTAKE });
  const seen = neovim(
    box,
    `open("a.p4")
    wait(function() return #vim.diagnostic.get(0) > 0 end)
    local found = vim.diagnostic.get(0)[1]
    seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
    vim.fn.search("oops")
    vim.cmd("normal! ma")
    vim.cmd("write")
    seen.cursor = vim.fn.expand("<cword>")
    vim.cmd("normal! gg\`a")
    seen.mark = vim.fn.expand("<cword>")
    vim.cmd("undo")
    seen.undone = text()`,
  );
  expect(box.read("a.p4")).toBe(WITH_MISTAKE_SAVED);
  expect(seen).toEqual({ underlined: "oops", cursor: "oops", mark: "oops", undone: WITH_MISTAKE });
});

test("a file that starts with a directive is P4, with its comments, colours and indenting", () => {
  const seen = neovim(
    new Sandbox({ "a.p4": "#include <core.p4>\n" }),
    `open("a.p4")
    vim.cmd("normal oheader h {\\rbit a;\\r}")
    seen = { vim.bo.filetype, vim.bo.commentstring, vim.b.current_syntax, text() }`,
  );
  expect(seen).toEqual(["p4", "// %s", "cpp", "#include <core.p4>\nheader h {\n    bit a;\n}\n"]);
});

test("a typed semicolon formats its statement, where Neovim can do that", ({ skip }) => {
  const seen = neovim(
    new Sandbox({ "a.p4": "" }),
    `open("a.p4")
    if vim.lsp.on_type_formatting then
      vim.api.nvim_feedkeys("iconst bit A=0;", "tx", false)
      wait(function() return text() ~= "const bit A=0;\\n" end)
      seen.text = text()
    end`,
  );
  skip(!seen.text);
  expect(seen.text).toBe("const bit A = 0;\n");
});

test("gq formats the selected lines", () => {
  const seen = neovim(
    new Sandbox({ "a.p4": "const bit A=0;\nconst bit B=0;\nconst bit C=0;\nconst bit D=0;\n" }),
    `open("a.p4")
    vim.cmd("normal 2GVjgq")
    wait(function() return vim.bo.modified end)
    seen.text = text()`,
  );
  expect(seen.text).toBe("const bit A=0;\nconst bit B = 0;\nconst bit C = 0;\nconst bit D=0;\n");
});

test("an unnamed buffer is formatted", () => {
  const seen = neovim(
    new Sandbox({ "a.p4": "" }),
    `open("a.p4")
    local id = next(vim.lsp.buf_get_clients(0))
    vim.cmd("enew")
    vim.fn.setline(1, "const bit  A=0;")
    vim.lsp.buf_attach_client(0, id)
    vim.cmd("doautocmd BufWritePre unnamed.p4")
    seen.text = text()`,
  );
  expect(seen.text).toBe("const bit A = 0;\n");
});

test("stray carriage returns cost no code", () => {
  const box = new Sandbox({
    "a.p4": "header h {\r\r\nbit  first;\r\r\nbit   second ;\r\r\n}\r\r\n",
  });
  neovim(box, 'open("a.p4") vim.cmd("write")');
  expect(box.read("a.p4")).toBe("header h {\r\n    bit first;\r\n    bit second;\r\n}\r\n");
});
