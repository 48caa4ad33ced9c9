import { getSystemErrorMap } from "node:util";
import type { Diagnostic } from "../../format/diagnostics.js";

/** Trouble that is the user's to mend, as opposed to a fault in p4fmt. */
export class UserError extends Error {}

/** Where in a file the trouble is. */
export type Place = Diagnostic;

export class FileError extends UserError {
  constructor(
    readonly path: string,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause in plain words, without Node's code and system call. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? error.message;
}

/** Runs a file operation, and words its failure for the user. */
export function onFile<T>(path: string, verb: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new FileError(path, `cannot ${verb}: ${causeOf(error)}`);
  }
}
