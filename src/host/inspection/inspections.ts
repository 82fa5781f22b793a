import { randomUUID } from "node:crypto";
import { InputError } from "../../config/input-error.js";
import { isMaskedWhole } from "../../formats/transmissions/mask-passwords.js";
import { readIcmFile } from "../../formats/transmissions/read-icm-file.js";
import { checkFile } from "../../input/check-file.js";
import { type ByteSource, chunksOf } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import { uploadWrapping } from "../../records/splitting/wrappings.js";
import type { JournalEntry, JournalError } from "../../store/journal-entry.js";
import type { HostCore } from "../core.js";
import { type Journal, storedErrors } from "../journal/journal.js";
import { ErrorQueue, replyAnnotator, requestAnnotator } from "./error-queue.js";
import { IndexedFile } from "./indexed-file.js";
import { inspectable } from "./inspectable.js";
import { readBlock } from "./read-block.js";
import { readAnyFile, readingOf, readPlainly } from "./read-file.js";
import type { FileFacts, PageRequest, RecordPage } from "./record-page.js";

export interface Inspection extends FileFacts {
  id: string;
  total: number;
  /** The file was CSV or JSON, and these are the records that it makes. */
  fromRows: boolean;
  firstReject?: number;
  /** Of a transmission: how the edits that need no state came out. */
  summary?: string;
}

type Part = "request" | "reply";

const MOST_KEPT = 16;
const ERRORS_PER_BATCH = 20_000;

/** Files divided into records and fields, a page at a time. The last few that were used are kept, until a reset. */
export class Inspections {
  private readonly kept = new Map<string, Promise<IndexedFile>>();

  constructor(
    private readonly core: HostCore,
    private readonly journal: Journal,
  ) {
    const forgetAll = (): void => [...this.kept.keys()].forEach(this.forget, this);
    core.events.on("reset", forgetAll).on("stop", forgetAll);
  }

  async ofEntry(id: number, part: Part, page: PageRequest): Promise<RecordPage> {
    const entry = await this.journal.entry(id);
    const key = `${this.core.generation} ${id} ${part}`;
    return (await this.keep(key, this.kept.get(key) ?? this.indexEntry(entry, part))).page(page);
  }

  async ofFile(id: string, page: PageRequest): Promise<RecordPage> {
    const file = this.kept.get(`file ${id}`);
    if (!file) throw new InputError("The host no longer holds that file. Inspect it again.", "not-found");
    return (await this.keep(`file ${id}`, file)).page(page);
  }

  /** Reads a file of any kind, and changes nothing. */
  async add(upload: ByteSource, functionName?: string): Promise<Inspection> {
    const { catalog, clock, strict } = this.core;
    const { source, warnings, fromRows } = inspectable(upload, catalog, functionName);
    const overflow = new Spool();
    try {
      const reading = readAnyFile(source, catalog, functionName);
      const definition = reading.sentTo;
      const verdict =
        definition && (await checkFile(source, { definition, catalog, now: clock.now(), strict, overflow }));
      reading.facts.warnings.push(...warnings, ...(verdict?.warnings ?? []));
      const errors = overflow.size > 0 ? singly(storedErrors(chunksOf(overflow), 0)) : [verdict?.errors ?? []].values();
      const file = await IndexedFile.of(reading, verdict && requestAnnotator(new ErrorQueue(errors)));
      const id = randomUUID();
      void this.keep(`file ${id}`, Promise.resolve(file));
      return {
        id,
        ...file.facts,
        total: file.total,
        fromRows,
        firstReject: file.firstReject,
        summary: verdict?.summary,
      };
    } finally {
      source.release();
      overflow.release();
    }
  }

  private async indexEntry(entry: JournalEntry, part: Part): Promise<IndexedFile> {
    const { catalog } = this.core;
    const source = await this.journal.bytes(entry.id, part);
    try {
      const errors = new ErrorQueue(this.errorsOf(entry));
      if (entry.kind === "block") {
        return await IndexedFile.of(readBlock(source, entry, catalog), requestAnnotator(errors, { before: 1 }));
      }
      const refused = entry.outcome === "refused";
      if (refused && part === "request" && (isMaskedWhole(source) || uploadWrapping(source))) {
        const reading = readPlainly(source, entry.summary);
        return await IndexedFile.of(reading, requestAnnotator(errors, { firstReturned: 1 }));
      }
      // The journal's bytes are masked already. A refused file is shown with whatever bytes it was refused for.
      const options = {
        showPassword: true,
        keepBytes: refused,
        ebcdic: entry.details.encoding === "cp1047" ? "cp1047" : "cp037",
      } as const;
      const kind = part === "reply" ? part : "transmission";
      const file = readIcmFile(source, kind, catalog.named(entry.function ?? ""), catalog, options);
      // A CF2ERR is the reply's only record, and rejects follow a CCFSUM.
      const annotator =
        part === "reply" ? replyAnnotator(errors) : requestAnnotator(errors, { firstReturned: refused ? 1 : 2 });
      return await IndexedFile.of(readingOf(file, catalog), annotator);
    } finally {
      source.release();
    }
  }

  private async *errorsOf({ id, errors, errorCount }: JournalEntry): AsyncGenerator<JournalError[]> {
    yield errors;
    for (let batch = errors, given = errors.length; given < errorCount && batch.length > 0; given += batch.length) {
      const fromRecord = batch.at(-1)?.record;
      const offset = batch.filter(({ record }) => record === fromRecord).length;
      batch = await this.journal.errors(id, { fromRecord, offset, limit: ERRORS_PER_BATCH });
      yield batch;
    }
  }

  /** Puts the file last in line to be forgotten. */
  private keep(key: string, file: Promise<IndexedFile>): Promise<IndexedFile> {
    this.kept.delete(key);
    this.kept.set(key, file);
    file.catch(() => this.kept.delete(key));
    for (const oldest of [...this.kept.keys()].slice(0, -MOST_KEPT)) this.forget(oldest);
    return file;
  }

  private forget(key: string): void {
    // Those who asked earlier have their turn first, and a page is made in one turn.
    this.kept.get(key)?.then(
      (file) => file.release(),
      () => {},
    );
    this.kept.delete(key);
  }
}

function* singly(errors: Iterable<JournalError>): Generator<JournalError[]> {
  for (const error of errors) yield [error];
}
