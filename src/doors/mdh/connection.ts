import type { Socket } from "node:net";
import { clearTimeout, setTimeout } from "node:timers";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../../config/input-error.js";
import { FrameReader, MalformedBlock } from "../../formats/mdh/framing.js";
import type { Host } from "../../host/host.js";
import type { Exchange, Turn } from "../../host/mdh/exchange.js";
import type { Peer } from "../../host/mdh/sessions.js";
import { clientDeadline, onSilence } from "../client-timers.js";

const MOST_BYTES_WAITING = 64 * 1024;
const BLOCKS_BETWEEN_PAUSES = 32;
// Closing a socket that has unread bytes resets it, which can destroy the last answer. So the client gets time to close.
const LINGER_MS = 2000;

/** One client's socket: blocks are answered one at a time, and neither side can run ahead of the other. */
export class Connection implements Peer {
  hungUp = false;
  private readonly exchange: Exchange;
  private readonly reader = new FrameReader();
  private deadline: NodeJS.Timeout;
  private activity: "waiting" | "answering" | "closing" = "waiting";
  private waitsForHost = false;
  private blocksSent = 0;

  constructor(
    private readonly socket: Socket,
    private readonly host: Host,
  ) {
    const { limits, log } = host;
    this.exchange = host.mdh.connect(this);
    const checkLogon = (): void => {
      if (!this.exchange.loggedOn) this.drop(`Dropped: no logon within ${limits.logonSeconds} s.`);
    };
    this.deadline = clientDeadline(limits.logonSeconds, checkLogon, () => this.waitsForHost);
    onSilence(socket, limits.idleSeconds, () => {
      // A silence that is the host's own doing does not count, and its answer starts the timer again.
      if (socket.writableLength > 0) this.drop(`Dropped: the client read nothing for ${limits.idleSeconds} s.`);
      else if (this.activity === "waiting") this.drop(`Dropped: idle for ${limits.idleSeconds} s.`);
    });
    socket.on("data", (chunk: Buffer) => {
      if (this.activity === "closing") return;
      this.reader.push(chunk);
      if (this.reader.pending.length > MOST_BYTES_WAITING) socket.pause();
      this.wake();
    });
    socket.once("end", () => {
      this.hungUp = true;
      this.wake();
    });
    socket.on("error", (error: NodeJS.ErrnoException) => {
      log.debug({ err: error }, "an MDH socket failed");
      this.drop(error.code?.startsWith("ERR_SSL") ? `TLS failed: ${error.code}.` : undefined);
    });
    socket.once("close", () => this.drop());
  }

  send(bytes: Buffer): void {
    this.socket.write(bytes);
  }

  drop(cause?: string): void {
    this.activity = "closing";
    clearTimeout(this.deadline);
    this.exchange.end(cause);
    this.socket.destroy();
  }

  private wake(): void {
    if (this.activity !== "waiting") return;
    this.activity = "answering";
    this.answerAll().catch((error: unknown) => {
      // A reset or a stop cuts the connection, and then fails whatever was waiting.
      if (this.socket.destroyed && error instanceof InputError) return;
      this.host.log.error({ err: error }, "an MDH block failed");
      this.finish(this.exchange.failure(), `The host failed: ${messageOf(error)}`);
    });
  }

  private async answerAll(): Promise<void> {
    const { reader, exchange, socket } = this;
    for (let next = reader.next(); next && !socket.destroyed; next = reader.next()) {
      const incoming = next instanceof MalformedBlock ? exchange.read(reader.pending, next) : exchange.read(next);
      this.waitsForHost = true;
      if (this.host.faults.any) await this.host.faults.delay(exchange.occasionOf(incoming));
      let turn = await exchange.answer(incoming);
      this.waitsForHost = false;
      for (; turn.next === "deliver"; turn = await exchange.deliver()) await this.write(turn);
      if (turn.next === "drop") return this.drop();
      await this.write(turn);
      if (turn.next === "close") return this.finish();
    }
    if (socket.destroyed) return;
    const unread = reader.pending.length;
    if (this.hungUp)
      return this.finish(undefined, unread > 0 ? `The connection ended ${unread} bytes into a block.` : undefined);
    this.activity = "waiting";
    socket.resume();
  }

  private async write({ bytes, occasion }: Turn): Promise<void> {
    const size = bytes && this.host.faults.fire("splitWrites", occasion);
    if (size) await this.sendInPieces(bytes, size);
    else if (bytes) this.send(bytes);
    if (this.socket.writableNeedDrain) await this.drained();
    // A client that sends many blocks at once must not keep the others waiting.
    if (++this.blocksSent % BLOCKS_BETWEEN_PAUSES === 0) await setImmediate();
  }

  private async sendInPieces(bytes: Buffer, size: number): Promise<void> {
    for (let at = 0; at < bytes.length && !this.socket.destroyed; at += size) {
      // Without a pause the pieces would reach the client as one.
      if (at > 0) await sleep(1);
      this.send(bytes.subarray(at, at + size));
    }
  }

  private drained(): Promise<void> {
    const { socket } = this;
    return new Promise((resolve) => {
      const done = (): void => {
        socket.off("drain", done).off("close", done);
        resolve();
      };
      if (socket.destroyed) resolve();
      else socket.on("drain", done).on("close", done);
    });
  }

  private finish(last: Buffer = Buffer.alloc(0), cause?: string): void {
    this.activity = "closing";
    this.exchange.end(cause);
    if (this.socket.destroyed) return;
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.drop(), LINGER_MS);
    this.socket.end(last).resume();
  }
}
