import type { CalendarDay } from "../host/control/calendar-day.js";
import type { ClockControl } from "../host/control/clock-control.js";
import type { Faults } from "../host/control/faults.js";
import type { Postings } from "../host/control/postings.js";
import type { ScenarioControl } from "../host/control/scenario-control.js";
import type { Snapshots } from "../host/control/snapshots.js";
import type { Page, StateControl } from "../host/control/state-control.js";
import type { FunctionDirectory } from "../host/function-directory.js";
import type { Host } from "../host/host.js";
import type { ListedMessage } from "../host/mdh/mailbox/mailboxes.js";
import type { DecodedAnswer } from "../host/transmissions/transmissions.js";
import { bufferSource, takeAll } from "../records/bytes/byte-source.js";
import { FileReader } from "./file-reader.js";
import { JournalReader } from "./journal-reader.js";

/** What the library lets a test do with a host or a sandbox. */
export interface HostControls {
  functions: FunctionDirectory;
  clock: ClockControl;
  state: StateControl;
  postings: Pick<Postings, "list">;
  scenario: Pick<ScenarioControl, "export" | "replace">;
  journal: JournalReader;
  files: FileReader;
  faults: Pick<Faults, "list" | "add" | "remove" | "clear">;
  snapshots: Snapshots;
  /** One day's holiday, cutoffs and windows; today's if no date is given. */
  calendar(date?: string): CalendarDay;
  /** The messages that MDLS delivers to a signon, without marking any. */
  mailbox(signon: string, page?: Page): Promise<ListedMessage[]>;
  /** What the options and the scenario ask for that has no effect. */
  warnings(): string[];
  reset(options?: { now?: string }): Promise<void>;
  /** Sends a whole file, PSW to trailer, as `POST /api/transmissions` does. */
  transmit(
    functionName: string,
    file: Buffer | string,
    options?: { signon?: string },
  ): Promise<DecodedAnswer & { bytes: Buffer }>;
}

export function controlsOf(host: Host): HostControls {
  const { functions, clock, state, scenario, faults, snapshots, transmissions } = host;
  return {
    functions,
    clock,
    state,
    postings: host.postings,
    scenario,
    faults,
    snapshots,
    files: new FileReader(host.files),
    journal: new JournalReader(host.journal),
    calendar: (date) => host.calendar(date),
    mailbox: (signon, { offset = 0, limit = Number.MAX_SAFE_INTEGER } = {}) =>
      host.mdh.mailboxes.list(signon, { offset, limit }),
    warnings: () => host.warnings.list(),
    reset: (resetOptions) => scenario.reset(resetOptions),
    async transmit(functionName, file, { signon } = {}) {
      const ticket = transmissions.begin("http", functionName, signon);
      const upload = bufferSource(Buffer.from(file));
      transmissions.checkSize(upload.size);
      const { entry, reply } = await transmissions.submit(ticket, upload);
      const bytes = takeAll(reply);
      return { ...transmissions.decode(ticket, { entry, reply: bufferSource(bytes) }), bytes };
    },
  };
}
