import { type EasternTime, type Instant, toEastern } from "../../calendar/eastern.js";
import { MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { Encoding } from "../../records/code-page.js";
import { mayUse, type Signon } from "../../store/collections/signons.js";
import type { Faults } from "../control/faults.js";
import type { HostCore } from "../core.js";
import { MdhInput } from "./input.js";
import { Rejection } from "./rejection.js";

/** When a block was received, and in which encoding. */
export interface Receipt extends Omit<EasternTime, "iso"> {
  now: Instant;
  encoding: Encoding;
}

/** The functions that an 03 can open. Those methods that read state run inside the transaction of one block. */
export class MdhFunctions {
  constructor(
    private readonly core: HostCore,
    private readonly faults: Faults,
  ) {}

  /** Whether this is the name of a function at any door. */
  knows(name: string): boolean {
    const { catalog } = this.core;
    return name === MAILBOX_FUNCTION || (catalog.findByMdhName(name) ?? catalog.find(name)) !== undefined;
  }

  openFunction(name: string, signon: Signon, receipt: Receipt): MdhInput | "mailbox" | Rejection {
    const { catalog } = this.core;
    const definition = catalog.findByMdhName(name);
    if (!definition && name !== MAILBOX_FUNCTION) {
      const other = catalog.find(name);
      return other ? new Rejection("G", other.mdhName && `ask for ${other.mdhName}`) : new Rejection("C");
    }
    if (!mayUse(signon, name)) return new Rejection("D", `${name} is not among the signon's functions`);
    if (!definition) return "mailbox";
    const closed = this.checkWindow(definition, receipt);
    if (closed) return closed;
    const window = this.core.schedules.timetable.windowOf(definition.name, receipt.date);
    return new MdhInput(name, definition, window, this.core, this.faults);
  }

  /** Time only moves forward, so there is nothing to work out until the window of the 03 ends. */
  recheckWindow({ definition, window }: MdhInput, receipt: Receipt): Rejection | undefined {
    const isStillOpen = receipt.date === window.date && receipt.now < window.closesAt;
    return isStillOpen ? undefined : this.checkWindow(definition, receipt);
  }

  private checkWindow({ name }: FunctionDefinition, { now, date, time }: Receipt): Rejection | undefined {
    const { timetable } = this.core.schedules;
    const status = timetable.inputStatus(name, now, date);
    if (status === "open") return undefined;
    const opening = toEastern(timetable.currentOrNext(name, now).opensAt);
    // Terse, as the block has 80 characters for its text.
    const next = `next opens ${opening.date} ${opening.time}`;
    if (status === "closed-day") return new Rejection("B", `closed all day; ${next}`);
    if (status === "not-yet-open") return new Rejection("B", `arrived ${time}, too early; ${next}`);
    return new Rejection("B", `arrived ${time}, cutoff ${timetable.cutoffTime(name, date)}; ${next}`);
  }

  edit(input: MdhInput, records: readonly string[], signon: Signon, receipt: Receipt): ReturnType<MdhInput["edit"]> {
    const { catalog, schedules, store } = this.core;
    const { encoding, date: today, time, now } = receipt;
    return input.edit(records, { catalog, schedules, store, signon, origin: "mdh", encoding, today, time, now });
  }
}
