// A process that runs the built Action once for each message, so that a test does not pay for loading
// it. The tests' own process will not do: their server could not answer while the Action waits for git.

import { createRequire } from "node:module";
import timers from "node:timers/promises";

/** Shorter timers belong to the HTTP client. The pauses that GitHub asks for are at least this long. */
const SHORTEST_PAUSE_MS = 500;
const { setTimeout } = globalThis;
globalThis.setTimeout = (callback, ms, ...rest) =>
  setTimeout(callback, ms >= SHORTEST_PAUSE_MS ? 0 : ms, ...rest);
timers.setTimeout = async () => {};

const { runAction } = createRequire(import.meta.url)("../../dist/index.js");
const home = process.cwd();

process.on("message", async ({ cwd, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  let log = "";
  process.stdout.write = process.stderr.write = (text) => !!(log += text);
  process.chdir(cwd);
  const status = await runAction();
  // Windows cannot remove a folder that a process is in.
  process.chdir(home);
  process.send({ status, log });
});
process.on("disconnect", () => process.exit());
