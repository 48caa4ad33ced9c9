import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Edit } from "../format/edits.js";
import type { LineRange } from "../format/ranges.js";
import { type Job, namedJob } from "../runner/job.js";
import { type Outcome, Runner } from "../runner/runner.js";
import { CONFIG_FILE } from "../workspace/config/configs.js";
import { IGNORE_FILE } from "../workspace/search/ignore-rules.js";
import { isInside, realPath, workingFolder } from "../workspace/files/paths.js";
import { readBytes, statusAt } from "../workspace/files/read.js";

export const SETTINGS_FILES = [CONFIG_FILE, IGNORE_FILE];

export const isSettingsFile = (uri: string): boolean => SETTINGS_FILES.includes(basename(uri));

/**
 * The editor's folders. A buffer gets what `p4fmt --stdin-filepath` would give it from there. Each
 * call reads the config and ignore files again, since not every editor reports their changes.
 */
export class Workspace {
  /** The client's `keepLineEnds`: it writes a file's line ends itself, so `lineEnding` must not. */
  keepsLineEnds = false;
  private folders: string[] = [];

  changeFolders(addedUris: readonly string[], removedUris: readonly string[] = []): void {
    const removed = removedUris.map(pathOf);
    const added = addedUris.flatMap((uri) => pathOf(uri) ?? []);
    this.folders = [...this.folders.filter((folder) => !removed.includes(folder)), ...added];
  }

  check(document: TextDocument, ranges?: readonly LineRange[]): Outcome {
    const { cwd, job } = this.locate(document.uri);
    const check = (keepsLineEnds: boolean): Outcome =>
      new Runner({ cwd, strict: false, flags: keepsLineEnds ? { lineEnding: "auto" } : {} }).check({
        ...job,
        content: () => Buffer.from(document.getText()),
        ranges: ranges && (() => ranges),
      });
    const outcome = check(this.keepsLineEnds);
    return wouldDoubleCarriageReturns(outcome) ? check(true) : outcome;
  }

  private locate(uri: string): { cwd: string; job: Job } {
    // Neovim calls an unnamed buffer `file://`.
    const path = uri.endsWith("/") ? undefined : pathOf(uri);
    const folder = path ? this.folderOf(path) : (this.folders.at(0) ?? workingFolder());
    const job = path ? namedJob(folder, path) : { ...namedJob(folder, "(unnamed)"), isP4: true };
    return { cwd: realPath(folder, "."), job };
  }

  private folderOf(path: string): string {
    const enclosing = this.folders.filter((folder) => isInside(folder, path));
    return enclosing.sort((a, b) => b.length - a.length).at(0) ?? dirname(path);
  }
}

/** Nothing if the document is ignored or cannot be formatted. */
export function editsOf(outcome: Outcome): readonly Edit[] | undefined {
  if (outcome.status === "unchanged") return [];
  return outcome.status === "changed" ? outcome.result.edits : undefined;
}

/**
 * Emacs shows a CRLF file with line feeds, and puts the carriage returns back as it saves. So a
 * buffer that has none, while its file has some, must get none from us, even without `keepLineEnds`.
 */
function wouldDoubleCarriageReturns(outcome: Outcome): boolean {
  if (outcome.status !== "changed") return false;
  const { source, result, job } = outcome;
  if (source.text.includes("\r") || !result.text.includes("\r")) return false;
  try {
    return statusAt(job.path)?.isFile() === true && readBytes(job.path).includes("\r");
  } catch {
    // If there is no telling, the buffer's own line ends are the safe ones.
    return true;
  }
}

/** Nothing for a buffer without a file on this machine. */
function pathOf(uri: string): string | undefined {
  try {
    // VS Code calls a file that has a name but was never saved `untitled:/path`.
    return resolve(fileURLToPath(uri.replace(/^untitled:(?=\/)/, "file:")));
  } catch {
    return undefined;
  }
}
