import { resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { Runner } from "../runner/runner.js";
import { FileError, UserError, causeOf } from "../workspace/file-error.js";
import { Arguments, UsageError } from "./arguments.js";
import { isTerminal } from "./channel.js";
import { type Command, readCommand } from "./command.js";
import { SHORT_HELP, fullHelp } from "./help.js";
import { init } from "./init.js";
import { checkReference } from "./reference.js";
import { reportFor } from "./reports.js";
import { runFiles } from "./run-files.js";
import { Exit } from "./tally.js";
import { Terminal } from "./terminal.js";

/** Runs the command with the given arguments, and returns its exit code. */
export async function runCli(argv: readonly string[] = process.argv.slice(2)): Promise<number> {
  const cwd = process.cwd();
  const terminal = new Terminal(cwd);
  try {
    const exit = await run(new Arguments(argv), cwd, terminal);
    terminal.finish();
    return exit;
  } catch (error) {
    if (error instanceof FileError) {
      terminal.complain("error", terminal.nameOf(error.path), error.message, error.place);
    } else {
      const prefix = error instanceof UserError ? "" : "internal error: ";
      terminal.complain("error", "p4fmt", prefix + causeOf(error));
      if (error instanceof UsageError) terminal.say("Run 'p4fmt --help' for all flags.");
    }
    return Exit.Error;
  }
}

async function run(args: Arguments, cwd: string, terminal: Terminal): Promise<Exit> {
  if (args.has("help") || args.has("version")) {
    terminal.print(args.has("help") ? fullHelp() : `p4fmt ${manifest.version}\n`);
    return Exit.Clean;
  }
  const command = readCommand(args, cwd);
  if (command.paths.length > 0) return perform(command, terminal);
  if (!isTerminal(0)) return perform({ ...command, paths: ["-"] }, terminal);
  if (args.flags.length > 0) throw new UsageError("name a file, or pipe one in");
  terminal.print(SHORT_HELP);
  return Exit.Clean;
}

async function perform(command: Command, terminal: Terminal): Promise<Exit> {
  const { mode, args, settings } = command;
  if (mode === "init") return init(command, terminal);
  if (mode === "reference") return checkReference(command, terminal);
  if (mode === "print-config") {
    const path = resolve(settings.cwd, args.last("print-config") ?? "");
    const options = new Runner(settings).configs.optionsFor(path);
    terminal.print(`${JSON.stringify(options, undefined, 2)}\n`);
    return Exit.Clean;
  }
  const tally = await runFiles(command, terminal, reportFor(command, terminal));
  terminal.finish();
  const isQuiet = mode === "print" || command.outputFormat === "json" || terminal.out.isClosed;
  if (!isQuiet) terminal.say(tally.closingLine());
  return tally.exitCode;
}
