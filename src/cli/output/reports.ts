// One report for each way of presenting outcomes.

import type { Diagnostic } from "../../format/diagnostics.js";
import { joinAdjacent } from "../../format/line-changes.js";
import {
  type Finding,
  changesOf,
  differences,
  errorFinding,
  warnings,
} from "../../runner/output/findings.js";
import { gitHeader, patchPieces, patchText } from "../../runner/output/patch.js";
import { type Formatted, type Outcome, contentOf, formattedBytes } from "../../runner/runner.js";
import { printable, withoutControlsInLines } from "../../runner/output/escaping.js";
import type { FileError } from "../../workspace/files/file-error.js";
import { absolutePath, relativePosix, repositoryRoot } from "../../workspace/files/paths.js";
import { readBytes, statusAt } from "../../workspace/files/read.js";
import { writeSafely } from "../../workspace/files/write.js";
import type { Command } from "../arguments/command.js";
import { patchRoot } from "./patch-root.js";
import type { Summary } from "./summary.js";
import type { Terminal } from "./terminal.js";

type PatchName = (outcome: Formatted) => string;

export interface Report {
  /** Hears of all the files before any is formatted. */
  start?(paths: readonly string[]): void;
  file(outcome: Exclude<Outcome, { status: "failed" }>): void;
  error(error: FileError, name: string): void;
  finish?(summary: Summary): void;
}

export function reportFor(command: Command, terminal: Terminal): Report {
  const { cwd } = command.settings;
  let root = cwd;
  const patchName: PatchName = ({ job }) => relativePosix(root, job.path);
  const start = (paths: readonly string[]): void => {
    if (command.mode === "diff") root = patchRoot(cwd, paths);
  };
  if (command.outputFormat === "json") {
    return { ...jsonReport(command, terminal, patchName), start };
  }
  if (command.outputFormat === "github") return githubReport(command, terminal);
  if (command.mode === "print") return textReport(terminal, printerFor(command, terminal));

  const printDiff = (outcome: Formatted): void => {
    const name = patchName(outcome);
    if (terminal.displaysDiffs) return terminal.displayDiff(patchText(outcome, name));
    if (root !== cwd) terminal.print(gitHeader(name));
    for (const piece of patchPieces(outcome, name)) terminal.print(piece);
  };
  const report = textReport(terminal, (outcome) => {
    if (outcome.status !== "changed") return;
    if (command.mode === "diff") printDiff(outcome);
    else if (!terminal.isQuiet) terminal.print(`${printable(outcome.job.name)}\n`);
  });
  return { ...report, start };
}

export function textReport(terminal: Terminal, show: Report["file"]): Report {
  return {
    file(outcome): void {
      for (const warning of outcome.status === "ignored" ? [] : outcome.result.warnings) {
        terminal.complain("warning", outcome.job.name, warning.message, warning);
      }
      show(outcome);
    },
    error: (error, name) => terminal.complain("error", name, error.message, error.place),
  };
}

/** An ignored file is echoed: an editor replaces its buffer with whatever comes back. */
export const outputOf = (outcome: Parameters<Report["file"]>[0]): Buffer =>
  outcome.status === "ignored" ? contentOf(outcome.job) : formattedBytes(outcome);

function printerFor({ args, settings }: Command, terminal: Terminal): Report["file"] {
  const target = args.last("output") ?? "-";
  if (target === "-" || target === "/dev/stdout") {
    return (outcome) => terminal.print(outputOf(outcome));
  }
  const path = absolutePath(settings.cwd, target);
  // Read before the input, which may be the same file, so that a save in between is noticed.
  const before = statusAt(path)?.isFile() ? readBytes(path) : undefined;
  return (outcome) => writeSafely(path, outputOf(outcome), before);
}

function jsonReport(command: Command, terminal: Terminal, patchName: PatchName): Report {
  const files: object[] = [];
  const brief = ({ line, column, message }: Diagnostic): object => ({ line, column, message });
  const details = (outcome: Formatted): object => ({
    language: outcome.result.language,
    changes: joinAdjacent(changesOf(outcome)).map(({ first, last, after }) => {
      return { line: first, endLine: last, expected: after };
    }),
    warnings: outcome.result.warnings.map(brief),
    diff:
      command.mode === "diff" && outcome.status === "changed"
        ? patchText(outcome, patchName(outcome))
        : undefined,
  });
  return {
    file(outcome): void {
      const more = outcome.status === "ignored" ? { reason: outcome.reason } : details(outcome);
      files.push({ path: outcome.job.name, status: outcome.status, ...more });
    },
    error({ message, place }, name): void {
      files.push({ path: name, status: "failed", error: place ? brief(place) : { message } });
    },
    finish({ counts }): void {
      // The escape keeps `##[` from being a command in a workflow's log.
      const json = JSON.stringify({ version: 1, files, counts }, undefined, 2);
      terminal.print(`${withoutControlsInLines(json).replaceAll("##[", "##\\u005b")}\n`);
    },
  };
}

function githubReport({ settings, mode }: Command, terminal: Terminal): Report {
  const root = repositoryRoot(settings.cwd) ?? settings.cwd;
  const levels = {
    error: "error",
    warning: "warning",
    difference: mode === "write" ? "notice" : "error",
  };
  const print = (finding: Finding): void =>
    terminal.print(workflowCommand(levels[finding.kind], finding));
  return {
    file(outcome): void {
      if (outcome.status === "ignored") return;
      const file = relativePosix(root, outcome.job.path);
      warnings(outcome, file).forEach(print);
      differences(outcome, file).forEach(print);
    },
    error: (error) => print(errorFinding(error, relativePosix(root, error.path))),
  };
}

function workflowCommand(
  level: string,
  { title, file, line, endLine, column, message }: Finding,
): string {
  const escape = (text: string, special: RegExp): string =>
    withoutControlsInLines(text.replace(special, encodeURIComponent));
  const properties = Object.entries({ title, file, line, endLine, col: column })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${properties.join(",")}::${escape(message, /[%\r\n]/g)}\n`;
}
