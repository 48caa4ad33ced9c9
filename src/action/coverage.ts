// Which files the inputs `files` and `working-directory` stand for.

import type { Runner } from "../runner/runner.js";
import { UserError } from "../workspace/file-error.js";
import { globMatcher } from "../workspace/globs.js";
import { isInside, isP4File, relativePosix } from "../workspace/paths.js";
import { EVERY_FILE, walk } from "../workspace/walk.js";
import type { Run } from "./run.js";

/** Whether a file is this step's business, changed or not. */
export type Covers = (name: string) => boolean;

export function coverage({ inputs, checkout }: Run): Covers {
  const matches = globMatcher(inputs.files);
  // A glob that ends in a wildcard names no extension, and must not sweep up other languages.
  const namesExtension = globMatcher(inputs.files.map((glob) => (glob.endsWith("*") ? "." : glob)));
  return (name) => {
    const path = checkout.pathOf(name);
    if (!isInside(checkout.cwd, path)) return false;
    const inside = relativePosix(checkout.cwd, path);
    if (!isP4File(inside)) {
      return matches(inside) && namesExtension(inside) && !isAllNegative(inputs.files);
    }
    return matches(inside) || (inside.endsWith("P4") && matches(inside.replace(/P4$/, "p4")));
  };
}

const isAllNegative = (globs: string[]): boolean => globs.every((glob) => glob.startsWith("!"));

export async function allFiles(
  { checkout }: Run,
  { read, ignored }: Pick<Runner, "read"> & Partial<Runner>,
  covers: Covers,
): Promise<string[]> {
  const onError = (error: Error): never => {
    throw error;
  };
  const isWanted = (path: string): boolean => covers(checkout.nameOf(path));
  const paths = await walk(checkout.cwd, EVERY_FILE, isWanted, {
    cwd: checkout.cwd,
    read,
    ignored,
    onError,
  });
  return paths.map((path) => checkout.nameOf(path));
}

export async function requireSomeFile(run: Run, { read }: Runner, covers: Covers): Promise<void> {
  if ((await allFiles(run, { read }, covers)).length > 0) return;
  throw new UserError(`no file in the checkout matches ${run.inputs.files.join(", ")}`);
}
