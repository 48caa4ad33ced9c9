import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type Inference,
  type SourceFile,
  countChangedLines,
  inferOptions,
  linesOf,
  withoutDefaults,
} from "../../format/infer/infer-options.js";
import { formatWith } from "../../format/format.js";
import { type Formatted, type Job, failed } from "../../runner/runner.js";
import { counted } from "../../runner/output/escaping.js";
import { CONFIG_FILE } from "../../workspace/config/config-file.js";
import { FileError } from "../../workspace/files/file-error.js";
import { isInside, relativePosix } from "../../workspace/files/paths.js";
import { kindAt } from "../../workspace/files/read.js";
import { writeSafely } from "../../workspace/files/write.js";
import type { Command } from "../arguments/command.js";
import { findVerbatimMacros } from "./init-macros.js";
import { runFiles } from "./run-files.js";
import { Exit } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";

interface FoundFile extends SourceFile {
  readonly job: Job;
}

/** Writes the config under which the fewest lines change. */
export async function init(command: Command, terminal: Terminal): Promise<Exit> {
  const { cwd, flags = {} } = command.settings;
  const path = join(cwd, CONFIG_FILE);
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new FileError(path, "already exists; delete it to start again");
  }
  const found = await readFiles(command, terminal);
  if (!found) {
    terminal.say(
      `${CONFIG_FILE} was not written. Correct the errors, or list the files that cannot be ` +
        "formatted in .p4fmtignore, and run this again.",
    );
    return Exit.Error;
  }

  const files = found.filter(({ job }) => !hasNearerConfig(job.path, cwd));
  const macros = await findVerbatimMacros(
    cwd,
    found.map(({ job }) => job.path),
    terminal,
  );
  const verbatimMacros = [...new Set([...(flags.verbatimMacros ?? []), ...macros])];
  const inferred = inferOptions(files, { ...flags, verbatimMacros }, (step) =>
    terminal.progress(step),
  );
  // Formatting once more also shows that the options work on every file, before they are written.
  const outlook = describeChanges(files, inferred, terminal);
  const overrides = inferred.overrides.length > 0 ? inferred.overrides : undefined;
  const config = { ...withoutDefaults(inferred.options), overrides };
  writeSafely(path, Buffer.from(`${JSON.stringify(config, undefined, 2)}\n`));
  terminal.print(`Wrote ${CONFIG_FILE} with ${describeConfig(inferred)}.\n${outlook}\n`);
  return Exit.Clean;
}

/** The files to infer the options from, or nothing after an error. */
async function readFiles(command: Command, terminal: Terminal): Promise<FoundFile[] | undefined> {
  const { settings } = command;
  const files: FoundFile[] = [];
  const add = ({ job, source, result }: Formatted): void => {
    const path = isInside(settings.cwd, job.path) ? relativePosix(settings.cwd, job.path) : "";
    // The fitter knows lines by their line feeds.
    const text = source.text.replace(/\r(?!\n)/g, "\n");
    files.push({ job, path, text, language: result.language });
  };
  const summary = await runFiles(
    { ...command, settings: { ...settings, config: false } },
    terminal,
    {
      file: (outcome) => void ("result" in outcome && add(outcome)),
      error: (error, name) => terminal.complain("error", name, error.message, error.place),
    },
  );
  return summary.exitCode === Exit.Error ? undefined : files;
}

/** A config in a folder below `cwd` hides the new one from its files. */
function hasNearerConfig(path: string, cwd: string): boolean {
  const folder = dirname(path);
  if (folder === cwd || !isInside(cwd, folder)) return false;
  return kindAt(join(folder, CONFIG_FILE)) === "file" || hasNearerConfig(folder, cwd);
}

function describeChanges(
  files: readonly FoundFile[],
  inferred: Inference,
  terminal: Terminal,
): string {
  let changed = 0;
  let total = 0;
  for (const [done, file] of files.entries()) {
    terminal.progress(`counting the changes, ${done} of ${files.length} files`);
    const lines = linesOf(file.text);
    total += lines.length;
    try {
      changed += countChangedLines(
        lines,
        formatWith(file.text, inferred.optionsFor(file), {}).text,
      );
    } catch (error) {
      throw failed(file.job, error).error;
    }
  }
  const place = `of ${total} in ${counted(files.length, "file")}`;
  return `With it, ${counted(changed, "line")} ${place} would change.`;
}

function describeConfig({ options, overrides }: Inference): string {
  const { verbatimMacros, ...style } = withoutDefaults(options);
  const parts = Object.entries(style).map(([name, value]) => `${name} ${String(value)}`);
  if (parts.length === 0) parts.push("the defaults");
  if (verbatimMacros) parts.push(`${counted(verbatimMacros.length, "name")} in verbatimMacros`);
  if (overrides.length > 0) parts.push(`${counted(overrides.length, "override")} for indentation`);
  return parts.join(", ");
}
