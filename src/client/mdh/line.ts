import { connect, isIP, type Socket } from "node:net";
import { performance } from "node:perf_hooks";
import { clearTimeout, setTimeout } from "node:timers";
import { connect as connectTls } from "node:tls";
import { InputError, messageOf } from "../../config/input-error.js";
import type { Block, BlockCodec, BlockInput, BlockType } from "../../formats/mdh/blocks.js";
import { FrameReader, frame, LENGTH_BYTES, MalformedBlock } from "../../formats/mdh/framing.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import { MdhError } from "./mdh-error.js";

export interface MdhHost {
  /** 127.0.0.1 if left out. */
  address?: string;
  ports: { mdh: number };
  /** A certificate to trust, in PEM. It turns TLS on. */
  certificate?: string;
  /** Turns TLS on for a host whose certificate the system trusts. */
  tls?: boolean;
}

/** A block's fields by name, with its password masked. */
export type TracedBlock = Block & { direction: "sent" | "received" };

export interface LineOptions {
  encoding: Encoding;
  timeoutSeconds: number;
  onBlock?: (block: TracedBlock) => void;
}

/** A door that expects TLS hangs up on plain bytes at once. */
const TLS_REFUSAL_MS = 2000;
const MOST_BYTES_WAITING = 64 * 1024;

/** A socket that carries blocks. A failure of the connection is an `InputError` of kind "unavailable". */
export class Line {
  private readonly socket: Socket;
  private readonly where: string;
  private readonly reader = new FrameReader();
  private failure: string | undefined;
  private wake: () => void = () => {};
  private answered = false;

  constructor(
    { address = "127.0.0.1", ports: { mdh: port }, certificate: ca, tls = ca !== undefined }: MdhHost,
    private readonly codec: BlockCodec,
    private readonly options: LineOptions,
  ) {
    this.where = `${address}:${port}`;
    const servername = isIP(address) ? undefined : address;
    this.socket = (tls ? connectTls({ host: address, port, ca, servername }) : connect(port, address)).setNoDelay();
    this.socket.on("data", (chunk: Buffer) => {
      this.reader.push(chunk);
      if (this.reader.pending.length > MOST_BYTES_WAITING) this.socket.pause();
      this.wake();
    });
    this.socket.on("error", (error: NodeJS.ErrnoException) => this.close(causeOf(error)));
    const startedAt = performance.now();
    this.socket.on("close", () => {
      const suspectsTls = !this.answered && !tls && performance.now() - startedAt < TLS_REFUSAL_MS;
      this.close(`the host hung up${suspectsTls ? "; it may expect TLS" : ""}`);
    });
  }

  get isOpen(): boolean {
    return this.failure === undefined;
  }

  send(block: BlockInput): void {
    const { codec, options } = this;
    const text = codec.encode(block);
    this.socket.write(frame(text, options.encoding));
    const secret = block.type === "01" && { password: "********" };
    options.onBlock?.({ direction: "sent", ...codec.decode(text), ...secret });
  }

  /** The next block, which must be of one of these types. A 99 is thrown. */
  async receive<Type extends BlockType>(...types: Type[]): Promise<Block<Type>> {
    const block = this.decode(await this.nextFrame());
    this.answered = true;
    this.options.onBlock?.({ direction: "received", ...block });
    if (types.includes(block.type as Type)) return block as Block<Type>;
    if (block.type !== "99") throw this.close(`it sent block ${block.type} where ${types.join(" or ")} was due`);
    this.close("the host ended it with a 99");
    throw new MdhError(`The host answered with a system error: ${block.text}`, "99");
  }

  /** Gives the error that anything still waiting for the line gets. */
  close(cause = "it was closed"): InputError {
    this.failure ??= cause;
    this.socket.destroy();
    this.wake();
    const what = this.answered ? `Lost the connection to ${this.where}` : `Cannot reach MDH at ${this.where}`;
    return new InputError(`${what}: ${this.failure}.`, "unavailable");
  }

  private async nextFrame(): Promise<Buffer | MalformedBlock> {
    const { timeoutSeconds } = this.options;
    const timer = setTimeout(() => this.close(`there was no answer within ${timeoutSeconds} s`), timeoutSeconds * 1000);
    try {
      for (;;) {
        const next = this.reader.next();
        if (next) return next;
        if (!this.isOpen) throw this.close();
        this.socket.resume();
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
    } finally {
      clearTimeout(timer);
    }
  }

  private decode(bytes: Buffer | MalformedBlock): Block {
    try {
      if (bytes instanceof MalformedBlock) throw bytes;
      return this.codec.decode(bytesToText(bytes.subarray(LENGTH_BYTES), this.options.encoding));
    } catch (error) {
      throw error instanceof MalformedBlock ? this.close(`its answer is not an MDH block. ${error.message}`) : error;
    }
  }
}

function causeOf(error: NodeJS.ErrnoException): string {
  const { code = "" } = error;
  if (code === "ECONNREFUSED") return "nothing listens there";
  if (code === "ECONNRESET" || code === "EPIPE") return "the host hung up";
  if (code === "EPROTO" || code.startsWith("ERR_SSL")) return "it does not speak TLS";
  return messageOf(error) + (/CERT|SIGNATURE/.test(code) ? ". Trust the host's tls.crt" : "");
}
