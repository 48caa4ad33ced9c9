// Builds dist/ and p4fmt.schema.json from src/.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import ncc from "@vercel/ncc";
import { ROOT, compile } from "./compile.js";
import { schemaOf } from "./schema.js";

const source = compile(join(ROOT, "build", "bundle"));
const dist = join(ROOT, "dist");

// CommonJS, because Node starts it about 10 ms sooner than an ES module.
const build = (externals) =>
  ncc(join(source, "index.js"), {
    externals,
    esm: false,
    mainFields: ["module", "main"],
    minify: true,
    target: "es2022",
    license: "licenses.txt",
    cache: false,
    quiet: true,
  });

function write(name, content) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  writeFileSync(join(dist, name), content);
}

/** Node decodes a file of pure ASCII faster, and V8 keeps it in half the memory. */
const ascii = (code) =>
  code.replace(/[^\0-\x7f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * The libraries of the Action and the server are most of the code, and merely reading them would
 * double the command's start-up. So the file has two parts, and `bin/load-command.js` reads only the
 * first.
 */
const joinParts = (command, whole) => `(function (module, require, __dirname) {${command}
})
// End of the command.
(module, require, __dirname);
const command = module.exports;
let whole;
function loadWhole() {
if (whole) return whole;
const module = {};
${whole}
return (whole = module.exports);
}
module.exports = {
  ...command,
  runAction: () => loadWhole().runAction(),
  runCli: (argv = process.argv.slice(2)) => (argv[0] === "--lsp" ? loadWhole() : command).runCli(argv),
};
`;

/** Node finds the names that `import { … }` may ask for by reading the text. */
const EXPORT_NAMES = "0 && (module.exports = { FormatError, format, runAction, runCli });\n";

function writeTypes(name, written = new Set()) {
  if (written.has(name)) return;
  written.add(name);
  const text = readFileSync(join(source, name), "utf8");
  write(posix.join("types", name), text);
  for (const [, path] of text.matchAll(/(?:from |import\()"(\.[^"]+)\.js"/g)) {
    writeTypes(posix.join(posix.dirname(name), `${path}.d.ts`), written);
  }
}

const OTHER_FRONT_ENDS = ["./action/main.js", "./server/main.js"].map((name) => [name, name]);

const command = await build(Object.fromEntries(OTHER_FRONT_ENDS));
const whole = await build([]);
rmSync(dist, { recursive: true, force: true });
write("index.js", ascii(joinParts(command.code, whole.code) + EXPORT_NAMES));
write("licenses.txt", whole.assets["licenses.txt"].source.toString().replaceAll("\r\n", "\n"));
write("package.json", '{ "type": "commonjs" }\n');
writeTypes("index.d.ts");

const options = await import(pathToFileURL(join(source, "format", "options.js")).href);
writeFileSync(join(ROOT, "p4fmt.schema.json"), `${JSON.stringify(schemaOf(options), null, 2)}\n`);
