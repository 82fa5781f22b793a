import type { Socket } from "node:net";
import { clearTimeout } from "node:timers";
import type { Connection } from "ssh2";
import type { Host } from "../../../host/host.js";
import { clientDeadline, onSilence } from "../../client-timers.js";
import { disconnectMessage, endSoon, type Reason } from "./disconnect.js";
import { sendMessage, writeWhileWritable } from "./ssh2-internals.js";

// SFTP answers stop at the first. Only a flood of SSH's own requests reaches the second, and stops the reading too.
const UNSENT_BYTES = { answering: 1024 * 1024, reading: 4 * 1024 * 1024 };

/** The requests of one channel, as far as their line must know them. */
interface Queue {
  readonly isWorking: boolean;
  readonly waiting: number;
  resume(): void;
}

/** One client's socket: its time limits, how fast it takes answers, and how it ends. */
export class Line {
  readonly queues = new Set<Queue>();
  /** Set once the client has logged on. */
  signon: string | undefined;
  private client: Connection | undefined;
  private hungUp = false;
  private generation: number;
  private readonly logonTimer: NodeJS.Timeout;

  constructor(
    readonly socket: Socket,
    /** Whose journal it writes in: that of its port, until a user name says otherwise. */
    public host: Host,
  ) {
    const { limits, generation } = host;
    this.generation = generation;
    const late = `No logon within ${limits.logonSeconds} seconds (--max-logon-seconds).`;
    this.logonTimer = clientDeadline(limits.logonSeconds, () => this.refuse("connectionLost", late));
    socket.on("end", () => this.resume());
    socket.once("close", () => {
      clearTimeout(this.logonTimer);
      this.resume();
    });
  }

  get isOpen(): boolean {
    return this.socket.writable && !this.hungUp;
  }

  get isBackedUp(): boolean {
    return this.socket.writableLength > UNSENT_BYTES.answering;
  }

  /** The client has said that it speaks SSH. */
  attach(client: Connection): void {
    const { socket } = this;
    this.client = client;
    writeWhileWritable(client, socket);
    // One read brings many requests, and their answers can share one write.
    socket.prependListener("data", () => {
      socket.cork();
      process.nextTick(() => socket.uncork());
    });
    socket.on("data", () => {
      if (socket.writableLength > UNSENT_BYTES.reading) socket.pause();
      // The data may have made room in a window, or ended a key exchange.
      this.resume();
    });
    socket.on("drain", () => {
      socket.resume();
      this.resume();
    });
  }

  /** The user name has said which host the client wants. */
  leadTo(host: Host): void {
    this.host = host;
    this.generation = host.generation;
  }

  loggedOn(signon: string): void {
    const { idleSeconds } = this.host.limits;
    this.signon = signon;
    clearTimeout(this.logonTimer);
    onSilence(this.socket, idleSeconds, () => {
      // A client that waits for the host is not idle.
      if ([...this.queues].some((queue) => queue.isWorking)) this.socket.setTimeout(idleSeconds * 1000);
      else this.refuse("connectionLost", `Idle for ${idleSeconds} seconds (--max-idle-seconds).`);
    });
  }

  /** Hangs up, and tells the client and the journal why. */
  refuse(reason: Reason, text: string, signon: string | undefined = this.signon): void {
    if (this.isOpen) this.note(`SFTP connection closed. ${text}`, signon);
    this.hangUp(reason, text);
  }

  /** Tells only the client why. */
  hangUp(reason: Reason, text: string): void {
    if (this.isOpen && this.client) sendMessage(this.client, disconnectMessage(reason, text));
    this.hungUp = true;
    endSoon(this.socket);
  }

  /** Journals why the client got no further, unless `refuse` has. */
  note(summary: string, signon: string | undefined): void {
    if (this.hungUp) return;
    const draft = { door: "sftp", kind: "connection", outcome: "refused", signon, summary } as const;
    void this.host.journal.note(draft, this.generation);
  }

  /** A client that has closed its side still gets the answers that it is owed. */
  endIfDone(): void {
    if (this.socket.readableEnded && this.queues.size === 0) endSoon(this.socket);
  }

  private resume(): void {
    for (const queue of this.queues) queue.resume();
    this.endIfDone();
  }
}
