import { setImmediate } from "node:timers/promises";
import type { IsoDate } from "../../calendar/dates.js";
import { type Instant, toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import type { Details } from "../../formats/output-files/details.js";
import type { Label } from "../../formats/output-files/envelope.js";
import { FileImage } from "../../formats/output-files/file-image.js";
import { chooseForm } from "../../formats/output-files/output-form.js";
import type { OutputSample } from "../../formats/samples/output-samples.js";
import { Cycles } from "../../output/cycles.js";
import { Scheduler } from "../../output/scheduler.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import type { SampleName } from "../../scenario/faults/sample-names.js";
import type { Signon } from "../../store/collections/signons.js";
import type { Door } from "../../store/journal-entry.js";
import { DeletedOutputTable } from "../../store/tables/deleted-output-table.js";
import type { Faults } from "../control/faults.js";
import type { HostCore } from "../core.js";
import { CollectedFiles } from "../coverage/collected-files.js";
import type { Journal } from "../journal/journal.js";
import { NameTimes } from "../name-times.js";
import { signonNamed } from "../signons.js";
import { Downloads } from "./downloads.js";
import { FileFinder, type OpenFile, occasionOf, type Visit } from "./file-finder.js";
import type { FileInfo, FileRequest, Listed } from "./file-info.js";
import { Reloads } from "./reloads.js";
import { sampleDetails, sampleFor } from "./served-sample.js";

/** A file as a signon would get it, with what faults do to it. */
interface Prepared extends Listed {
  file: OpenFile;
  signon: Signon;
  image: FileImage;
  sample: OutputSample | undefined;
  isDamaged: boolean;
}

/** The output files, as each signon sees them. */
export class Files {
  readonly reloads: Reloads;
  private readonly cycles: Cycles;
  private readonly finder: FileFinder;
  private readonly downloads: Downloads;
  private readonly times: NameTimes;
  private readonly collected: CollectedFiles;

  constructor(
    private readonly core: HostCore,
    journal: Journal,
    private readonly faults: Faults,
  ) {
    this.times = new NameTimes(core.store.sql);
    this.reloads = new Reloads(core, this.times);
    this.cycles = new Cycles(core);
    this.finder = new FileFinder(core, faults);
    this.downloads = new Downloads(core, journal, faults);
    this.collected = new CollectedFiles(core);
    core.scheduled.push(new Scheduler(core));
  }

  /** What the signon can collect now. */
  async list(door: Door, signon: string): Promise<FileInfo[]> {
    return (await this.listing(door, signon)).map(({ info }) => info);
  }

  async listing(door: Door, signon: string): Promise<Listed[]> {
    const names = await this.core.read((now) => this.finder.namesFor(signonNamed(this.core.store, signon), now));
    const files: Listed[] = [];
    for (const name of names) {
      // A file can read much of the state and have few rows, so it gives no pause of its own.
      await setImmediate();
      try {
        files.push(await this.core.transact((now) => this.prepare({ door, name, signon }, now, "peek")));
      } catch (error) {
        // One file that cannot be written must not hide the others.
        if (!(error instanceof InputError)) this.core.log.error({ err: error }, "an output file is left out of a list");
        else if (error.kind === "unavailable") throw error;
      }
    }
    return files;
  }

  async stat(request: FileRequest): Promise<FileInfo> {
    return (await this.entry(request)).info;
  }

  /**
   * Many clients ask this before they open a file, and stop there if it fails. So a failure counts as their attempt.
   * The file is produced at once, which spares counting its rows first.
   */
  async entry(request: FileRequest): Promise<Listed> {
    const attempt = (faults: Visit["faults"]): Promise<Listed> =>
      this.core.transact((now) => this.prepare(request, now, faults, "produce"));
    try {
      return await attempt("peek");
    } catch {
      return this.downloads.refusing(request, () => attempt("fire"));
    }
  }

  /** Hides the present cycle from the signon's SFTP folder. */
  remove({ door, name, signon: id }: FileRequest): Promise<void> {
    const { store } = this.core;
    return this.core.transact((now) => {
      const signon = signonNamed(store, id);
      if (!signon.deleteOutput)
        throw new InputError("Output files cannot be removed, unless the signon has deleteOutput: true.", "forbidden");
      const file = this.finder.find(name, { door, signon, now, faults: "peek" });
      new DeletedOutputTable(store.sql).add(signon.id, file.name, file.date);
    });
  }

  /** The bytes stay readable until they are released, whatever happens to the window or the host. */
  async open(request: FileRequest): Promise<Listed & { bytes: HeldBytes }> {
    const { info, at, details, image, breakOff } = await this.collect(request);
    const whole = image.open(details);
    const read = (offset: number, length: number): Buffer => {
      if (offset + length > info.size / 2) breakOff();
      return whole.read(offset, Math.min(length, info.size - offset));
    };
    return { info, at, bytes: { size: info.size, read, release: whole.release } };
  }

  /** The details alone, for a caller that decodes them. It must release them. */
  async openDetails(request: FileRequest): Promise<{ info: FileInfo; details: Details }> {
    const { info, details, breakOff } = await this.collect(request);
    breakOff();
    return { info, details };
  }

  /** Inside a transaction: the signon's records of the cycle of `date`, which must have been cut, in ASCII. */
  *recordsOf(functionName: string, date: IsoDate, signon: Signon): Generator<string> {
    const details = this.cycles.details({ definition: this.core.catalog.named(functionName, "output"), date }, signon);
    try {
      for (const { text } of details.records()) yield text;
    } finally {
      details.release();
    }
  }

  private collect(request: FileRequest): Promise<Prepared & { details: Details; breakOff(): void }> {
    const open = async (now: Instant): Promise<Prepared & { details: Details }> => {
      const prepared = await this.prepare(request, now, request.peek ? "peek" : "fire", "produce");
      return { ...prepared, details: this.detailsOf(prepared) };
    };
    if (!request.peek) return this.downloads.run(request, open, (sent) => this.cover(sent));
    return this.core.transact(async (now) => ({ ...(await open(now)), breakOff() {} }));
  }

  private detailsOf({ file, signon, sample }: Prepared): Details {
    return sample ? sampleDetails(file.definition, sample) : this.cycles.details(file, signon);
  }

  /** A client should refuse a damaged file, so it has not met that file's records. */
  private cover(sent: Prepared): void {
    const { file, signon, sample, isDamaged } = sent;
    const key = [file.definition.name, sample?.name ?? file.date, signon.id, signon.actsFor];
    if (!isDamaged) this.collected.add(key, () => this.detailsOf(sent));
  }

  private async prepare(
    request: FileRequest,
    now: Instant,
    faults: Visit["faults"],
    records: "survey" | "produce" = "survey",
  ): Promise<Prepared> {
    const { store, catalog, schedules } = this.core;
    const signon = signonNamed(store, request.signon);
    const visit = { door: request.door, signon, now, faults };
    const file = this.finder.find(request.name, visit);
    const { name, definition, date } = file;
    const form = chooseForm(definition, signon, request);
    const occasion = occasionOf(visit, definition);
    const sampleNamed = (each: SampleName): OutputSample | undefined => sampleFor(definition, each, signon);
    const sampleName = this.faults[faults]("sample", occasion, (each) => sampleNamed(each) !== undefined);
    const sample = sampleName && sampleNamed(sampleName);
    if (!sample) await this.cycles[records](file);
    const count = sample?.records.length ?? this.cycles.count(file, signon);
    const opened = toEastern(file.opensAt);
    const creationDate = schedules.timetable.dataDate(definition.name, date);
    const recordCount = this.faults[faults]("wrongCount", occasion) ?? count;
    const label: Label = {
      definition,
      requested: name,
      signon: signon.id,
      creationDate,
      loadDate: opened.date,
      loadTime: opened.time,
      recordCount,
    };
    const image = new FileImage(catalog, label, form, count);
    const size = Math.max(0, image.size - (this.faults[faults]("cutShort", occasion) ?? 0));
    const times = { opensAt: opened.iso, closesAt: toEastern(file.closesAt).iso };
    const info = {
      name,
      function: definition.name,
      signon: signon.id,
      date,
      creationDate,
      ...times,
      recordCount,
      size,
      ...form,
    };
    const arrivedAt = file.arrivedAt ?? file.opensAt;
    const prepared = { info, file, signon, image, sample, isDamaged: recordCount !== count || size < image.size };
    if (request.door !== "sftp") return { ...prepared, at: arrivedAt };
    const version = JSON.stringify(
      [definition.name, date, recordCount, size, form, signon.actsFor].concat(sampleName ?? []),
    );
    return { ...prepared, at: this.times.ofVersion(signon.id, `/out/${name}`, arrivedAt, version) };
  }
}
