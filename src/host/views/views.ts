import type { IsoDate } from "../../calendar/dates.js";
import { checkFile, type Verdict } from "../../input/check-file.js";
import { sceneAt } from "../../ledger/scene.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { HostCore } from "../core.js";
import { type CycleRecords, type CycleRequest, recordsOf } from "./cycle-records.js";
import { type EventForm, eventForms } from "./event-forms.js";
import { type FaultCodes, faultCodes } from "./fault-codes.js";
import type { Outlook } from "./kept-cycles.js";
import { type Statement, type StatementRequest, statementOf } from "./statement.js";
import { type Page, type Story, storyOf } from "./story.js";

/** Ways for a person to look at the host. None is journalled, uses up a fault or changes the state. */
export class Views {
  private readonly core: HostCore;

  constructor({ core }: { core: HostCore }) {
    this.core = core;
  }

  story(cusip: string, page: Page): Promise<Story> {
    return this.look((outlook) => storyOf(outlook, cusip, page));
  }

  statement(participant: string, request: StatementRequest): Promise<Statement> {
    return this.look((outlook) => statementOf(outlook, participant, request));
  }

  cycle(name: string, date: IsoDate, request: CycleRequest): Promise<CycleRecords> {
    return this.look((outlook) => recordsOf(outlook, name, date, request));
  }

  eventForms(): EventForm[] {
    return eventForms(this.core.catalog);
  }

  faultCodes(): FaultCodes {
    return faultCodes(this.core.catalog);
  }

  /** What the host would answer to a transmission now. It is applied, and then undone. */
  trial(functionName: string, source: ByteSource): Promise<Verdict> {
    const definition = this.core.catalog.named(functionName, "input");
    return this.look(async ({ store, schedules, catalog, now }) => {
      const undo = store.savepoint();
      const host = { store, schedules };
      const verdict = await checkFile(source, { definition, catalog, now, strict: this.core.strict, host });
      undo();
      return verdict;
    });
  }

  /** In a transaction, because the first look at the invented past draws it. */
  private look<Result>(work: (outlook: Outlook) => Promise<Result>): Promise<Result> {
    const { core } = this;
    return core.transact((now) => work({ ...sceneAt(core, now), catalog: core.catalog }));
  }
}
