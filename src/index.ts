import { runCli as runCommand } from "./cli/main.js";

export { type Diagnostic, FormatError } from "./format/diagnostics.js";
export type { Edit } from "./format/edits.js";
export { type FormatOptions, type FormatResult, format } from "./format/format.js";
export type { Options } from "./format/options.js";
export type { LineRange } from "./format/ranges.js";

/** Runs the command with the given arguments, and returns its exit code. */
export async function runCli(argv: readonly string[] = process.argv.slice(2)): Promise<number> {
  if (argv[0] !== "--lsp") return runCommand(argv);
  const server = await import(/* webpackMode: "eager" */ "./server/main.js");
  return server.runServer(argv.slice(1));
}

/** Only for p4fmt's own launchers: `runCli`, with the cache of results. */
export const launch = (cacheFolder: () => string | undefined, bundle: string): Promise<number> =>
  runCommand(process.argv.slice(2), { cacheFolder, bundle });

/** Runs the GitHub Action, and returns its exit code. Nothing else evaluates the Action's code. */
export async function runAction(): Promise<number> {
  const action = await import(/* webpackMode: "eager" */ "./action/main.js");
  return action.runAction();
}
