// A file name is bytes, and need not be UTF-8. As in Python, each stray byte is held in a string as
// a lone surrogate from U+DC80 to U+DCFF, and turned back at the system call.

import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

const STRAY_BYTE = /([\udc80-\udcff])/u;
const STRAY_BYTE_BASE = 0xdc00;
/** What Node puts in the place of bytes that it cannot decode. */
export const REPLACEMENT = "\ufffd";

export const hasStrayBytes = (name: string): boolean => STRAY_BYTE.test(name);

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const asText = bytes.toString("latin1");
  return asText.replace(/[\xc2-\xf4][\x80-\xbf]{1,3}|[\x80-\xff]/g, (run) => {
    const runBytes = Buffer.from(run, "latin1");
    const length = [4, 3, 2].find((count) => isUtf8(runBytes.subarray(0, count))) ?? 0;
    const strays = [...runBytes.subarray(length)].map((byte) => STRAY_BYTE_BASE + byte);
    return runBytes.toString("utf8", 0, length) + String.fromCharCode(...strays);
  });
}

export function bytesOfName(name: string): Buffer {
  const parts = name
    .split(STRAY_BYTE)
    .map((part, i) =>
      i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE),
    );
  return Buffer.concat(parts);
}

/** What to hand to `node:fs` for a path. */
export const systemPath = (path: string): string | Buffer =>
  hasStrayBytes(path) ? bytesOfName(path) : path;

/** The process's last arguments with their stray bytes, which `process.argv` has lost. */
export function exactArguments(argv: readonly string[]): readonly string[] {
  if (process.platform !== "linux" || !argv.some((word) => word.includes(REPLACEMENT))) return argv;
  try {
    const words = nameFromBytes(readFileSync("/proc/self/cmdline")).split("\0");
    const exact = words.slice(-argv.length - 1, -1);
    return argv.map((word, i) => (bytesOfName(exact[i]).toString() === word ? exact[i] : word));
  } catch {
    return argv;
  }
}
