import type { Instant } from "../../calendar/eastern.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { type DecodedReply, decodeReply } from "../../formats/transmissions/decode-reply.js";
import { maskedChunks } from "../../formats/transmissions/mask-passwords.js";
import {
  runTransmission,
  signonIn,
  type TransmissionRequest,
  type TransmissionResult,
} from "../../input/run-transmission.js";
import { type ByteSource, chunksOf, type HeldBytes } from "../../records/bytes/byte-source.js";
import { fullId } from "../../store/collections/parts.js";
import type { Door, JournalEntry } from "../../store/journal-entry.js";
import { DroppedConnection, type Faults } from "../control/faults.js";
import type { HostCore } from "../core.js";
import { Coverage } from "../coverage/coverage.js";
import type { Journal } from "../journal/journal.js";
import { describeTransmission } from "./describe-transmission.js";
import { Replies } from "./replies.js";

/** An upload that has begun. Its window is judged by this moment, however long the bytes take. */
export interface Ticket {
  door: Door;
  definition: FunctionDefinition;
  /** The signon that logged in, if the door knows one. */
  signon: string | undefined;
  /** With a name, the reply waits in the signon's reply folder. */
  name: string | undefined;
  startedAt: Instant;
  generation: number;
  /** It comes with a scenario, so no client has met what it holds. */
  isHistory?: boolean;
}

export interface Answer {
  entry: JournalEntry;
  /** The caller releases it. */
  reply: HeldBytes;
}

export interface DecodedAnswer extends DecodedReply {
  /** The journal's account, with each error's record, columns and value. */
  entry: JournalEntry;
}

// A decoded reply is held in memory whole. The reply's bytes and the journal have every reject.
const MOST_REJECTS_DECODED = 10_000;

export class Transmissions {
  readonly replies: Replies;

  constructor(
    private readonly core: HostCore,
    private readonly journal: Journal,
    private readonly faults: Faults,
  ) {
    this.replies = new Replies(core);
  }

  begin(door: Door, functionName: string, signon?: string, name?: string): Ticket {
    const { catalog, clock, generation } = this.core;
    const id = signon === undefined ? undefined : fullId(signon.toUpperCase());
    if (signon !== undefined && id === undefined)
      throw new InputError("signon must be an ID such as 00002001 or G123.");
    return {
      door,
      definition: catalog.named(functionName, "input"),
      signon: id,
      name,
      startedAt: clock.now(),
      generation,
    };
  }

  /** Throws if an upload of this size is too large to take. */
  checkSize(size: number): void {
    const { uploadBytes } = this.core.limits;
    if (size > uploadBytes) throw new InputError(`The upload is over the limit of ${uploadBytes} bytes.`, "too-large");
  }

  /**
   * Edits and applies a file. Its effects, used ID, reply and journal entry are stored together before this resolves.
   * `onTaken` is called once they are, even if a fault then drops the connection.
   */
  async submit(ticket: Ticket, source: ByteSource, onTaken: () => void = () => {}): Promise<Answer> {
    const { faults } = this;
    if (!faults.any) return this.apply(ticket, source, onTaken);
    const { door, definition } = ticket;
    const occasion = {
      door,
      function: definition.name,
      signon: ticket.signon ?? signonIn(source, definition, this.core.catalog),
    };
    await faults.delay(occasion);
    const drop = faults.fire("drop", occasion);
    if (drop === "before-commit") {
      const dropped = new DroppedConnection("before the commit");
      await this.abort(ticket, dropped.message);
      throw dropped;
    }
    const forcedRefusal = faults.fire("cf2err", occasion);
    const answer = await this.apply(ticket, source, onTaken, {
      forcedRefusal,
      inspect: (record) => faults.inspect(record, occasion),
    });
    if (!drop) return answer;
    answer.reply.release();
    throw new DroppedConnection("after the commit");
  }

  /** Decodes an answer's reply, and releases it. */
  decode({ definition }: Ticket, { entry, reply }: Answer): DecodedAnswer {
    const ebcdic = entry.details.encoding === "cp1047" ? "cp1047" : "cp037";
    try {
      return {
        ...decodeReply(reply, definition, this.core.catalog, { mostRejects: MOST_REJECTS_DECODED, ebcdic }),
        entry,
      };
    } finally {
      reply.release();
    }
  }

  /** Journals an upload that never became a transmission. */
  abort({ door, definition, signon, name, generation }: Ticket, cause: string): Promise<void> {
    const summary = `${cause} Nothing was applied.`;
    const draft = { door, signon, name, summary, function: definition.name };
    return this.journal.note({ ...draft, kind: "transmission", outcome: "aborted" }, generation);
  }

  private async apply(
    ticket: Ticket,
    source: ByteSource,
    onTaken: () => void,
    faulty: Pick<TransmissionRequest, "forcedRefusal" | "inspect"> = {},
  ): Promise<Answer> {
    const { core } = this;
    const { store, catalog, schedules, strict } = core;
    const { definition, startedAt, signon: loggedIn } = ticket;
    const coverage = ticket.isHistory ? new Coverage() : core.coverage;
    let result: TransmissionResult | undefined;
    try {
      return await core.transact(async (endedAt) => {
        if (ticket.generation !== core.generation)
          throw new InputError("The host was reset during the upload.", "conflict");
        const host = { store, schedules };
        result = await runTransmission({
          source,
          definition,
          catalog,
          strict,
          startedAt,
          endedAt,
          loggedIn,
          host,
          forcedRefusal: faulty.forcedRefusal,
          inspect(record) {
            coverage.of(definition.name).addRecord(record.text, record.layout, record.encoding);
            faulty.inspect?.(record);
          },
        });
        coverage.of(definition.name).addReply(result);
        core.afterCommit(onTaken);
        return { entry: await this.keep(ticket, source, result, endedAt), reply: result.reply };
      });
    } catch (error) {
      result?.reply.release();
      throw error;
    } finally {
      result?.findings.release();
    }
  }

  private async keep(
    ticket: Ticket,
    source: ByteSource,
    result: TransmissionResult,
    at: Instant,
  ): Promise<JournalEntry> {
    const { store } = this.core;
    const { door, definition, name, signon } = ticket;
    const password = store.state.signons.get(result.signon ?? "")?.password;
    const allErrors = result.findings.allErrors();
    const { journal } = this;
    const bytes = {
      request: await journal.keepFile(maskedChunks(source, password ? [password] : [], result.verdict.code === "")),
      reply: await journal.keepFile(chunksOf(result.reply)),
      errors: allErrors && (await journal.keepFile(chunksOf(allErrors))),
    };
    const draft = { ...describeTransmission(result), door, function: definition.name, name };
    const entry = journal.write({ ...draft, kind: "transmission" }, at, bytes);
    if (name !== undefined && signon !== undefined) {
      const key = { signon, function: definition.name, name };
      this.replies.keep({ ...key, size: result.reply.size, uploadSize: source.size, blob: bytes.reply.blob }, at);
      this.replies.trim(key);
    }
    return entry;
  }
}
