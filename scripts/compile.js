import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import fastGlob from "fast-glob";
import { build } from "rolldown";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Compiles `src/` to plain modules with their types. Returns the folder that mirrors `src/`. */
export function compile(folder) {
  rmSync(folder, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--outDir", folder, "--declaration"], {
    cwd: ROOT,
    stdio: "inherit",
  });
  return join(folder, "src");
}

/** Gives scripts the URLs of the modules that the bundle does not export. It checks no types. */
export async function sourceModules() {
  const [source, folder] = [join(ROOT, "src"), join(ROOT, "build", "modules")];
  await build({
    input: fastGlob.sync("**/*.ts", { cwd: source, absolute: true }),
    external: /^[\w@](?!:)/,
    output: { dir: folder, preserveModules: true, preserveModulesRoot: source },
  });
  return (name) => pathToFileURL(join(folder, `${name}.js`)).href;
}
