import { isAbsolute, sep } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { FileError, UserError, causeOf } from "../workspace/files/file-error.js";
import { exactArguments } from "../workspace/files/name-bytes.js";
import { workingFolder } from "../workspace/files/paths.js";
import { Arguments, UsageError } from "./arguments/arguments.js";
import { isTerminal } from "./output/output-stream.js";
import { type Command, type Installation, readCommand, readManner } from "./arguments/command.js";
import { SHORT_HELP, fullHelp } from "./arguments/help.js";
import { reportFor } from "./output/reports.js";
import { printConfig } from "./modes/print-config.js";
import { runFiles } from "./modes/run-files.js";
import { Exit } from "./output/summary.js";
import { Terminal } from "./output/terminal.js";

const FLAGS_WITH_PATHS = ["output", "reference-file", "config", "print-config", "init", "resolve"];

/** Runs the command with the given arguments, and returns its exit code. */
export async function runCli(
  argv: readonly string[],
  installation?: Installation,
): Promise<number> {
  let terminal: Terminal | undefined;
  try {
    const args = new Arguments(exactArguments(argv));
    if (args.has("help")) return printOnly(fullHelp());
    if (args.has("version")) return printOnly(`p4fmt ${manifest.version}\n`);
    const cwd = folderUnlessGone(args);
    terminal = new Terminal(cwd, readManner(args));
    const exit = await (cwd
      ? run(readCommand(args, cwd, installation), terminal)
      : runFromRoot(args, terminal));
    terminal.finish();
    return exit;
  } catch (error) {
    explain(error, terminal ?? new Terminal());
    return Exit.Error;
  }
}

/** Nothing if the folder is gone, but some of the work can do without it. */
function folderUnlessGone(args: Arguments): string | undefined {
  try {
    return workingFolder();
  } catch (error) {
    if (!args.paths.some(isAbsolute) || FLAGS_WITH_PATHS.some((name) => args.has(name))) {
      throw error;
    }
    explain(error, new Terminal());
    return undefined;
  }
}

async function runFromRoot(args: Arguments, terminal: Terminal): Promise<Exit> {
  // fast-glob asks for the current folder even where it has no use for it.
  process.chdir(sep);
  await run(
    { ...readCommand(args, process.cwd()), paths: args.paths.filter(isAbsolute) },
    terminal,
  );
  return Exit.Error;
}

function printOnly(text: string): Exit {
  const terminal = new Terminal();
  terminal.print(text);
  terminal.finish();
  return Exit.Clean;
}

function explain(error: unknown, terminal: Terminal): void {
  try {
    terminal.finish();
  } catch {
    // Lost output must not hide the first error.
  }
  if (error instanceof FileError) {
    return terminal.complain("error", terminal.nameOf(error.path), error.message, error.place);
  }
  const prefix = error instanceof UserError ? "" : "internal error: ";
  terminal.complain("error", "p4fmt", prefix + causeOf(error));
  if (error instanceof UsageError) terminal.say("Run 'p4fmt --help' for all flags.");
}

async function run(command: Command, terminal: Terminal): Promise<Exit> {
  if (command.paths.length > 0) return perform(command, terminal);
  if (!isTerminal(0)) return perform({ ...command, paths: ["-"] }, terminal);
  if (command.args.flags.length > 0) throw new UsageError("name a file, or pipe one in");
  terminal.print(SHORT_HELP);
  return Exit.Clean;
}

async function perform(command: Command, terminal: Terminal): Promise<Exit> {
  const { mode } = command;
  // The rare modes are loaded on demand, so that they do not slow every start.
  if (mode === "init") {
    const { init } = await import(/* webpackMode: "eager" */ "./modes/init.js");
    return init(command, terminal);
  }
  if (mode === "reference") {
    const { checkReference } = await import(/* webpackMode: "eager" */ "./modes/reference-file.js");
    return checkReference(command, terminal);
  }
  if (mode === "resolve") {
    const { resolveConflicts } = await import(/* webpackMode: "eager" */ "./modes/resolve.js");
    return resolveConflicts(command, terminal);
  }
  if (mode === "print-config") return printConfig(command, terminal);
  const summary = await runFiles(command, terminal, reportFor(command, terminal));
  terminal.finish();
  const isSilent = mode === "print" || command.outputFormat === "json" || terminal.out.isClosed;
  if (!isSilent) summary.closingLines().forEach((line) => terminal.note(line));
  return summary.exitCode;
}
