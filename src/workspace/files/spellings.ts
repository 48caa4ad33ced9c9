// A disk may ignore case, and how an accent is encoded. Git then goes on calling `src` what has since
// become `Src`, so the path that it gives need not start with the folder that holds the file.

import { statSync } from "node:fs";
import { sep } from "node:path";
import { systemPath } from "./name-bytes.js";
import { isInside } from "./paths.js";

/** The same for all the spellings that some disk takes for one name. */
export const folded = (path: string): string => path.toUpperCase().toLowerCase().normalize("NFD");

/** `path` as spelled from `place`, or nothing if it is neither that nor inside it. */
export function spelledFrom(place: string, path: string): string | undefined {
  if (isInside(place, path)) return path;
  const start = path.split(sep, place.split(sep).length).join(sep);
  const isPlace = folded(start) === folded(place) && isSameFile(start, place);
  return isPlace ? place + path.slice(start.length) : undefined;
}

function isSameFile(...paths: [string, string]): boolean {
  try {
    const [a, b] = paths.map((path) => statSync(systemPath(path), { bigint: true }));
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
