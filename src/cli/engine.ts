/** Below this, a run is over before the optimising compiler matters. */
const MANY_FILES = 50;
/** V8 complains of flags that it does not know, so only the versions that were tried get them. */
const LAST_TUNED_NODE = 24;

/**
 * By default V8 inlines so much of the grammar that its compiler is still busy when a run of a
 * thousand files ends. With less inlining the fast code arrives in time.
 */
export async function tuneEngineFor(fileCount: number): Promise<void> {
  if (fileCount < MANY_FILES || parseInt(process.versions.node) > LAST_TUNED_NODE) return;
  const { setFlagsFromString } = await import(/* webpackMode: "eager" */ "node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}
