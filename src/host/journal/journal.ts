import { performance } from "node:perf_hooks";
import { clearTimeout, setTimeout } from "node:timers";
import { type Instant, toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { pauseAt } from "../../input/pace.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import type { StoredBytes } from "../../store/blobs.js";
import { fullId } from "../../store/collections/parts.js";
import type { JournalEntry, JournalError, JournalFilter } from "../../store/journal-entry.js";
import type { EntryBlobs } from "../../store/tables/journal-table.js";
import type { HostCore } from "../core.js";
import { checkFilter } from "./check-filter.js";

export type EntryDraft = Pick<JournalEntry, "door" | "kind" | "outcome" | "summary"> &
  Partial<Omit<JournalEntry, "id" | "at" | "bytes">>;

/** Bytes to keep with an entry: a file that `keepFile` has stored, or one small Buffer. Mask passwords first. */
export type EntryBytes = { [Part in keyof EntryBlobs]?: KeptFile | Buffer };

export interface KeptFile {
  blob: number;
  length: number;
  /** What it takes in the store. */
  stored: number;
}

export interface ErrorPage {
  /** Only the errors of records from this number on. */
  fromRecord?: number;
  offset?: number;
  limit?: number;
}

const DEFAULT_ERROR_PAGE = 1000;
// pauseAt counts records, and a chunk is worth a good many.
const RECORDS_PER_CHUNK = 50;

/** What happened at the doors, and why. */
export class Journal {
  constructor(private readonly core: HostCore) {}

  /** Inside a transaction: adds an entry that stands or falls with the rest of it. */
  write(draft: EntryDraft, at: Instant, { request, reply, errors: allErrors }: EntryBytes = {}): JournalEntry {
    const { store, limits, events, log } = this.core;
    const { door, kind, signon = null, outcome, summary, errors = [] } = draft;
    const bytes: JournalEntry["bytes"] = {};
    if (request) bytes.request = request.length;
    if (reply) bytes.reply = reply.length;
    const entry: JournalEntry = {
      id: store.journal.nextId(),
      at: toEastern(at).iso,
      door,
      kind,
      signon,
      function: draft.function ?? null,
      outcome,
      summary,
      code: draft.code,
      name: draft.name,
      warnings: draft.warnings ?? [],
      errors,
      errorCount: draft.errorCount ?? errors.length,
      effects: draft.effects ?? [],
      details: draft.details ?? {},
      bytes,
    };
    const blobs = { request: blobOf(request), reply: blobOf(reply), errors: blobOf(allErrors) };
    const blobBytes = storedSize(request) + storedSize(reply) + storedSize(allErrors);
    store.journal.add({ entry, blobs, blobBytes, limits });
    this.core.afterCommit(() => {
      const level = kind === "block" ? "debug" : "info";
      log[level]({ id: entry.id, door, signon, function: entry.function, outcome }, summary);
      events.emit("journal", entry);
    });
    return entry;
  }

  /** Inside a transaction: stores a file's chunks, for the entry that is written next. */
  async keepFile(chunks: Iterable<Buffer>): Promise<KeptFile> {
    const { blobs } = this.core.store;
    const kept = { blob: blobs.create(), length: 0, stored: 0 };
    let sequence = 0;
    for (const chunk of chunks) {
      kept.stored += blobs.addChunk(kept.blob, sequence++, chunk);
      kept.length += chunk.length;
      const pause = pauseAt(sequence * RECORDS_PER_CHUNK);
      if (pause) await pause;
    }
    return kept;
  }

  /** Adds an entry about something that changed nothing else. It never fails: a door has no one to tell. */
  async note(draft: EntryDraft, generation: number = this.core.generation): Promise<void> {
    try {
      // What a reset broke off does not belong in the journal that the reset emptied.
      await this.core.transact((now) => (generation === this.core.generation ? this.write(draft, now) : undefined));
    } catch (error) {
      if (!(error instanceof InputError)) this.core.log.error({ err: error }, "could not write to the journal");
    }
  }

  /** Oldest first. With `wait`, an empty answer is held back for up to that many seconds. */
  async list(filter: JournalFilter & { wait?: number } = {}, signal?: AbortSignal): Promise<JournalEntry[]> {
    const { core } = this;
    const wanted = {
      ...filter,
      signon: filter.signon && (fullId(filter.signon.toUpperCase()) ?? filter.signon),
      function: filter.function?.toUpperCase(),
    };
    const deadline = performance.now() + (filter.wait ?? 0) * 1000;
    for (;;) {
      let news: Promise<boolean> | undefined;
      const entries = await core.read(() => {
        const found = core.store.journal.list(wanted).slice(0, filter.limit);
        if (found.length === 0) checkFilter(wanted, core);
        const left = deadline - performance.now();
        if (found.length === 0 && left > 0 && !signal?.aborted) news = this.nextEntry(left, signal);
        return found;
      });
      if (!(await news)) return entries;
    }
  }

  entry(id: number): Promise<JournalEntry> {
    return this.core.read(() => this.find(id).entry);
  }

  /** An entry holds its first errors; this reaches all of them. */
  errors(
    id: number,
    { fromRecord = 0, offset = 0, limit = DEFAULT_ERROR_PAGE }: ErrorPage = {},
  ): Promise<JournalError[]> {
    return this.core.read(() => {
      const { entry, blobs } = this.find(id);
      const page: JournalError[] = [];
      let skipped = 0;
      const all =
        blobs.errors === null ? entry.errors : storedErrors(this.core.store.blobs.chunks(blobs.errors), fromRecord);
      for (const error of all) {
        if (page.length >= limit) break;
        if (error.record >= fromRecord && skipped++ >= offset) page.push(error);
      }
      return page;
    });
  }

  /** The bytes that were received or sent, with passwords masked. */
  bytes(id: number, part: "request" | "reply"): Promise<HeldBytes> {
    return this.core.read(() => {
      const blob = this.find(id).blobs[part];
      if (blob === null) throw new InputError(`Journal entry ${id} has no ${part}.`, "not-found");
      return Spool.of(this.core.store.blobs.chunks(blob));
    });
  }

  private find(id: number): { entry: JournalEntry; blobs: EntryBlobs } {
    const found = this.core.store.journal.find(id);
    if (!found) throw new InputError(`The journal has no entry ${id}.`, "not-found");
    return found;
  }

  /** True when an entry is added; false when the time is up, the caller has gone or the host stops. */
  private nextEntry(milliseconds: number, signal: AbortSignal | undefined): Promise<boolean> {
    const { events } = this.core;
    return new Promise((resolve) => {
      const finish = (added: boolean): void => {
        clearTimeout(timer);
        events.off("journal", onEntry).off("stop", giveUp);
        signal?.removeEventListener("abort", giveUp);
        resolve(added);
      };
      const onEntry = (): void => finish(true);
      const giveUp = (): void => finish(false);
      const timer = setTimeout(giveUp, milliseconds);
      events.on("journal", onEntry).on("stop", giveUp);
      signal?.addEventListener("abort", giveUp);
    });
  }
}

function blobOf(bytes: KeptFile | Buffer | undefined): StoredBytes | null {
  return Buffer.isBuffer(bytes) ? bytes : (bytes?.blob ?? null);
}

function storedSize(bytes: KeptFile | Buffer | undefined): number {
  return Buffer.isBuffer(bytes) ? bytes.length : (bytes?.stored ?? 0);
}

export function* storedErrors(chunks: Iterable<Buffer>, fromRecord: number): Generator<JournalError> {
  const decoder = new TextDecoder();
  let partial = "";
  for (const chunk of chunks) {
    const lines = (partial + decoder.decode(chunk, { stream: true })).split("\n");
    partial = lines.pop() ?? "";
    // Errors are in record order, so a chunk that ends too early need not be parsed.
    const last = lines.at(-1);
    if (last === undefined || (JSON.parse(last) as JournalError).record < fromRecord) continue;
    for (const line of lines) yield JSON.parse(line) as JournalError;
  }
}
