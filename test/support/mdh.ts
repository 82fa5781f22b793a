// An MDH client that works by the positions in DTC's guides. Nothing here uses the code under test.
import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setImmediate } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { at, digits, ebcdic, fromEbcdic, record } from "./records.js";

export interface LineOptions {
  signon?: string;
  password?: string;
  ebcdic?: boolean;
  /** Sends every byte in a write of its own. */
  trickle?: boolean;
}

type Reachable = { ports: { mdh: number } };

export class MdhLine {
  signon: string;
  password: string;
  userNumber = "  ";
  /** Each read from the socket, as it came. */
  readonly chunks: Buffer[] = [];
  readonly closed: Promise<unknown>;
  private unread = Buffer.alloc(0);
  private wake = () => {};

  constructor(
    readonly socket: Socket,
    private readonly options: LineOptions = {},
  ) {
    this.signon = options.signon ?? "00002001";
    this.password = options.password ?? "ALDER1";
    socket.on("error", () => {});
    socket.on("data", (chunk) => {
      this.chunks.push(chunk);
      this.unread = Buffer.concat([this.unread, chunk]);
      this.wake();
    });
    this.closed = new Promise((resolve) => socket.once("close", resolve)).then(() => this.wake());
    onTestFinished(() => void socket.destroy());
  }

  prefix = (type: string) => record(60, { 1: type, 9: this.signon, 17: this.userNumber });
  logon = () => this.prefix("01") + this.password.padEnd(8);
  request = (name: string) => `${this.prefix("03")}${name} `;
  input = (name: string, records: string[]) =>
    this.prefix("05") + name + digits(records.length, 4) + records.map((r) => digits(r.length + 4, 4) + r).join("");
  end = (name: string) => `${this.prefix("05")}${name}00000008END `;
  dataRequest = ({ name = "MDLS", type = "AD", day = "        ", start = "000000", most = "000000" } = {}) =>
    this.prefix("07") + name + type + day + start + most;
  logoff = () => this.prefix("90");

  frame(block: string) {
    const length = block.length + 2;
    const body = this.options.ebcdic ? ebcdic(block) : Buffer.from(block, "latin1");
    return Buffer.concat([Buffer.from([length >> 8, length & 255]), body]);
  }

  /** All in one write, unless the line trickles. */
  async send(...blocks: string[]) {
    const bytes = Buffer.concat(blocks.map((block) => this.frame(block)));
    if (!this.options.trickle) return void this.socket.write(bytes);
    for (const byte of bytes) {
      this.socket.write(Buffer.from([byte]));
      await setImmediate();
    }
  }

  /** The next block without its length bytes, or "" once the host has closed. */
  async read(): Promise<string> {
    while (this.unread.length < 2 || this.unread.length < this.unread.readUInt16BE(0)) {
      if (this.socket.closed) return "";
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    const body = this.unread.subarray(2, this.unread.readUInt16BE(0));
    this.unread = this.unread.subarray(body.length + 2);
    return this.options.ebcdic ? fromEbcdic(body) : body.toString("latin1");
  }

  async ask(block: string) {
    await this.send(block);
    return this.read();
  }

  async logOn() {
    const answer = await this.ask(this.logon());
    this.userNumber = at(answer, 17, 2);
    return answer;
  }

  /** A whole input function. Gives the error areas of each 06. */
  async submit(name: string, ...blocks: string[][]) {
    expectVerdict(await this.ask(this.request(name)), "04 A");
    const areas: string[][] = [];
    for (const records of blocks) areas.push(areasOf(expectVerdict(await this.ask(this.input(name, records)), "06 A")));
    expectVerdict(await this.ask(this.end(name)), "06 A");
    return areas;
  }

  /** A whole MDLS. Gives every block of the answer, the last one too. */
  async mailbox(request: Parameters<MdhLine["dataRequest"]>[0] = {}) {
    expectVerdict(await this.ask(this.request("MDLS")), "04 A");
    const blocks = [await this.ask(this.dataRequest(request))];
    while (at(blocks.at(-1), 1, 2) === "08" && at(blocks.at(-1), 63, 4) !== "0000") blocks.push(await this.read());
    return blocks;
  }

  async cut() {
    this.socket.destroy();
    await this.closed;
  }
}

export async function dial(host: Reachable, options: LineOptions = {}) {
  const socket = connect({ host: "127.0.0.1", port: host.ports.mdh, noDelay: true });
  const line = new MdhLine(socket, options);
  await once(socket, "connect");
  return line;
}

export async function loggedOn(host: Reachable, options: LineOptions = {}) {
  const line = await dial(host, options);
  expectVerdict(await line.logOn(), "02 A");
  return line;
}

/** Type, response and reason, as "04 RB" or "02 A". A 99 is "99". */
export function verdict(block: string) {
  const type = at(block, 1, 2);
  return type === "99" ? type : `${type} ${at(block, type === "04" || type === "06" ? 65 : 61, 2)}`.trimEnd();
}

function expectVerdict(block: string, expected: string) {
  if (verdict(block) !== expected) throw new Error(`Expected ${expected}, and got ${JSON.stringify(block)}`);
  return block;
}

export const areasOf = (block: string) =>
  Array.from({ length: Number(at(block, 67, 4)) }, (_, i) => at(block, 71 + 40 * i, 40).trimEnd());

export function messagesOf(...blocks: string[]) {
  return blocks.flatMap((block) => {
    let position = 71;
    return Array.from({ length: Number(at(block, 63, 4)) }, () => {
      const length = Number(at(block, position, 4));
      position += length;
      return at(block, position - length + 4, length - 4);
    });
  });
}
