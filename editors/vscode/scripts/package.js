// Packages the extension, with the committed bundle as its server, into build/p4fmt-VERSION.vsix.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ncc from "@vercel/ncc";
import { createVSIX } from "@vscode/vsce";
import { BLOCK_COMMENT, TOKEN_RULES } from "../../highlighting.js";

const EXTENSION = fileURLToPath(new URL("..", import.meta.url));
const ROOT = join(EXTENSION, "../..");
const content = join(ROOT, "build/vscode");
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

rmSync(content, { recursive: true, force: true });
mkdirSync(content, { recursive: true });

const { code, assets } = await ncc(join(EXTENSION, "src/extension.ts"), {
  externals: ["vscode"],
  esm: false,
  minify: true,
  license: "licenses.txt",
  cache: false,
  quiet: true,
});
writeFileSync(join(content, "extension.cjs"), code);
for (const [name, { source, permissions }] of Object.entries(assets)) {
  writeFileSync(join(content, name), source, { mode: permissions });
}

for (const name of ["bin", "dist/index.js", "dist/package.json", "dist/licenses.txt"]) {
  cpSync(join(ROOT, name), join(content, "server", name), { recursive: true });
}
for (const name of ["LICENSE", "p4fmt.schema.json"]) cpSync(join(ROOT, name), join(content, name));
for (const name of ["README.md", "language-configuration.json"]) {
  cpSync(join(EXTENSION, name), join(content, name));
}

const patterns = [BLOCK_COMMENT, ...TOKEN_RULES].map(({ scope, ...rule }) => ({
  name: `${scope}.p4`,
  ...rule,
}));
const grammar = { scopeName: "source.p4", patterns };
writeFileSync(join(content, "p4.tmLanguage.json"), JSON.stringify(grammar, undefined, 2));

const { version } = manifestIn(ROOT);
const unshipped = { scripts: undefined, devDependencies: undefined, type: undefined };
const manifest = { ...manifestIn(EXTENSION), ...unshipped, version };
writeFileSync(join(content, "package.json"), JSON.stringify(manifest, undefined, 2));
// Without this file vsce warns that it may be packing too much.
writeFileSync(join(content, ".vscodeignore"), ".vscodeignore\n");

await createVSIX({
  cwd: content,
  packagePath: join(ROOT, `build/p4fmt-${version}.vsix`),
  dependencies: false,
  allowMissingRepository: true,
});
