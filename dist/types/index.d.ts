export { type Diagnostic, FormatError } from "./format/diagnostics.js";
export type { Edit } from "./format/edits.js";
export { type FormatOptions, type FormatResult, format } from "./format/format.js";
export type { Options } from "./format/options.js";
export type { LineRange } from "./format/ranges.js";
/** Runs the command with the given arguments, and returns its exit code. */
export declare function runCli(argv?: readonly string[]): Promise<number>;
/** Only for p4fmt's own launchers: `runCli`, with the cache of results. */
export declare const launch: (cacheFolder: () => string | undefined, bundle: string) => Promise<number>;
/** Runs the GitHub Action, and returns its exit code. Nothing else evaluates the Action's code. */
export declare function runAction(): Promise<number>;
