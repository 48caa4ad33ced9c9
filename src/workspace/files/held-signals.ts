// Node runs a signal's listener only between turns of the event loop. So while there is one,
// synchronous work cannot be cut short.

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

let pendingRelease: NodeJS.Immediate | undefined;

/** Puts off the signals that end the process until the event loop next turns. */
export function holdSignals(): void {
  if (pendingRelease) clearImmediate(pendingRelease);
  else for (const signal of SIGNALS) process.on(signal, deliver);
  // Two turns, because signals are polled for between them.
  pendingRelease = setImmediate(() => (pendingRelease = setImmediate(release)));
}

/** A loop that writes files awaits this between them, so that it can be interrupted. */
export async function deliverHeldSignals(): Promise<void> {
  if (pendingRelease) await new Promise((resolve) => setImmediate(resolve));
}

function release(): void {
  clearImmediate(pendingRelease);
  pendingRelease = undefined;
  for (const signal of SIGNALS) process.off(signal, deliver);
}

function deliver(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
