// The two ways in which a test starts the built Action.

import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { ROOT } from "./sandbox.js";

export const ACTION = parse(readFileSync(join(ROOT, "action.yml"), "utf8"));

/** As GitHub's runner does. */
export async function inNewProcess(options) {
  const child = spawn(process.execPath, [join(ROOT, ACTION.runs.main)], options);
  const [out, err, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, "close"),
  ]);
  return { status, log: Buffer.concat([...out, ...err]).toString() };
}

let host;

/** In a process that serves the whole test file, ends with it, and makes no pauses. */
export async function inSharedProcess(options) {
  if (!host?.connected) {
    host = fork(join(import.meta.dirname, "action-host.js"), { env: options.env, execArgv: [] });
  }
  const ended = new AbortController();
  const onExit = () => ended.abort();
  host.once("exit", onExit).send(options);
  const [result] = await once(host, "message", { signal: ended.signal });
  host.off("exit", onExit);
  return result;
}
