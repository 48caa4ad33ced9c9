// V8's optimising compiler is set up for programs that run far longer than p4fmt does.

import { statusAt } from "../workspace/files/read.js";

/** Below the least, the compiler hardly starts. Up to the most, it costs more than it saves. */
const SHORT_RUN_BYTES = { least: 5_000, most: 64_000 };
/** So many files are no short run, whatever their sizes. */
const MANY_FILES = 50;
/** Past this, V8's own slow and thorough ways pay. */
const LONG_RUN_FILES = 5_000;
/** Later versions have a quick optimising compiler of their own, and gain nothing. */
const LAST_TUNED_NODE = 22;

/** Flags, each with the one that restores V8's default. A compile cache is valid only under those. */
type Tuning = readonly (readonly [flag: string, undo: string])[];

/**
 * By default V8 inlines and copies so much code that its compiler is still busy when a run of a
 * thousand files ends. With less of that, the fast code arrives in time. A young generation that
 * grows sooner is collected less often.
 */
const QUICK_OPTIMISING: Tuning = [
  ["--max-inlined-bytecode-size-cumulative=100", "--max-inlined-bytecode-size-cumulative=920"],
  ["--no-turbo-inline-array-builtins", "--turbo-inline-array-builtins"],
  ["--no-turbo-loop-peeling", "--turbo-loop-peeling"],
  ["--semi-space-growth-factor=8", "--semi-space-growth-factor=2"],
];
const NO_OPTIMISING: Tuning = [["--no-opt", "--opt"]];

/** Suits the engine to formatting these files. Returns what to call when that is done. */
export async function tuneEngineFor(paths: readonly string[]): Promise<() => void> {
  const tuning = tuningFor(paths);
  if (!tuning) return () => {};
  const { setFlagsFromString } = await import(/* webpackMode: "eager" */ "node:v8");
  for (const [flag] of tuning) setFlagsFromString(flag);
  return () => tuning.forEach(([, undo]) => setFlagsFromString(undo));
}

function tuningFor(paths: readonly string[]): Tuning | undefined {
  if (parseInt(process.versions.node) > LAST_TUNED_NODE) return undefined;
  if (paths.length > LONG_RUN_FILES) return undefined;
  const bytes = paths.length < MANY_FILES ? sizeOf(paths) : Infinity;
  if (bytes < SHORT_RUN_BYTES.least) return undefined;
  return bytes <= SHORT_RUN_BYTES.most ? NO_OPTIMISING : QUICK_OPTIMISING;
}

function sizeOf(paths: readonly string[]): number {
  try {
    return paths.reduce((sum, path) => sum + (statusAt(path)?.size ?? 0), 0);
  } catch {
    // Reading the file will tell the cause.
    return 0;
  }
}
