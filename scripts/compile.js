import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Compiles `src/` to plain modules with their types. Returns the folder that mirrors `src/`. */
export function compile(folder, ...flags) {
  rmSync(folder, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--outDir", folder, "--declaration", ...flags], {
    cwd: ROOT,
    stdio: "inherit",
  });
  return join(folder, "src");
}

/** Gives scripts the URLs of the modules that the bundle does not export. */
export function sourceModules() {
  const source = compile(join(ROOT, "build", "modules"), "--noCheck", "--preserveConstEnums");
  return (name) => pathToFileURL(join(source, `${name}.js`)).href;
}
