// Installs and starts code-server, which is VS Code served to a browser.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const INSTALL = fileURLToPath(new URL("../../../.ci/conda-install", import.meta.url));
const PACKAGE = "code-server==4.114.0";

/** Serves VS Code with the extension installed, and keeps itself and all its state in `home`. */
export async function startCodeServer({ home, vsix, settings }) {
  const folder = join(home, "code-server");
  execFileSync(INSTALL, [folder, PACKAGE], { stdio: "inherit" });
  mkdirSync(join(home, "data/User"), { recursive: true });
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify(settings));

  const node = join(folder, "bin/node");
  const entry = join(folder, "share/code-server/out/node/entry.js");
  const command = [entry, "--user-data-dir", join(home, "data")];
  // An empty PATH shows that the extension needs no Node but VS Code's.
  const env = { HOME: home, PATH: join(home, "bin"), EXTENSIONS_GALLERY: "{}" };
  const install = (file) =>
    execFileSync(node, [...command, "--install-extension", file], { env, stdio: "pipe" });
  install(vsix);

  const offline = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  const flags = ["--auth", "none", "--bind-addr", "127.0.0.1:0", ...offline];
  const server = spawn(node, [...command, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  async function stop() {
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
  }
  for await (const line of createInterface(server.stdout)) {
    const url = /HTTP server listening on (\S+)/.exec(line)?.[1];
    if (!url) continue;
    server.stdout.resume();
    return { url, stop, install };
  }
  throw new Error("code-server ended before it listened");
}
