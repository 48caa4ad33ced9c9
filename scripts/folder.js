import { resolve } from "node:path";
import fastGlob from "fast-glob";

/** A path from the command line. `npm run` changes the folder, but says where it was called. */
export const givenPath = (path) => resolve(process.env.INIT_CWD ?? ".", path);

/** The absolute paths of the P4 files in a folder. Exits if there are none. */
export function p4FilesIn(folder) {
  const options = { cwd: folder, absolute: true, dot: true, followSymbolicLinks: false };
  const files = fastGlob.sync("**/*.[pP]4", options).sort();
  if (files.length > 0) return files;
  console.error(`There is no P4 file in ${folder}.`);
  process.exit(2);
}
