import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { HeldBytes } from "./byte-source.js";

/** A regular file, read where it lies. */
export function fileSource(path: string): HeldBytes {
  const descriptor = openSync(path, "r");
  const { size } = fstatSync(descriptor);
  return {
    size,
    read(offset, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
    },
    release: () => closeSync(descriptor),
  };
}
