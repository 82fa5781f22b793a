import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { HeldBytes } from "./byte-source.js";

const MOST_IN_MEMORY = 1024 * 1024;

/** Bytes written at any offset: in memory while they are few, and then in a temporary file. */
export class Spool implements HeldBytes {
  size = 0;
  private memory = Buffer.alloc(0);
  private descriptor: number | undefined;

  static of(chunks: Iterable<Buffer>): Spool {
    const spool = new Spool();
    try {
      for (const chunk of chunks) spool.append(chunk);
      return spool;
    } catch (error) {
      spool.release();
      throw error;
    }
  }

  append(bytes: Buffer): void {
    this.write(this.size, bytes);
  }

  write(offset: number, bytes: Buffer): void {
    const end = offset + bytes.length;
    if (this.descriptor === undefined && end > MOST_IN_MEMORY) this.moveToFile();
    if (this.descriptor !== undefined) writeFully(this.descriptor, bytes, offset);
    else {
      if (end > this.memory.length) this.memory = Buffer.concat([this.memory], Math.max(end, this.memory.length * 2));
      bytes.copy(this.memory, offset);
    }
    this.size = Math.max(this.size, end);
  }

  read(offset: number, length: number): Buffer {
    const wanted = Math.max(0, Math.min(length, this.size - offset));
    if (this.descriptor === undefined) return this.memory.subarray(offset, offset + wanted);
    const bytes = Buffer.allocUnsafe(wanted);
    return wanted === 0 ? bytes : bytes.subarray(0, readSync(this.descriptor, bytes, 0, wanted, offset));
  }

  release(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    this.memory = Buffer.alloc(0);
    this.size = 0;
  }

  private moveToFile(): void {
    const path = join(tmpdir(), `ccfsim-${randomUUID()}`);
    this.descriptor = openSync(path, "wx+", 0o600);
    // An upload holds a password. With no name, the file cannot be opened by others or outlive a crash.
    rmSync(path);
    writeFully(this.descriptor, this.memory.subarray(0, this.size), 0);
    this.memory = Buffer.alloc(0);
  }
}

function writeFully(descriptor: number, bytes: Buffer, offset: number): void {
  for (let done = 0; done < bytes.length; )
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
}
