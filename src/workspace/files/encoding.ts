import { isUtf8 } from "node:buffer";
import { FileError } from "./file-error.js";

/** `latin1` stands for any legacy encoding: it maps each byte to one character and back. */
export type Encoding = "utf8" | "latin1" | "utf16le" | "utf16be";

export interface Decoded {
  /** A byte-order mark stays, as U+FEFF. */
  readonly text: string;
  readonly encoding: Encoding;
}

const BOM = "\ufeff";
const UTF8_BOM_BYTES = "\xef\xbb\xbf";

export function decode(bytes: Buffer, path: string): Decoded {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe || mark === 0xfeff) {
    if (bytes.length % 2 !== 0) throw new FileError(path, "UTF-16 text that ends in half a unit");
    return mark === 0xfffe
      ? { text: bytes.toString("utf16le"), encoding: "utf16le" }
      : { text: Buffer.from(bytes).swap16().toString("utf16le"), encoding: "utf16be" };
  }
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "utf8" };
  const text = bytes.toString("latin1");
  return { text: text.startsWith(UTF8_BOM_BYTES) ? BOM + text.slice(3) : text, encoding: "latin1" };
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(encoding === "latin1" ? text.replaceAll(BOM, UTF8_BOM_BYTES) : text, encoding);
}
