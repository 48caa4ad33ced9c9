// The other end of `in-process.ts`. A thread has its own `process.env` and its own `node:fs`.

import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { workerData } from "node:worker_threads";

const BUNDLE = join(import.meta.dirname, "../../dist/index.js");
const evaluateBundle = compileFunction(
  fs.readFileSync(BUNDLE, "latin1"),
  ["module", "require", "__dirname", "__filename"],
  { filename: BUNDLE },
);

/** The command uses descriptors 0 to 2 directly, so those are kept in memory here. */
let unread, written;
const { fstatSync, readSync, writeSync } = fs;
fs.fstatSync = (file, ...rest) => (file > 2 ? fstatSync(file, ...rest) : fs.statSync(BUNDLE));
fs.readSync = (file, bytes, ...rest) => {
  if (file !== 0) return readSync(file, bytes, ...rest);
  const [start, length] = rest;
  const count = unread.copy(bytes, start, 0, length);
  unread = unread.subarray(count);
  return count;
};
fs.writeSync = (file, bytes, ...rest) => {
  if (file > 2) return writeSync(file, bytes, ...rest);
  const part = Buffer.from(bytes).subarray(rest[0]);
  written[file].push(part);
  return part.length;
};

async function run({ argv, env, input }) {
  process.argv = argv;
  process.env = Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined));
  unread = Buffer.from(input);
  written = { 1: [], 2: [] };
  // Evaluated for each run, so that no run sees another's state.
  const module = { exports: {} };
  evaluateBundle(module, createRequire(BUNDLE), dirname(BUNDLE), BUNDLE);
  const status = await module.exports.runCli();
  return { status, stdout: Buffer.concat(written[1]), stderr: Buffer.concat(written[2]) };
}

const { port, isDone } = workerData;
port.on("message", async (request) => {
  port.postMessage(await run(request).catch((error) => ({ error })));
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});
