// Files that have a P4 file's name, but only stand in for it.

import { basename, dirname } from "node:path";
import { nameFromBytes } from "../../workspace/files/name-bytes.js";
import { absolutePath } from "../../workspace/files/paths.js";
import { kindAt } from "../../workspace/files/read.js";
import type { EntryKind } from "../../workspace/files/snapshot.js";

export const LINK_REASON = "it is a symbolic link";
const LINK_STUB = `${LINK_REASON} that was checked out as a text file`;

/** No stand-in is longer than a path and its header. */
const MAX_STAND_IN_SIZE = 4200;

const LINE_FEED = 0x0a;

const SIGNATURES: [start: RegExp, reason: string][] = [
  [
    /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/,
    "it is a Git LFS pointer, not the file itself",
  ],
  [/^\/annex\/objects\//, "it is a git-annex pointer, not the file itself"],
  [/^(?:!<symlink>|XSym\n\d{4}\n)/, "it is a symbolic link in Cygwin's or Samba's form"],
];

/** How a line of P4 may start or end, and a link's target does not. */
const CODE = /^\s*(?:$|#|\/[/*])|[;}]\s*(?:$|\/[/*])/;
const P4_PATH = /^\.\.?[\\/]|\.p4$/i;
/** One word with a folder or an extension. */
const OTHER_PATH = /^(?=.*[./][^./])[^\s;{}#"=,<>*()]+$/;

export function reasonOfKind(kind: EntryKind | undefined): string | undefined {
  if (kind === "link") return LINK_REASON;
  return kind === "submodule" ? "it is a submodule" : undefined;
}

/** What the file is, if it is a stand-in. `recorded` is what git has at the path, if that is known. */
export function standInReason(
  path: string,
  bytes: Buffer,
  recorded?: EntryKind,
): string | undefined {
  const isAppleDouble = bytes[0] === 0 && bytes.toString("hex", 0, 4) === "00051607";
  if (isAppleDouble && basename(path).startsWith("._")) {
    return "it holds the macOS attributes of another file";
  }
  if (bytes.length > MAX_STAND_IN_SIZE) return undefined;
  const start = bytes.toString("latin1", 0, 64);
  const signed = SIGNATURES.find(([signature]) => signature.test(start));
  return signed?.[1] ?? (isLinkStub(path, bytes, recorded) ? LINK_STUB : undefined);
}

/** Without symbolic links, as on Windows, git and archives write a link as its target's path. */
function isLinkStub(path: string, bytes: Buffer, recorded: EntryKind | undefined): boolean {
  const lineEnd = bytes.indexOf(LINE_FEED);
  if (lineEnd >= 0 && lineEnd < bytes.length - 1) return false;
  // An editor may have added a byte-order mark or a line end.
  const target = nameFromBytes(bytes).replace(/^\ufeff|\r?\n$/g, "");
  // Git still records a link where a real file has just taken its place.
  if (CODE.test(target)) return false;
  if (recorded === "link" || P4_PATH.test(target)) return true;
  if (lineEnd < 0 && OTHER_PATH.test(target)) return true;
  return kindAt(absolutePath(dirname(path), target)) !== undefined;
}
