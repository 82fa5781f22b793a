import { InputError, messageOf } from "../../../config/input-error.js";
import type { Ticket, Transmissions } from "../../../host/transmissions/transmissions.js";
import { Spool } from "../../../records/bytes/spool.js";

// Clients keep a few dozen writes in flight, so there are never many gaps at once.
const MOST_GAPS = 10_000;

/** An upload in progress. Its writes may come in any order. */
export class IncomingFile {
  readonly bytes = new Spool();
  private failure: unknown;
  /** The ranges written so far, in order, with none touching the next. */
  private written: [from: number, to: number][] = [];

  constructor(
    readonly ticket: Ticket,
    private readonly transmissions: Transmissions,
    /** Every write goes at the end, whatever offset it names. */
    private readonly appends: boolean,
  ) {}

  write(offset: number, data: Buffer): void {
    if (this.failure) throw this.failure;
    if (data.length === 0) return;
    const from = this.appends ? this.bytes.size : offset;
    try {
      this.transmissions.checkSize(from + data.length);
      this.cover(from, from + data.length);
      this.bytes.write(from, data);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  /** Cuts the file short, or makes room that must be written before the file is whole. */
  resize(size: number): void {
    if (this.failure) throw this.failure;
    this.transmissions.checkSize(size);
    if (size > this.bytes.size) this.bytes.write(size - 1, Buffer.alloc(1));
    this.bytes.size = size;
    this.written = this.written.filter(([from]) => from < size).map(([from, to]) => [from, Math.min(to, size)]);
  }

  fail(error: unknown): void {
    this.failure ??= error;
    this.bytes.release();
  }

  /** Throws, and journals why, unless every byte of the file has arrived. */
  async checkWhole(): Promise<void> {
    const [from = 0, to = 0] = this.written[0] ?? [];
    if (from > 0 || to < this.bytes.size) {
      this.failure ??= new InputError(
        `The upload has a gap at byte offset ${from > 0 ? 0 : to}. One that broke off cannot be resumed.`,
      );
    }
    if (!this.failure) return;
    await this.abort(messageOf(this.failure));
    throw this.failure;
  }

  async submit(ticket: Ticket, onTaken: () => void): Promise<void> {
    try {
      (await this.transmissions.submit(ticket, this.bytes, onTaken)).reply.release();
    } finally {
      this.bytes.release();
    }
  }

  abort(cause: string): Promise<void> {
    this.bytes.release();
    return this.transmissions.abort(this.ticket, cause);
  }

  private cover(from: number, to: number): void {
    const touching = this.written.filter(([start, end]) => start <= to && end >= from);
    const merged: [number, number] = [
      Math.min(from, touching[0]?.[0] ?? from),
      Math.max(to, touching.at(-1)?.[1] ?? to),
    ];
    const before = this.written.filter(([, end]) => end < from);
    this.written = [...before, merged, ...this.written.slice(before.length + touching.length)];
    if (this.written.length > MOST_GAPS)
      throw new InputError(`The upload has more than ${MOST_GAPS} gaps.`, "too-large");
  }
}
