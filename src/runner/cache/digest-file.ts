// A set of digests in a file of fixed size, which forgets the oldest to make room.
//
// Runs share the file with no lock, and nothing checks it for damage. Neither is needed: a lost or
// torn write can remove a digest, but no accident can make one up.

import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from "node:fs";

export const DIGEST_SIZE = 16;
const BUCKET_SIZE = 16 * DIGEST_SIZE;
const BUCKET_COUNT = 8192;

const { O_RDWR, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = constants;
const WRITABLE_BY_OTHERS = 0o022;

/** None of its methods fails. Where the file cannot be used, the set is empty. */
export class DigestFile {
  private readonly descriptor: number | undefined;

  constructor(path: string) {
    this.descriptor = attempt(() => openOwnFile(path));
  }

  has(digest: Buffer): boolean {
    return this.bucketOf(digest).includes(digest);
  }

  add(digest: Buffer): void {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    const bucket = Buffer.concat([digest, this.bucketOf(digest)], BUCKET_SIZE);
    attempt(() => writeSync(descriptor, bucket, 0, BUCKET_SIZE, positionOf(digest)));
  }

  close(): void {
    const { descriptor } = this;
    if (descriptor !== undefined) attempt(() => closeSync(descriptor));
  }

  private bucketOf(digest: Buffer): Buffer {
    const { descriptor } = this;
    const bucket = Buffer.allocUnsafe(BUCKET_SIZE).fill(0);
    if (descriptor !== undefined) {
      attempt(() => readSync(descriptor, bucket, 0, BUCKET_SIZE, positionOf(digest)));
    }
    return bucket;
  }
}

const positionOf = (digest: Buffer): number =>
  (digest.readUInt16LE(0) % BUCKET_COUNT) * BUCKET_SIZE;

/** Whoever can write the file can make any text pass a check, so that must be the user alone. */
function openOwnFile(path: string): number | undefined {
  const descriptor = openSync(path, O_RDWR | O_CREAT | O_NOFOLLOW | O_NONBLOCK, 0o600);
  const status = fstatSync(descriptor);
  const user = process.geteuid?.();
  const isPrivate =
    user === undefined || (status.uid === user && !(status.mode & WRITABLE_BY_OTHERS));
  if (status.isFile() && isPrivate) return descriptor;
  closeSync(descriptor);
  return undefined;
}

function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
