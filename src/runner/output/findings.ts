import {
  type LineChange,
  changesOnlyLineEnds,
  joinAdjacent,
  lineChanges,
} from "../../format/line-changes.js";
import { NOT_A_MARKER } from "../../format/markers.js";
import type { FileError } from "../../workspace/files/file-error.js";
import type { Formatted } from "../runner.js";
import { changeMessage } from "./change-message.js";

/** Something to show at a place in a file, as GitHub's annotations do. */
export interface Finding {
  readonly kind: "difference" | "warning" | "error";
  readonly file: string;
  readonly title: string;
  readonly message: string;
  readonly line?: number;
  readonly endLine?: number;
  readonly column?: number;
}

/** GitHub cuts a message at 4,096 characters. */
const MAX_MESSAGE = 4000;

export const changesOf = ({ source, result }: Formatted): LineChange[] => [
  ...lineChanges(source.text, result.text),
];

export function differences(outcome: Formatted, file: string): Finding[] {
  const sameKind = (a: LineChange, b: LineChange): boolean =>
    kinds.get(a.last) === kinds.get(b.last);
  const changes = changesOf(outcome);
  const kinds = new Map(changes.map((change) => [change.last, changesOnlyLineEnds(change)]));
  return joinAdjacent(changes, sameKind).map((change) => ({
    kind: "difference",
    file,
    title: "p4fmt: not formatted",
    message: shortened(changeMessage(change)),
    line: change.first,
    endLine: change.last,
  }));
}

function shortened(message: string): string {
  if (message.length <= MAX_MESSAGE) return message;
  const lastBreak = message.lastIndexOf("\n", MAX_MESSAGE);
  return `${message.slice(0, lastBreak > MAX_MESSAGE / 2 ? lastBreak : MAX_MESSAGE)}\n…`;
}

export function warnings({ result }: Formatted, file: string): Finding[] {
  return result.warnings.map(({ message, line, column }) => {
    const title = `p4fmt: ${message.startsWith(NOT_A_MARKER) ? "no effect" : "kept as written"}`;
    return { kind: "warning", file, title, message, line, column };
  });
}

export function errorFinding({ message, place }: FileError, file: string): Finding {
  const title = "p4fmt: cannot format";
  return { kind: "error", file, title, message, line: place?.line, column: place?.column };
}
