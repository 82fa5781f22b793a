import { addDays, type IsoDate } from "../../calendar/dates.js";
import type { Instant } from "../../calendar/eastern.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { postponeInvented } from "../../ledger/invent/postpone.js";
import { checkOpen } from "../../ledger/kinds/checks.js";
import { KIND_NAMES } from "../../ledger/kinds/index.js";
import { oldestKept } from "../../ledger/retention.js";
import { type Scene, sceneAt } from "../../ledger/scene.js";
import { rowsOf, timelineOf } from "../../ledger/timeline.js";
import { scenarioRowsOn } from "../../output/scenario-rows.js";
import { checkRecords } from "../../scenario/read-records.js";
import type { Scenario } from "../../scenario/scenario.js";
import { COLLECTIONS } from "../../store/collections/index.js";
import { keyOf } from "../../store/row-key.js";
import { SCENARIO_OPTIONS } from "../../store/scenario-options.js";
import type { Setting } from "../../store/settings.js";
import { CycleTable } from "../../store/tables/cycle-table.js";
import type { HostCore } from "../core.js";
import { differing, type Fingerprints, fingerprintsOf } from "./fingerprints.js";
import type { DefinitionFolders } from "./idle-definitions.js";

const FINGERPRINTS: Setting<Fingerprints> = { name: "definitions" };

/** The file whose records are copied into mailboxes. */
const QUEUED_FILE = "RAPPFR";
/** A row that names no cycle joins the next one, which no holiday puts further off than this. */
const MOST_DAYS_TO_A_CUT = 14;

/** Keeps a data folder in step with the user's function and schedule files. Use it inside a transaction. */
export class DefinitionChanges {
  /** A host in memory has no later start to compare with. */
  private readonly present: Fingerprints | undefined;

  constructor(
    private readonly core: HostCore,
    folders: DefinitionFolders,
  ) {
    this.present = core.store.folder === undefined ? undefined : fingerprintsOf(folders);
  }

  /** Notes that what is stored was made with the present files. */
  stamp(): void {
    if (this.present) this.core.store.settings.set(FINGERPRINTS, this.present);
  }

  /** Rebuilds what a change has outdated, and gives the warnings that say so. Throws if that would lose something. */
  reconcile(loaded: Scenario, settledAt: Instant): string[] {
    const { present, core } = this;
    // An earlier release noted nothing, so its folder is taken to go with the files that it is first opened with.
    const before = core.store.settings.get(FINGERPRINTS) ?? present;
    this.stamp();
    if (!before || !present) return [];
    const functions = differing(before.functions, present.functions);
    const windows = differing(before.windows, present.windows);
    const holidays = differing(before.holidays, present.holidays);
    const changes = [
      ...functions.map((name) => `the function ${name}`),
      ...windows.map((name) => `the window of ${name}`),
      ...holidays.map((name) => `the holiday ${name}`),
    ].join(", ");
    if (!changes) return [];

    const scene = sceneAt(core, settledAt);
    const outputs = core.catalog.inDirection("output").map(({ name }) => name);
    const outdated = new Set([...functions, ...windows, ...(holidays.length > 0 ? outputs : [])]);
    const stored = SourceDocument.fromValue(`${core.store.folder}`, undefined);
    this.checkScenarioRows(
      loaded,
      outputs.filter((name) => outdated.has(name)),
      scene,
      stored,
    );
    if (functions.includes(QUEUED_FILE)) checkMailboxes(scene, stored);
    const vacated = holidays.length > 0 ? postponeInvented(scene) : [];
    if (holidays.length > 0) renewAgenda(scene, stored);
    stored.throwProblems(
      `Start with the former files or a new data folder. After the change to ${changes}, the stored state`,
    );

    const inputs = functions.filter((name) => core.catalog.find(name)?.direction === "input");
    return [
      `Changed since ${core.store.folder} was last used: ${changes}. The output files concerned are made again.`,
      ...vacated.map(
        (date) => `DTC is now closed on ${date}, so invented events from then on are a business day later.`,
      ),
      ...inputs.map(
        (name) => `The journal keeps earlier ${name} files as they were sent, but reads them by the new layout.`,
      ),
      ...this.forgetCycles(outdated, outputs),
      ...Object.keys(loaded.records)
        .filter((name) => !outputs.includes(name))
        .map((name) => `The stored scenario has records for ${name}, which is gone, so a reset will be refused.`),
    ];
  }

  /** The scenario's `records` must still fit their layouts, and their cycles must still be cut. */
  private checkScenarioRows(loaded: Scenario, names: string[], scene: Scene, stored: SourceDocument): void {
    const { store, catalog, schedules } = this.core;
    const records = Object.entries(loaded.records).filter(([name]) => names.includes(name));
    const owners = new Set([...loaded.participants, ...loaded.signons].map(({ id }) => id));
    checkRecords(stored, Object.fromEntries(records), catalog, owners);
    for (const [name] of records) {
      const named = (store.settings.get(SCENARIO_OPTIONS)?.records[name] ?? []).flatMap(({ on }) =>
        on ? `${on}` : [],
      );
      for (const date of new Set([...keptDaysUpTo(addDays(scene.today, MOST_DAYS_TO_A_CUT), scene), ...named])) {
        if (scenarioRowsOn(store, name, date).length === 0 || schedules.timetable.runsOn(name, date)) continue;
        stored.report(["records", name], `has rows for ${date}, when no ${name} is cut now`);
      }
    }
  }

  /** A cycle is produced again when it is next read. A reload of one that no longer exists ends. */
  private forgetCycles(names: Set<string>, outputs: string[]): string[] {
    const { store, schedules } = this.core;
    const cycles = new CycleTable(store.sql);
    for (const name of names) cycles.forget(name);
    const gone = cycles
      .reloaded()
      .filter((key) => !outputs.includes(key.function) || !schedules.timetable.runsOn(key.function, key.date));
    for (const key of gone) cycles.endReloads(key);
    return gone.map((key) => `The reload of ${key.function} of ${key.date} has ended, as there is no such file now.`);
  }
}

function* keptDaysUpTo(last: IsoDate, { schedules, today }: Scene): Generator<IsoDate> {
  for (let date = oldestKept(schedules.calendar, today); date <= last; date = addDays(date, 1)) yield date;
}

/** Clients go by the messages' numbers, so a mailbox cannot be filled again. */
function checkMailboxes(scene: Scene, stored: SourceDocument): void {
  const { mailbox } = scene.store;
  for (const date of keptDaysUpTo(scene.today, scene)) {
    for (const signon of mailbox.signonsWithMessages(date)) {
      if (!mailbox.read(signon, date, 1, Number.MAX_SAFE_INTEGER, false).some(({ kind }) => kind === "record"))
        continue;
      stored.report(["mailbox", signon], `holds ${QUEUED_FILE} records of ${date} in the former layout`);
    }
  }
}

/** Puts each step that is still to come at the time that it has now. Its former entry is passed over. */
function renewAgenda(scene: Scene, stored: SourceDocument): void {
  const { store, now } = scene;
  for (const collection of KIND_NAMES) {
    for (const row of [...rowsOf(store, collection).rows()]) {
      const key = keyOf(row, COLLECTIONS[collection].key);
      for (const { step, date, at, rank } of timelineOf(collection, row, scene)) {
        const isOver = step.chore ? at <= now : row.dropped || row.done?.includes(step.name);
        if (isOver) continue;
        store.agenda.add({ at, rank, collection, key, step: step.name });
        if (step.chore) continue;
        for (const [name, message] of checkOpen(step.name, date, scene))
          stored.report([collection, key, name], message);
      }
    }
  }
}
