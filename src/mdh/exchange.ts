import { type Instant, toEastern } from "../calendar/eastern.js";
import { MAILBOX_FUNCTION } from "../catalog/catalog.js";
import type { Occasion } from "../host/faults.js";
import type { Host } from "../host/host.js";
import { Rejection } from "../host/mdh-rejection.js";
import type { Receipt } from "../host/mdh-service.js";
import type { Peer } from "../host/mdh-sessions.js";
import { findSignon } from "../host/signons.js";
import type { Encoding } from "../records/code-page.js";
import { fullId } from "../store/collections/parts.js";
import { type Answer, type AnswerBlock, printable, rejected, systemError } from "./answers.js";
import { BlockJournal, type Heading } from "./block-journal.js";
import { BlockCodec } from "./blocks.js";
import { Conversation } from "./conversation.js";
import { dropFault, reasonFault, systemErrorFault } from "./fault-answers.js";
import { frame, MalformedBlock } from "./framing.js";
import { Incoming } from "./incoming.js";
import { maskBlock } from "./mask-block.js";

/** What the connection is to do once a transaction is stored. */
export interface Turn {
  bytes?: Buffer;
  /** "deliver" asks for the next 08, and "drop" cuts the connection with nothing sent. */
  next: "read" | "deliver" | "close" | "drop";
  occasion: Occasion;
}

const TERMINAL = "SIM1";

/** Turns each block into its answer in one transaction, which also holds the effects, the recovery 06 and the journal. */
export class Exchange {
  private readonly codec: BlockCodec;
  private readonly conversation: Conversation;
  private readonly journal: BlockJournal;
  private readonly generation: number;
  private failedLogons = 0;
  private encoding: Encoding | undefined;

  constructor(
    private readonly host: Host,
    connection: number,
    peer: Peer,
  ) {
    this.codec = new BlockCodec(host.core.catalog);
    this.conversation = new Conversation(host, this.codec, peer);
    this.journal = new BlockJournal(host, connection);
    this.generation = host.core.generation;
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
    const { catalog } = this.host.core;
    const known =
      named !== undefined && (named === MAILBOX_FUNCTION || catalog.findByMdhName(named) || catalog.find(named));
    const name = known ? named : incoming?.type === "90" ? undefined : functionUnderWay;
    return {
      door: "mdh",
      signon: state.session?.signon ?? fullId(incoming?.signon.toUpperCase() ?? ""),
      function: name,
    };
  }

  answer(arrived: Incoming): Promise<Turn> {
    return this.transact(async (now) => {
      let incoming = arrived;
      const { state } = this.conversation;
      const named = findSignon(this.host.core.store, incoming.signon);
      if (!state.session && incoming.encoding !== "ascii") {
        this.encoding = named?.encoding === "cp1047" ? "cp1047" : "cp037";
        incoming = this.read(incoming.bytes, incoming.unreadable);
      }
      const occasion = { ...this.occasionOf(incoming), signon: state.session?.signon ?? named?.id };
      const heading = this.heading(occasion, now);
      const drop = dropFault(this.host.faults, incoming.request, occasion);
      const answer = drop === "before-commit" ? undefined : this.decide(incoming, occasion, heading.receipt);
      const findings = answer?.findings ?? { outcome: "aborted", summary: "Nothing was applied." };
      const password = state.session && findSignon(this.host.core.store, state.session.signon)?.password;
      const masked = incoming.masked({ loggedOn: state.session !== undefined, knownSignon: !!named, password });
      await this.journal.received(incoming.type, masked, findings, heading);
      if (!answer) return this.dropped("before", occasion);
      const { text, block } = this.complete(answer.block, heading.receipt, incoming);
      return drop ? this.dropped("after", occasion) : this.send(text, block, heading, occasion);
    });
  }

  /** The next block of a delivery. */
  deliver(): Promise<Turn> {
    return this.transact((now) => {
      const { state } = this.conversation;
      if (state.name !== "delivering") throw new Error("No delivery is under way.");
      const occasion = this.occasionOf();
      const heading = this.heading(occasion, now);
      const answer =
        systemErrorFault(this.host.faults, occasion, state.delivery.blocksTaken) ??
        this.conversation.deliver(state, heading.receipt);
      const { text, block } = this.complete(answer.block, heading.receipt);
      return this.send(text, block, heading, occasion);
    });
  }

  /** A 99 that needs no store, for when the store is what failed. */
  failure(): Buffer {
    const { block } = systemError(
      "The host failed, and nothing of the block was applied",
      this.occasionOf().function,
      "aborted",
    );
    const { text } = this.complete(block, this.heading(this.occasionOf(), this.host.core.clock.now()).receipt);
    return frame(text, this.encoding ?? "ascii");
  }

  /** Ends the conversation. Without a `cause`, the journal hears of it only if someone was logged on. */
  end(cause?: string): void {
    const { state } = this.conversation;
    if (state.name === "closed") return;
    this.close(cause ?? (state.session && "The connection ended without a logoff."));
  }

  private decide(incoming: Incoming, occasion: Occasion, receipt: Receipt): Answer {
    const { conversation, codec } = this;
    const { faults } = this.host;
    const underWay = conversation.functionUnderWay;
    const { request } = incoming;
    if (incoming.isStrange && !this.loggedOn) {
      return rejected({ type: "01" }, new Rejection("B", "the first block must be an 01"), codec, receipt);
    }
    if (request instanceof MalformedBlock) return systemError(request.message, underWay, "refused");
    try {
      const step =
        systemErrorFault(faults, occasion) ??
        conversation.answer(request, receipt, reasonFault(faults, request, occasion));
      if (!(step instanceof Rejection)) return step;
      if (request.type === "01" && (step.reason === "S" || step.reason === "X")) this.failedLogons++;
      return rejected(request, step, codec, receipt);
    } catch (error) {
      if (!(error instanceof MalformedBlock)) throw error;
      incoming.request = error;
      return systemError(error.message, underWay, "refused");
    }
  }

  /** Gives the answer its prefix, and keeps an 06 for recovery. */
  private complete(body: AnswerBlock, { time }: Receipt, incoming?: Incoming): { text: string; block: AnswerBlock } {
    const { state } = this.conversation;
    const signon = state.session?.signon ?? printable(incoming?.signon ?? "");
    const prefix = {
      time: time.replaceAll(":", ""),
      signon,
      userNumber: state.session?.userNumber,
      terminal: TERMINAL,
    };
    const block = { ...prefix, ...body };
    const text = this.codec.encode(block);
    if (block.type === "06" && state.name === "input") this.host.mdh.sessions.keepForRecovery(state.session, text);
    return { text, block };
  }

  private async send(text: string, block: AnswerBlock, heading: Heading, occasion: Occasion): Promise<Turn> {
    const { encoding } = heading.receipt;
    const bytes = frame(text, encoding);
    const trust = { wellFormed: true, loggedOn: false, knownSignon: false };
    await this.journal.sent(block, heading.signon ? bytes : frame(maskBlock(text, trust), encoding), heading);
    const { failedLogons } = this.host.core.limits;
    if (block.type === "91" || block.type === "99") this.close();
    else if (this.failedLogons >= failedLogons) this.close(`Dropped after ${failedLogons} failed logons.`);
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
    return { signon, function: name, receipt: { ...toEastern(now), now, encoding: this.encoding ?? "ascii" } };
  }

  private transact(work: (now: Instant) => Promise<Turn>): Promise<Turn> {
    const { core } = this.host;
    return core.transact((now) => {
      // The connection may have been cut while the block waited for its turn.
      const gone = this.conversation.state.name === "closed" || this.generation !== core.generation;
      return gone ? { next: "drop", occasion: { door: "mdh" } } : work(now);
    });
  }
}
