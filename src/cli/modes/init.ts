import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatWith } from "../../format/format.js";
import { type Inference, inferOptions, withoutDefaults } from "../../format/infer/infer-options.js";
import { diffOf, linesOf } from "../../format/infer/line-counts.js";
import { withLineFeeds } from "../../format/line-ends.js";
import { type Formatted, type Job, failed } from "../../runner/runner.js";
import { CONFIG_FILE, Configs } from "../../workspace/config/configs.js";
import { FileError } from "../../workspace/files/file-error.js";
import { isInside, relativePosix } from "../../workspace/files/paths.js";
import { kindAt, readSettings } from "../../workspace/files/read.js";
import { writeSafely } from "../../workspace/files/write.js";
import type { Command } from "../arguments/command.js";
import { Exit } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";
import { findVerbatimMacros } from "./init-macros.js";
import { type FirstDiff, describeConfig, describeDiff } from "./init-report.js";
import { runFiles } from "./run-files.js";

interface FoundFile {
  readonly job: Job;
  /** From the current folder. Empty for a file outside it. */
  readonly path: string;
  readonly text: string;
}

/** Writes the config that suits the code, and says why. */
export async function init(command: Command, terminal: Terminal): Promise<Exit> {
  const { cwd, flags = {} } = command.settings;
  const path = join(cwd, CONFIG_FILE);
  refuseToReplace(path, command);
  const found = await readFiles(command, terminal);
  if (!found) {
    terminal.say(
      `${CONFIG_FILE} was not written. Correct the errors, or list the files that cannot be ` +
        "formatted in .p4fmtignore, and run this again.",
    );
    return Exit.Error;
  }

  const files = found.filter(({ job }) => !hasNearerConfig(job.path, cwd));
  const paths = found.map(({ job }) => job.path);
  const macros = await findVerbatimMacros(cwd, paths, terminal);
  const verbatimMacros = [...new Set([...(flags.verbatimMacros ?? []), ...macros])];
  const inference = inferOptions(files, { ...flags, verbatimMacros }, (step) =>
    terminal.progress(step),
  );
  // Formatting once more also shows that the options work on every file, before they are written.
  const diff = measureDiff(files, inference, terminal);
  writeSafely(path, Buffer.from(configText(inference)));
  terminal.print(describeConfig(inference, flags, verbatimMacros) + describeDiff(diff));
  return Exit.Clean;
}

/** Configs are not merged, so one above would be lost to these files as surely as one here. */
function refuseToReplace(path: string, { settings }: Command): void {
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new FileError(path, "already exists; delete it to start again");
  }
  const above = new Configs(settings, readSettings).sourceFor(path);
  if (above === undefined) return;
  throw new FileError(
    above,
    "already applies here, and a new config would hide all its settings, even verbatimMacros; " +
      "give it an override instead, or add --no-config to do without it",
  );
}

/** The files to infer the options from, or nothing after an error. */
async function readFiles(command: Command, terminal: Terminal): Promise<FoundFile[] | undefined> {
  const { settings } = command;
  const files: FoundFile[] = [];
  const add = ({ job, source }: Formatted): void => {
    const path = isInside(settings.cwd, job.path) ? relativePosix(settings.cwd, job.path) : "";
    files.push({ job, path, text: source.text });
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

function measureDiff(
  files: readonly FoundFile[],
  inference: Inference,
  terminal: Terminal,
): FirstDiff {
  const total = { files: 0, lines: 0, added: 0, removed: 0 };
  for (const { job, path, text } of files) {
    terminal.progress(`counting the changes, ${total.files++} of ${files.length} files`);
    try {
      const { added, removed } = diffOf(
        text,
        formatWith(text, inference.optionsFor(path), {}).text,
      );
      total.lines += linesOf(withLineFeeds(text)).length;
      total.added += added.length;
      total.removed += removed.length;
    } catch (error) {
      throw failed(job, error).error;
    }
  }
  return total;
}

function configText({ options, choices }: Inference): string {
  const overrides = choices.flatMap(({ group, options }) =>
    group ? { files: group.patterns, options } : [],
  );
  const config = { ...withoutDefaults(options), ...(overrides.length > 0 && { overrides }) };
  return `${JSON.stringify(config, undefined, 2)}\n`;
}
