import type { Instant } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import type { Details } from "../../formats/output-files/details.js";
import { fullId } from "../../store/collections/parts.js";
import { ReloadTable } from "../../store/tables/reload-table.js";
import { DroppedConnection, type Faults, type Occasion } from "../control/faults.js";
import type { HostCore } from "../core.js";
import type { Journal } from "../journal/journal.js";
import type { FileInfo, FileRequest } from "./file-info.js";

interface Opened {
  info: FileInfo;
  details: Details;
}

/** What goes with every download: its journal entry, and the faults that delay or drop it. */
export class Downloads {
  constructor(
    private readonly core: HostCore,
    private readonly journal: Journal,
    private readonly faults: Faults,
  ) {}

  /**
   * `breakOff` throws if a fault is to drop the connection in the middle of the file. If none is, `onSent` is called
   * inside the transaction.
   */
  async run<File extends Opened>(
    request: FileRequest,
    open: (now: Instant) => Promise<File>,
    onSent: (file: File) => void,
  ): Promise<File & { breakOff(): void }> {
    const { core, faults } = this;
    const occasion = faults.any ? await this.occasionOf(request) : undefined;
    if (occasion) await faults.delay(occasion);
    let file: File | undefined;
    try {
      return await this.refusing(request, () =>
        core.transact(async (now) => {
          if (occasion && faults.fire("drop", occasion, (when) => when === "before-commit")) {
            throw new DroppedConnection("before the file was sent");
          }
          file = await open(now);
          const drops = occasion !== undefined && faults.fire("drop", occasion) !== undefined;
          this.record(request, file, drops, now);
          if (!drops) onSent(file);
          const { details } = file;
          const breakOff = (): void => {
            if (!drops) return;
            details.release();
            throw new DroppedConnection("in the middle of the file");
          };
          return { ...file, breakOff };
        }),
      );
    } catch (error) {
      file?.details.release();
      throw error;
    }
  }

  /** Journals the attempt if it fails. */
  async refusing<Result>(request: FileRequest, attempt: () => Promise<Result>): Promise<Result> {
    const { generation } = this.core;
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof InputError) {
        const draft = { ...(await this.occasionOf(request)), summary: error.message };
        await this.journal.note({ ...draft, kind: "download", outcome: "refused" }, generation);
      }
      throw error;
    }
  }

  /** A reload goes by the name of the function that it holds. */
  private occasionOf({ door, name, signon }: FileRequest): Promise<Occasion> {
    const { store, catalog } = this.core;
    const [id, wanted] = [fullId(signon.toUpperCase()), name.toUpperCase()];
    return this.core.read((now) => {
      const reload = new ReloadTable(store.sql).openAt(id ?? "", now).find((candidate) => candidate.name === wanted);
      return { door, signon: id, function: reload?.function ?? catalog.find(wanted)?.name };
    });
  }

  private record({ door }: FileRequest, { info, details: { count } }: Opened, dropped: boolean, now: Instant): void {
    const { name, signon, date, size, envelope, encoding, framing, tape } = info;
    const what = `${info.function} of ${date}${name === info.function ? "" : ` as ${name}`}`;
    const summary = dropped
      ? `A fault broke off ${what}.`
      : `Sent ${what}, with ${count} ${count === 1 ? "record" : "records"}.`;
    const details = {
      requested: name,
      date,
      records: count,
      size,
      envelope,
      encoding,
      ...(tape ? { tape } : { framing }),
    };
    const draft = { door, signon, function: info.function, name, summary, details };
    this.journal.write({ ...draft, kind: "download", outcome: dropped ? "aborted" : "sent" }, now);
  }
}
