import type { CalendarDay } from "../host/control/calendar-day.js";
import type { ClockControl } from "../host/control/clock-control.js";
import type { Faults } from "../host/control/faults.js";
import type { Postings } from "../host/control/postings.js";
import type { ScenarioControl } from "../host/control/scenario-control.js";
import type { Snapshots } from "../host/control/snapshots.js";
import type { Page, StateControl } from "../host/control/state-control.js";
import type { FunctionDirectory } from "../host/function-directory.js";
import type { ListedMessage } from "../host/mdh/mailbox/mailboxes.js";
import type { DecodedAnswer } from "../host/transmissions/transmissions.js";
import { bufferSource, takeAll } from "../records/bytes/byte-source.js";
import { checkCalls } from "./checked-calls.js";
import { FileReader } from "./file-reader.js";
import { JournalReader } from "./journal-reader.js";
import { readStartOptions, SIGNATURES } from "./library-arguments.js";
import { openServer, type Ports, type ServerOptions } from "./open-server.js";

export interface RunningHost {
  address: string;
  ports: Ports;
  /** Of the HTTP door. */
  url: string;
  token: string | undefined;
  /** The SSH host keys' fingerprints, and their lines for a known_hosts file. */
  hostKeys: { fingerprint: string; publicKey: string }[];
  /** The TLS certificate in PEM, if `tls` is on. */
  certificate: string | undefined;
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
  reset(options?: { now?: string }): Promise<void>;
  /** Sends a whole file, PSW to trailer, as `POST /api/transmissions` does. */
  transmit(
    functionName: string,
    file: Buffer | string,
    options?: { signon?: string },
  ): Promise<DecodedAnswer & { bytes: Buffer }>;
  /** Ends every connection and leaves no handle open. */
  stop(): Promise<void>;
}

/** Starts a host in this process, on free loopback ports unless told otherwise. */
export async function startHost(options: ServerOptions = {}): Promise<RunningHost> {
  const { host, hostKeys, ...server } = await openServer(readStartOptions(options));
  const { functions, clock, state, scenario, faults, snapshots, transmissions } = host;
  return withCheckedArguments({
    ...server,
    hostKeys: hostKeys.map(({ fingerprint, publicKey }) => ({ fingerprint, publicKey })),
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
    reset: (resetOptions) => scenario.reset(resetOptions),
    async transmit(functionName, file, { signon } = {}) {
      const ticket = transmissions.begin("http", functionName, signon);
      const upload = bufferSource(Buffer.from(file));
      transmissions.checkSize(upload.size);
      const { entry, reply } = await transmissions.submit(ticket, upload);
      const bytes = takeAll(reply);
      return { ...transmissions.decode(ticket, { entry, reply: bufferSource(bytes) }), bytes };
    },
  });
}

function withCheckedArguments(host: RunningHost): RunningHost {
  return {
    ...host,
    ...checkCalls("host", host, SIGNATURES.host),
    functions: checkCalls("functions", host.functions, SIGNATURES.functions),
    clock: checkCalls("clock", host.clock, SIGNATURES.clock),
    state: checkCalls("state", host.state, SIGNATURES.state),
    scenario: checkCalls("scenario", host.scenario, SIGNATURES.scenario),
    journal: checkCalls("journal", host.journal, SIGNATURES.journal),
    files: checkCalls("files", host.files, SIGNATURES.files),
    faults: checkCalls("faults", host.faults, SIGNATURES.faults),
    snapshots: checkCalls("snapshots", host.snapshots, SIGNATURES.snapshots),
  };
}
