import { addDuration, type Instant, toEastern } from "../../calendar/eastern.js";
import type { Window } from "../../calendar/timetable.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { Cycle } from "../../output/cycles.js";
import { mayUse, type Signon } from "../../store/collections/signons.js";
import type { Door } from "../../store/journal-entry.js";
import { DeletedOutputTable } from "../../store/tables/deleted-output-table.js";
import { ReloadTable } from "../../store/tables/reload-table.js";
import type { Faults, Occasion } from "../control/faults.js";
import type { HostCore } from "../core.js";

/** A file that a signon can collect. */
export interface OpenFile extends Cycle {
  /** The function's name, or SPECx. */
  name: string;
  /** When it first opened, and when its present stretch closes. */
  opensAt: Instant;
  closesAt: Instant;
  /** When it came, if a fault made it late. */
  arrivedAt?: Instant;
}

/** Who is asking for files, and when. */
export interface Visit {
  door: Door;
  signon: Signon;
  now: Instant;
  /** A listing shows what faults would do, without using them up. */
  faults: "peek" | "fire";
}

export const RELOAD_NAME = /^SPEC\d$/;

export function occasionOf({ door, signon }: Visit, { name }: FunctionDefinition): Occasion {
  return { door, function: name, signon: signon.id };
}

export function checkMayUse(signon: Signon, name: string): void {
  if (!mayUse(signon, name)) throw new InputError(`Signon ${signon.id} may not use ${name}.`, "forbidden");
}

/** Finds the cycle that a name stands for at an instant. Use it inside `read` or `transact`. */
export class FileFinder {
  private readonly reloads: ReloadTable;
  private readonly deleted: DeletedOutputTable;

  constructor(
    private readonly core: HostCore,
    private readonly faults: Faults,
  ) {
    this.reloads = new ReloadTable(core.store.sql);
    this.deleted = new DeletedOutputTable(core.store.sql);
  }

  /** Every name that the signon could ask for, open or not. */
  namesFor(signon: Signon, now: Instant): string[] {
    const files = this.core.catalog.inDirection("output").filter(({ name }) => mayUse(signon, name));
    return [...files, ...this.reloads.openAt(signon.id, now)].map(({ name }) => name).sort();
  }

  /** Throws an `InputError` that says why, if the file cannot be collected. */
  find(name: string, visit: Visit): OpenFile {
    const file = RELOAD_NAME.test(name.toUpperCase())
      ? this.reloaded(name.toUpperCase(), visit)
      : this.scheduled(name, visit);
    if (visit.door === "sftp" && this.deleted.has(visit.signon.id, file.name, file.date)) {
      const deleted = `${file.name} of ${file.date} has been deleted. To get it again, ask for a reload at /api/reloads.`;
      throw new InputError(deleted, "not-found");
    }
    if (!this.faults[visit.faults]("missing", occasionOf(visit, file.definition))) return file;
    throw new InputError(`${file.name} of ${file.date} is missing, because of a fault.`, "not-found");
  }

  private reloaded(name: string, { signon, now }: Visit): OpenFile {
    const reload = this.reloads.openAt(signon.id, now).find((candidate) => candidate.name === name);
    if (!reload)
      throw new InputError(
        `No file is reloaded as ${name} for ${signon.id}. Ask for one at /api/reloads.`,
        "not-found",
      );
    checkMayUse(signon, reload.function);
    return { ...reload, definition: this.core.catalog.named(reload.function, "output") };
  }

  private scheduled(written: string, visit: Visit): OpenFile {
    const definition = this.core.catalog.named(written, "output");
    const { name } = definition;
    checkMayUse(visit.signon, name);
    const { timetable } = this.core.schedules;
    const stretch = timetable.currentOrNext(name, visit.now);
    if (stretch.opensAt > visit.now) throw closed(`${name} is closed`, stretch.opensAt);
    const asFile = ({ date, closesAt }: Window): OpenFile => ({
      name,
      definition,
      date,
      closesAt,
      opensAt: timetable.windowOf(name, date).opensAt,
    });
    const file = asFile(stretch);
    const isLate = (by: string): boolean => visit.now < addDuration(file.opensAt, by);
    const late = this.faults[visit.faults]("late", occasionOf(visit, definition), isLate);
    if (late === undefined) {
      const wasLate = this.faults.peek("late", occasionOf(visit, definition));
      return wasLate === undefined ? file : { ...file, arrivedAt: addDuration(file.opensAt, wasLate) };
    }
    // A file that is late has not replaced the one before it.
    const older = timetable.windowOf(name, timetable.neighbour(name, file.date, -1));
    if (visit.now < older.closesAt || timetable.specs.get(name)?.closes === "replaced") {
      return asFile({ ...older, closesAt: Math.max(older.closesAt, addDuration(file.opensAt, late)) });
    }
    throw closed(`${name} is late, because of a fault`, addDuration(file.opensAt, late));
  }
}

function closed(reason: string, nextOpening: Instant): InputError {
  const opensAt = toEastern(nextOpening).iso;
  return new InputError(`${reason}. It next opens at ${opensAt}.`, "conflict", { opensAt });
}
