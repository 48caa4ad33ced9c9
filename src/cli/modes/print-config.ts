import { join } from "node:path";
import { namedJob } from "../../runner/job.js";
import { Runner } from "../../runner/runner.js";
import { kindAt } from "../../workspace/files/read.js";
import type { Command } from "../arguments/command.js";
import { Exit } from "../output/summary.js";
import type { Terminal } from "../output/terminal.js";
import { ANY_P4_FILE } from "../selection/targets.js";
import { configNote } from "./run-files.js";

export function printConfig({ args, settings }: Command, terminal: Terminal): Exit {
  const name = args.last("print-config") ?? "";
  const named = namedJob(settings.cwd, name);
  const isFolder = kindAt(named.path) === "folder" || name.endsWith("/");
  const inside = (path: string): string => (isFolder ? join(path, ANY_P4_FILE) : path);
  const job = {
    name,
    path: inside(named.path),
    linkedPath: named.linkedPath && inside(named.linkedPath),
  };

  const runner = new Runner(settings);
  const options = runner.configs.optionsFor(job.path, job.linkedPath);
  const extensions = runner.configs.extensionsFor(job.path);
  if (terminal.isVerbose) terminal.note(configNote({ runner, job }, terminal));
  const config = extensions.length > 0 ? { ...options, extensions } : options;
  terminal.print(`${JSON.stringify(config, undefined, 2)}\n`);
  return Exit.Clean;
}
