// Runs the built command inside the test's process, which spares a start of Node. It runs on a
// thread of its own, so that a test can wait for it as for a child process.

import { join } from "node:path";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";

let thread;

function startThread() {
  const { port1: port, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(join(import.meta.dirname, "in-process-thread.js"), {
    workerData: { port: port2, isDone },
    transferList: [port2],
    execArgv: [],
    // That of a main thread, in megabytes.
    resourceLimits: { stackSizeMb: 1.2 },
  });
  worker.unref();
  return { worker, port, isDone };
}

/** Answers as `spawnSync` does. */
export function runInProcess(argv: string[], { cwd, env, input, timeout }) {
  const { worker, port, isDone } = (thread ??= startThread());
  const home = process.cwd();
  process.chdir(cwd);
  isDone[0] = 0;
  port.postMessage({ argv, env, input });
  Atomics.wait(isDone, 0, 0, timeout);
  process.chdir(home);

  const answer = receiveMessageOnPort(port)?.message ?? { error: new Error("p4fmt did not end") };
  if (answer.error) {
    thread = undefined;
    worker.terminate();
    throw answer.error;
  }
  return { ...answer, stdout: Buffer.from(answer.stdout), stderr: Buffer.from(answer.stderr) };
}
