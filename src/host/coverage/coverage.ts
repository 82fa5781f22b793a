import { setImmediate } from "node:timers/promises";
import type { Catalog } from "../../catalog/catalog.js";
import type { Details } from "../../formats/output-files/details.js";
import { type CoverageReport, coverageReport } from "./coverage-report.js";
import { FunctionCoverage } from "./function-coverage.js";

interface UnreadFile {
  details: Details;
  /** How many of its records have been read. */
  done: number;
}

// Each holds up to a megabyte of memory, or else a temporary file.
const MOST_UNREAD_FILES = 16;
const RECORDS_PER_STEP = 5000;

/** What clients have met. It is no part of a host's state, so it outlasts resets, and several hosts can share one. */
export class Coverage {
  /** Goes up whenever it is cleared. */
  generation = 0;
  private readonly functions = new Map<string, FunctionCoverage>();
  private readonly parts = new Set<Coverage>();
  /** To read a file's records would slow its download, so that waits until someone asks. */
  private unread: UnreadFile[] = [];

  /** A part reports what it has met itself. Its `whole` reports that too, even after the part is cleared or ended. */
  constructor(private readonly whole?: Coverage) {
    whole?.parts.add(this);
  }

  /** Do not keep the result: it is dropped when the coverage is cleared. */
  of(functionName: string): FunctionCoverage {
    let found = this.functions.get(functionName);
    if (!found) {
      found = new FunctionCoverage();
      this.functions.set(functionName, found);
    }
    return found;
  }

  /** Takes over `details`, and releases them. */
  addFile(details: Details): void {
    this.keep([{ details, done: 0 }]);
  }

  /** Of one function, or of all that the catalog has. */
  async report(catalog: Catalog, functionName?: string): Promise<CoverageReport> {
    const definitions = functionName === undefined ? catalog.functions : [catalog.named(functionName)];
    while ([...this.withParts()].some((each) => each.readOn())) await setImmediate();
    return coverageReport(catalog, definitions, (name) => {
      const sum = new FunctionCoverage();
      for (const each of this.withParts()) sum.addAll(each.of(name));
      return sum;
    });
  }

  /** Clears its parts too. */
  clear(): void {
    for (const each of this.withParts()) {
      for (const [name, met] of each.functions) this.whole?.of(name).addAll(met);
      if (this.whole) this.whole.keep(each.unread);
      else for (const { details } of each.unread) details.release();
      each.functions.clear();
      each.unread = [];
      each.generation++;
    }
  }

  /** Frees all that it holds. Whoever made it calls this, once its hosts have stopped. */
  end(): void {
    this.clear();
    this.whole?.parts.delete(this);
  }

  private *withParts(): Generator<Coverage> {
    yield this;
    for (const part of this.parts) yield* part.withParts();
  }

  private keep(files: UnreadFile[]): void {
    this.unread.push(...files);
    while (this.unread.length > MOST_UNREAD_FILES) this.readOn();
  }

  /** Reads some more of the oldest file. False if there was none. */
  private readOn(): boolean {
    const [file] = this.unread;
    if (!file) return false;
    const { details } = file;
    const met = this.of(details.definition.name);
    for (const { text, layout } of details.records(file.done, RECORDS_PER_STEP)) met.addRecord(text, layout, "ascii");
    file.done += RECORDS_PER_STEP;
    if (file.done >= details.count) this.unread.shift()?.details.release();
    return true;
  }
}
