// The hidden end of each comment. It is stored in users' pull requests, so later versions must still
// read it, with or without the line that names the step.

import { createHash } from "node:crypto";
import type { Inputs } from "../inputs.js";

export interface Marker {
  /** Stands for the suggestion, and stays the same when its lines move. */
  readonly fingerprint: string;
  /** Stands for the step that posted it. The oldest comments have none. */
  readonly step: string | undefined;
}

const MARKER = /(?:<!-- p4fmt:step ([0-9a-f]{16}) -->\s*)?<!-- p4fmt:v1 ([0-9a-f]{16}) -->\s*$/;

export const digest = (parts: readonly unknown[]): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);

/** Steps that would suggest the same count as one, whichever workflow they are in. */
export const stepOf = ({ scope, files, workingDirectory, config }: Inputs): string =>
  digest([scope, files, workingDirectory, config]);

export const writeMarker = (fingerprint: string, step: string): string =>
  `<!-- p4fmt:step ${step} -->\n<!-- p4fmt:v1 ${fingerprint} -->`;

export function readMarker(body: string): Marker | undefined {
  const match = MARKER.exec(body);
  return match ? { step: match.at(1), fingerprint: match[2] } : undefined;
}
