// Recognises a file as one of git's blobs by its hash, wherever the bytes came from.

import { createHash } from "node:crypto";
import type { Blob } from "./source.js";

const SHA256_ID_LENGTH = 64;

/** The hash function of the repository that an id is from. */
export const objectFormatOf = (id: string): "sha1" | "sha256" =>
  id.length === SHA256_ID_LENGTH ? "sha256" : "sha1";

const replaced = (bytes: Buffer, from: RegExp, to: string): Buffer =>
  Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");

export const withLf = (bytes: Buffer): Buffer => replaced(bytes, /\r\n/g, "\n");
export const withCrlf = (bytes: Buffer): Buffer => replaced(bytes, /\r?\n/g, "\r\n");

/**
 * The blobs that a file may have been written from: itself, and its LF form, since a checkout can turn
 * LF into CRLF. `sampleId` is any id from the same repository, and tells the hash function.
 */
export function possibleBlobs(bytes: Buffer, sampleId: string): Blob[] {
  const forms = bytes.includes("\r\n") ? [bytes, withLf(bytes)] : [bytes];
  return forms.map((form) => {
    const hash = createHash(objectFormatOf(sampleId)).update(`blob ${form.length}\0`);
    return [hash.update(form).digest("hex"), form];
  });
}

/** The content of the blob `id`, if the file was written from it. */
export const asBlob = (bytes: Buffer, id: string): Buffer | undefined =>
  possibleBlobs(bytes, id).find(([found]) => found === id)?.[1];
