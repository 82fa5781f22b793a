import { loadCatalogAndWarn } from "../../catalog/load-catalog.js";
import type { Folders } from "../../config/folders.js";
import { InputError } from "../../config/input-error.js";
import { sourceOf } from "../../formats/rows/source-of.js";
import { type ErrorPair, readErrorArea } from "../../formats/transmissions/error-area.js";
import type { SendRow } from "../ccf/ccf-client.js";
import type { MdhHost } from "./line.js";
import { dataRequest, type MailboxMessage, type MailboxOptions, readMailbox } from "./read-mailbox.js";
import { mdhFunction, outgoing, sendRecords } from "./send-records.js";
import { Session, type SessionOptions } from "./session.js";
import type { MdhSendResult } from "./tally.js";

export interface MdhClientOptions extends SessionOptions {
  /** A folder of your own function files. */
  functions?: Folders;
}

type Twins = { RTP1: "RTP5"; POR1: "POR5"; MMU1: "MMU5" };

/** A record of an input function, by its fields' names. The header may be left out. */
export type MdhRow<Name extends string> = SendRow<Name extends keyof Twins ? Twins[Name] : Name>;

/** The last 06 of a connection that ended inside an input function. */
export interface Recovered {
  function: string;
  /** When the host received that block, as hhmmss. */
  time: string;
  /** Empty if the block was edited. */
  reason: string;
  /** The errors of each of its records. */
  records: ErrorPair[][];
}

/** A participant's side of MDH. It does one thing at a time, and throws `MdhError` when the host rejects a block. */
export class MdhClient {
  /** Set if the logon was answered by the signon's last 06. */
  readonly recovered: Recovered | undefined;
  readonly #session: Session;
  #busy = false;

  private constructor(session: Session) {
    this.#session = session;
    const last = session.recovered;
    this.recovered = last && {
      function: last.function,
      time: last.time,
      reason: last.reason,
      records: last.items.map(readErrorArea),
    };
  }

  /** Connects and logs on. `host` can be what `startHost` gave. */
  static async connect(host: MdhHost, options: MdhClientOptions): Promise<MdhClient> {
    return new MdhClient(await Session.open(host, options, loadCatalogAndWarn(options.functions)));
  }

  /** Sends rows, or the contents of a CSV, JSON or record file. A rejected record is a result, and is not thrown. */
  async send<Name extends string>(
    functionName: Name,
    input: Iterable<MdhRow<Name>> | Buffer | string,
    { test = false }: { test?: boolean } = {},
  ): Promise<MdhSendResult> {
    const { catalog, encoding, signon } = this.#session;
    const options = { definition: mdhFunction(functionName, catalog), catalog, encoding, signon, test };
    const source = sourceOf(input);
    try {
      const records = outgoing(source, { ...options, name: "The input" });
      return await this.#alone(() => sendRecords(this.#session, records));
    } finally {
      source.release();
    }
  }

  /** Gives the mailbox's messages as they arrive. Leaving the loop early closes the connection. */
  async *messages(options: MailboxOptions = {}): AsyncGenerator<MailboxMessage> {
    const request = dataRequest(options);
    this.#claim();
    try {
      yield* readMailbox(this.#session, request);
    } finally {
      this.#busy = false;
    }
  }

  /** As `messages`, all at once. If it fails on the way, the error's `details.messages` has those that arrived. */
  async mailbox(options: MailboxOptions = {}): Promise<MailboxMessage[]> {
    const messages: MailboxMessage[] = [];
    try {
      for await (const message of this.messages(options)) messages.push(message);
      return messages;
    } catch (error) {
      if (error instanceof InputError) error.details.messages = messages;
      throw error;
    }
  }

  logOff(): Promise<void> {
    return this.#alone(async () => void (await this.#session.ask({ type: "90" }).finally(() => this.close())));
  }

  /** Cuts the connection without a logoff. */
  close(): void {
    this.#session.line.close();
  }

  #claim(): void {
    if (this.#busy) throw new InputError("An MDH connection does one thing at a time. Await the last call first.");
    this.#busy = true;
  }

  async #alone<Result>(work: () => Promise<Result>): Promise<Result> {
    this.#claim();
    return work().finally(() => {
      this.#busy = false;
    });
  }
}
