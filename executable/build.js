// Joins the bundle and the running Node into one executable, build/p4fmt-PLATFORM-ARCH.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "postject";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PLATFORM = { darwin: "macos", win32: "windows" }[process.platform] ?? process.platform;
/** Node looks for its script under these names. */
const RESOURCE = "NODE_SEA_BLOB";
const PLACE = {
  sentinelFuse: "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2",
  machoSegmentName: "NODE_SEA",
};

/** The bundle, and what `bin/p4fmt.js` does with it. */
function script() {
  const read = (name) => readFileSync(join(ROOT, name), "utf8");
  const bundle = read("dist/index.js");
  return `${bundle}
const launcher = {};
((exports) => {${read("bin/cache-folder.js")}})(launcher);
(process.argv[2] === "--lsp"
  ? module.exports.runCli()
  : module.exports.launch(launcher.cacheFolder, "${createHash("sha256").update(bundle).digest("hex")}")
).then((code) => (process.exitCode = code));
`;
}

function makeBlob(cwd) {
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const config = {
    main: "p4fmt.js",
    output: "p4fmt.blob",
    useCodeCache: true,
    disableExperimentalSEAWarning: true,
  };
  writeFileSync(join(cwd, config.main), script());
  writeFileSync(join(cwd, "sea.json"), JSON.stringify(config));
  execFileSync(process.execPath, ["--experimental-sea-config", "sea.json"], { cwd, stdio: "pipe" });
  return readFileSync(join(cwd, config.output));
}

/** Why the running Node cannot be the executable's, if it cannot. */
function unfitness() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 6)) return "is older than 20.6";
  const isShared = ([name, value]) => name.startsWith("node_shared") && `${value}` === "true";
  if (Object.entries(process.config.variables).some(isShared)) {
    return "needs shared libraries that other machines may lack";
  }
  return undefined;
}

const cause = unfitness();
if (cause) {
  console.error(`Cannot build: ${process.execPath} ${cause}. Use a recent Node from nodejs.org.`);
  process.exit(1);
}

const blob = makeBlob(join(ROOT, "build/executable"));
const suffix = PLATFORM === "windows" ? ".exe" : "";
const executable = join(ROOT, `build/p4fmt-${PLATFORM}-${process.arch}${suffix}`);
rmSync(executable, { force: true });
copyFileSync(process.execPath, executable);
chmodSync(executable, 0o755);

// macOS runs no program whose signature does not match.
if (PLATFORM === "macos") execFileSync("codesign", ["--remove-signature", executable]);
await inject(executable, RESOURCE, blob, PLACE);
if (PLATFORM === "macos") execFileSync("codesign", ["--sign", "-", executable]);

const formatted = execFileSync(executable, ["-"], { input: "const bit  A=0;", encoding: "utf8" });
if (formatted !== "const bit A = 0;\n") throw new Error(`${executable} does not format`);
console.log(executable);
