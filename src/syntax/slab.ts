// Each `ArrayBuffer` costs a system allocation and work for the collector, and a small file needs
// four. Carving them from a larger one is much cheaper. No byte is ever handed out twice.

const SLAB_SIZE = 256 * 1024;

let buffer = new ArrayBuffer(0);
let used = 0;

function reserve(bytes: number): number {
  if (used + bytes > buffer.byteLength) {
    buffer = new ArrayBuffer(Math.max(SLAB_SIZE, bytes));
    used = 0;
  }
  const offset = used;
  used += (bytes + 3) & ~3;
  return offset;
}

/** Zeroed bytes. */
export function newBytes(length: number): Uint8Array {
  const offset = reserve(length);
  return new Uint8Array(buffer, offset, length);
}

/** Zeroed integers. */
export function newIntegers(length: number): Int32Array {
  const offset = reserve(length * 4);
  return new Int32Array(buffer, offset, length);
}
