import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { at, digits, record } from "../../test/support/records.js";
import { LOOPBACK } from "./processes.js";
import { expectThat } from "./results.js";
import { PASSWORD } from "./workload.js";

export function framed(block: string): Buffer {
  const bytes = Buffer.from(`  ${block}`, "latin1");
  bytes.writeUInt16BE(bytes.length);
  return bytes;
}

/** A socket that sends one length-prefixed block and waits for one back, with as little work of its own as can be. */
export class MdhLine {
  private userNumber = "  ";
  private pending: Buffer = Buffer.alloc(0);
  private waiting: { resolve(block: string): void; reject(error: Error): void } | undefined;

  private constructor(
    private readonly socket: Socket,
    private readonly signon: string,
  ) {
    socket.on("data", (chunk: Buffer) => {
      this.pending = this.pending.length > 0 ? Buffer.concat([this.pending, chunk]) : chunk;
      if (this.pending.length < 2 || this.pending.length < this.pending.readUInt16BE()) return;
      this.waiting?.resolve(this.pending.toString("latin1", 2));
      this.pending = Buffer.alloc(0);
    });
    socket.on("error", () => {}).on("close", () => this.waiting?.reject(new Error("The MDH connection closed.")));
  }

  static async connect(port: number, signon = "00002001"): Promise<MdhLine> {
    const socket = connect({ port, host: LOOPBACK, noDelay: true });
    await once(socket, "connect");
    return new MdhLine(socket, signon);
  }

  ask(bytes: Buffer): Promise<string> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.socket.write(bytes);
    });
  }

  async logOn(): Promise<void> {
    const answer = await this.ask(this.block("01", PASSWORD.padEnd(8)));
    expectThat(at(answer, 61, 1) === "A", "the logon to be accepted");
    this.userNumber = at(answer, 17, 2);
  }

  async startTenders(): Promise<void> {
    await this.logOn();
    expectThat(at(await this.ask(this.block("03", "RTP1 ")), 65, 1) === "A", "RTP1 to start");
  }

  input(detail: string): Buffer {
    return this.block("05", `RTP10001${digits(detail.length + 4, 4)}${detail}`);
  }

  close(): void {
    this.socket.destroy();
  }

  private block(type: string, body: string): Buffer {
    return framed(record(60, { 1: type, 9: this.signon, 17: this.userNumber }) + body);
  }
}
