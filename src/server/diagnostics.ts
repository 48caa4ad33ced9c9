import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Diagnostic, DiagnosticSeverity, Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { contentStart } from "../lexer/tokens.js";
import type { Job, Outcome } from "../runner/job.js";
import type { Place } from "../workspace/files/file-error.js";
import { foldersAbove, realPath } from "../workspace/files/paths.js";

/** More would only slow the editor down. */
const MAX_WARNINGS = 200;
const START_OF_FILE = Range.create(0, 0, 0, 0);

/** By URI. Checking a document can find mistakes in its config too. */
export type DiagnosticsByFile = ReadonlyMap<string, readonly Diagnostic[]>;

export function diagnosticsOf(document: TextDocument, outcome: Outcome): DiagnosticsByFile {
  const { uri } = document;
  if (outcome.status === "ignored") {
    return new Map([[uri, outcome.isStandIn ? [notFormatted(outcome.reason)] : []]]);
  }
  if (outcome.status !== "failed") {
    const warnings = outcome.result.warnings
      .slice(0, MAX_WARNINGS)
      .map((place) =>
        diagnostic(rangeIn(document, place), place.message, DiagnosticSeverity.Warning),
      );
    return new Map([[uri, warnings]]);
  }

  const { path, place, message } = outcome.error;
  if (path === outcome.job.path) {
    const found = place
      ? diagnostic(rangeIn(document, place), message, DiagnosticSeverity.Error)
      : notFormatted(message);
    return new Map([[uri, [found]]]);
  }

  // The config is seldom open, so the source file points to it.
  const location = {
    uri: configUri(outcome.job, path),
    range: place ? rangeOf(place) : START_OF_FILE,
  };
  const where = place ? `${basename(path)}:${place.line}:${place.column}` : basename(path);
  const pointer = { ...notFormatted(`see ${where}`), relatedInformation: [{ location, message }] };
  return new Map([
    [uri, [pointer]],
    [location.uri, [diagnostic(location.range, message, DiagnosticSeverity.Error)]],
  ]);
}

function diagnostic(range: Range, message: string, severity: DiagnosticSeverity): Diagnostic {
  return { range, message, severity, source: "p4fmt" };
}

const notFormatted = (cause: string): Diagnostic =>
  diagnostic(START_OF_FILE, `not formatted: ${cause}`, DiagnosticSeverity.Information);

/** If the editor opened the source through a symbolic link, it knows the config by that path too. */
function configUri({ linkedPath }: Job, path: string): string {
  const folders = foldersAbove(linkedPath ? [linkedPath] : []);
  const folder = folders.find((spelled) => realPath(spelled, ".") === dirname(path));
  return pathToFileURL(folder ? join(folder, basename(path)) : path).href;
}

function rangeOf({ line, column, length = 1 }: Place): Range {
  return Range.create(line - 1, column - 1, line - 1, column - 1 + length);
}

/** Unlike `rangeOf`, it follows a token over several lines. */
function rangeIn(document: TextDocument, place: Place): Range {
  // Columns do not count a byte-order mark, and the protocol's positions do.
  const mark = place.line === 1 ? contentStart(document.getText()) : 0;
  const start = document.offsetAt(rangeOf(place).start) + mark;
  const end = start + (place.length ?? 1);
  return Range.create(document.positionAt(start), document.positionAt(end));
}
