// What to tell a user whose check has failed.

import { accessSync, constants } from "node:fs";
import type { Job } from "../../runner/job.js";
import { pathWord, shellWord } from "../../runner/output/escaping.js";
import { errorCode } from "../../workspace/files/file-error.js";
import { systemPath } from "../../workspace/files/name-bytes.js";
import type { Command } from "../arguments/command.js";

/** Flags about reporting, which the command that fixes the files leaves out. */
const REPORTING = "check diff output-format quiet verbose color file stdin-filepath".split(" ");
const MAX_PATHS_REPEATED = 4;
/** Asking costs time, and the fix itself names each file that it cannot write. */
const MAX_ACCESS_CHECKS = 100;

const isUnderPreCommit = (): boolean => process.env.PRE_COMMIT === "1";

/** The command that formats the `changed` files. Standard input has none. */
export function fixCommand({ args, paths }: Command, changed: readonly Job[]): string | undefined {
  if (paths.includes("-")) return undefined;
  const flags = args.flags
    .filter(({ name }) => !REPORTING.includes(name))
    .map(({ name, value }) =>
      value === undefined ? `--${name}` : `--${name}=${shellWord(value)}`,
    );
  const repeatsPaths = paths.length <= MAX_PATHS_REPEATED || paths.length < changed.length;
  const targets = repeatsPaths ? paths : changed.map(({ name }) => name);
  return [programName(), "--write", ...flags, ...targets.map(pathWord)].join(" ");
}

/** pre-commit and npm put p4fmt on the `PATH` only while they run it. */
export function programName(): string {
  const launcher = process.argv[1] ?? "";
  if (!/p4fmt(?:\.js)?$/.test(launcher)) return "p4fmt";
  if (isUnderPreCommit()) return `${pathWord(process.execPath)} ${pathWord(launcher)}`;
  return /node_modules[\\/]\.bin[\\/]/.test(launcher) ? "npx p4fmt" : "p4fmt";
}

/** What the check needs, besides the fix, in order to pass. */
export function furtherSteps({ args }: Command, changed: readonly Job[], errors: number): string[] {
  const readOnly = changed.slice(0, MAX_ACCESS_CHECKS).filter(isReadOnly);
  const others = readOnly.length > 1 ? " and the other read-only files" : "";
  const steps = [
    readOnly.length > 0 && `First make ${readOnly[0].name}${others} writable.`,
    args.has("staged") &&
      "Then stage the result, and any change to its config, with git add: --staged checks what is staged.",
    !args.has("staged") && isUnderPreCommit() && "Then stage the result with git add.",
    args.has("lines") && "Formatting may move lines, so --lines may then need new numbers.",
    errors > 0 && `The ${errors === 1 ? "error" : "errors"} must be fixed by hand.`,
  ];
  return steps.filter((step) => step !== false);
}

function isReadOnly({ path }: Job): boolean {
  try {
    accessSync(systemPath(path), constants.W_OK);
    return false;
  } catch (error) {
    return errorCode(error) !== "ENOENT";
  }
}
