import { patchBody, patchHeader } from "../../runner/output/patch.js";
import { withoutControlsInLines } from "../../runner/output/escaping.js";
import { decode } from "../../workspace/files/encoding.js";
import { realPath } from "../../workspace/files/paths.js";
import { kindAt, readBytes } from "../../workspace/files/read.js";
import { writeSafely } from "../../workspace/files/write.js";
import { diffLines } from "../../workspace/git/line-diff.js";
import { UsageError } from "../arguments/arguments.js";
import type { Command } from "../arguments/command.js";
import { outputOf, textReport } from "../output/reports.js";
import { runFiles } from "./run-files.js";
import { Exit } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";

/** Compares one formatted file with a reference file, or updates that. */
export async function checkReference(command: Command, terminal: Terminal): Promise<Exit> {
  const { args, settings } = command;
  const name = args.last("reference-file") ?? "";
  const path = realPath(settings.cwd, name);
  const updates = args.has("overwrite") || !["", "0"].includes(process.env.P4FMT_REPLACE ?? "");
  let exit: Exit | undefined;

  const report = textReport(terminal, (outcome) => {
    const output = outputOf(outcome);
    const reference = updates && !kindAt(path) ? undefined : readBytes(path);
    exit = Exit.Clean;
    if (reference?.equals(output)) return;
    if (updates || !reference) {
      writeSafely(path, output, reference);
      return terminal.note(`Updated ${name}.`);
    }
    const [before, after] = [reference, output].map((bytes) => decode(bytes, path).text);
    const diff =
      patchHeader(name, `${outcome.job.name} (formatted)`) +
      [...patchBody(before, after, diffLines(before, after))].join("");
    if (terminal.displaysDiffs) terminal.displayDiff(diff);
    else terminal.print(withoutControlsInLines(diff));
    const how = before === after ? " in its encoding" : "";
    terminal.note(
      `Formatted, ${outcome.job.name} differs from ${name}${how}. --overwrite updates it.`,
    );
    exit = Exit.WouldChange;
  });
  const summary = await runFiles(command, terminal, report);
  if (summary.exitCode === Exit.Error) return Exit.Error;
  if (exit === undefined) throw new UsageError("--reference-file takes one file, found none");
  return exit;
}
