import { type Instant, toEastern } from "../../calendar/eastern.js";
import { BlockCodec } from "../../formats/mdh/blocks.js";
import { frame, type MalformedBlock } from "../../formats/mdh/framing.js";
import type { Encoding } from "../../records/code-page.js";
import { fullId } from "../../store/collections/parts.js";
import type { Occasion } from "../control/faults.js";
import { findSignon } from "../signons.js";
import { type AnswerBlock, printable, systemError, withPrefix } from "./answers.js";
import { BlockJournal, type Heading } from "./block-journal.js";
import { Conversation } from "./conversation.js";
import { decide } from "./decide.js";
import { dropFault, systemErrorFault } from "./fault-answers.js";
import { Incoming } from "./incoming.js";
import type { MdhParts } from "./parts.js";
import type { Peer } from "./sessions.js";

/** What the connection is to do once a transaction is stored. */
export interface Turn {
  bytes?: Buffer;
  /** "deliver" asks for the next 08, and "drop" cuts the connection with nothing sent. */
  next: "read" | "deliver" | "close" | "drop";
  occasion: Occasion;
}

const NOTHING_APPLIED = { outcome: "aborted", summary: "Nothing was applied." } as const;

/** Turns each block into its answer in one transaction, with the effects, the recovery 06 and the journal entries. */
export class Exchange {
  private readonly codec: BlockCodec;
  private readonly conversation: Conversation;
  private readonly journal: BlockJournal;
  private readonly generation: number;
  private encoding: Encoding | undefined;

  constructor(
    private readonly parts: MdhParts,
    connection: number,
    peer: Peer,
  ) {
    this.codec = new BlockCodec(parts.core.catalog);
    this.conversation = new Conversation(parts, this.codec, peer);
    this.journal = new BlockJournal(parts.journal, connection);
    this.generation = parts.core.generation;
  }

  get loggedOn(): boolean {
    return this.conversation.state.session !== undefined;
  }

  read(bytes: Buffer, unreadable?: MalformedBlock): Incoming {
    const incoming = new Incoming(bytes, this.encoding, this.codec, unreadable);
    this.encoding = incoming.encoding;
    return incoming;
  }

  /** What faults are matched against. */
  occasionOf(incoming?: Incoming): Occasion {
    const { state, functionUnderWay } = this.conversation;
    const named = incoming?.function;
    const name = named !== undefined && this.parts.functions.knows(named) ? named : functionUnderWay;
    return {
      door: "mdh",
      signon: state.session?.signon ?? fullId(incoming?.signon.toUpperCase() ?? ""),
      function: name,
    };
  }

  answer(arrived: Incoming): Promise<Turn> {
    return this.transact(async (now) => {
      const { conversation, codec, parts } = this;
      const { session } = conversation.state;
      const signon = findSignon(parts.core.store, session?.signon ?? arrived.signon);
      const incoming = session ? arrived : this.inOwnCodePage(arrived, signon?.encoding);
      const occasion = this.occasionOf(incoming);
      occasion.signon = session?.signon ?? signon?.id;
      const heading = this.heading(occasion, now);
      const drop = dropFault(parts.faults, incoming.request, occasion);
      const parties = { conversation, codec, faults: parts.faults };
      const answer = drop === "before-commit" ? undefined : decide(incoming, parties, occasion, heading.receipt);
      const masked = incoming.masked(signon, session !== undefined);
      await this.journal.received(incoming.type, masked, answer?.findings ?? NOTHING_APPLIED, heading);
      if (!answer) return this.dropped("before", occasion);
      const text = this.complete(answer.block, heading, incoming.signon);
      if (answer.recovery && session) {
        const kept = answer.recovery === answer.block ? text : this.complete(answer.recovery, heading);
        parts.sessions.keepForRecovery(session, kept);
      }
      return drop ? this.dropped("after", occasion) : this.send(text, answer.block, heading, occasion);
    });
  }

  /** The next block of a delivery. */
  deliver(): Promise<Turn> {
    return this.transact((now) => {
      const { state } = this.conversation;
      if (state.name !== "delivering") throw new Error("No delivery is under way.");
      const occasion = this.occasionOf();
      const heading = this.heading(occasion, now);
      const { block } =
        systemErrorFault(this.parts.faults, occasion, state.delivery.blocksTaken) ??
        this.conversation.deliver(state, heading.receipt);
      return this.send(this.complete(block, heading), block, heading, occasion);
    });
  }

  /** A 99 that needs no store, for when the store is what failed. */
  failure(): Buffer {
    const heading = this.heading(this.occasionOf(), this.parts.core.clock.now());
    const { block } = systemError("The host failed; nothing of the block was applied", heading.function, "aborted");
    return frame(this.complete(block, heading), heading.receipt.encoding);
  }

  /** Ends the conversation. Without a `cause`, the journal hears of it only if someone was logged on. */
  end(cause?: string): void {
    const { state } = this.conversation;
    if (state.name !== "closed") this.close(cause ?? (state.session && "The connection ended without a logoff."));
  }

  /** The bytes cannot tell the two EBCDIC pages apart, so the signon's profile does. */
  private inOwnCodePage(incoming: Incoming, profile: Encoding | undefined): Incoming {
    if (incoming.encoding === "ascii") return incoming;
    this.encoding = profile === "cp1047" ? profile : "cp037";
    return this.read(incoming.bytes, incoming.unreadable);
  }

  /** Gives the answer its prefix. */
  private complete(block: AnswerBlock, { receipt }: Heading, claimedSignon = ""): string {
    const { state } = this.conversation;
    return this.codec.encode(withPrefix(block, receipt, state.session ?? { signon: printable(claimedSignon) }));
  }

  private async send(text: string, block: AnswerBlock, heading: Heading, occasion: Occasion): Promise<Turn> {
    const bytes = frame(text, heading.receipt.encoding);
    await this.journal.sent(block, text, bytes, heading);
    const most = this.parts.core.limits.failedLogons;
    if (block.type === "91" || block.type === "99") this.close();
    else if (this.conversation.failedLogons >= most) this.close(`Dropped after ${most} failed logons.`);
    const { name } = this.conversation.state;
    return { bytes, occasion, next: name === "closed" ? "close" : name === "delivering" ? "deliver" : "read" };
  }

  private dropped(when: string, occasion: Occasion): Turn {
    this.close(`A fault dropped the connection ${when} the commit.`);
    return { next: "drop", occasion };
  }

  private close(cause?: string): void {
    const whose = { signon: this.conversation.state.session?.signon, function: this.conversation.functionUnderWay };
    const summary = [cause, this.conversation.close()].filter(Boolean).join(" ");
    if (summary) this.journal.ended(summary, whose, this.generation);
  }

  private heading({ signon, function: name }: Occasion, now: Instant): Heading {
    const { date, time } = toEastern(now);
    return { signon, function: name, receipt: { now, date, time, encoding: this.encoding ?? "ascii" } };
  }

  private transact(work: (now: Instant) => Promise<Turn>): Promise<Turn> {
    const { core } = this.parts;
    return core.transact((now) => {
      // The connection may have been cut while the block waited for its turn.
      const gone = this.conversation.state.name === "closed" || this.generation !== core.generation;
      return gone ? { next: "drop", occasion: { door: "mdh" } } : work(now);
    });
  }
}
