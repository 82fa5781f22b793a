import { connect, type Socket } from "node:net";
import { clearTimeout, setTimeout } from "node:timers";
import type { ServerHostKeyAlgorithm, SFTPWrapper } from "ssh2";
import SftpClient from "ssh2-sftp-client";
import { InputError, messageOf } from "../../config/input-error.js";
import type { Connection } from "./connection.js";
import { verifyHostKey } from "./host-trust.js";

/** Why the host could not be used. It is `details.reason` of an `InputError` of kind "unavailable". */
type Reason = "unreachable" | "dropped" | "timeout";

const NO_SUCH_FILE = 2;

/** One SFTP connection, on which every request ends: with an answer, with the connection, or with the timeout. */
export class Session {
  private readonly client = new SftpClient("ccfsim", { error() {}, end() {}, close() {} });
  private readonly socket: Socket;
  private readonly waiting = new Set<(error: Error) => void>();
  private readonly timer: NodeJS.Timeout;
  private sftp: SFTPWrapper | undefined;
  private failure: Error | undefined;

  constructor(private readonly connection: Connection) {
    const { address, port, timeoutSeconds } = connection;
    const lose = (reason: Reason, message: string): void =>
      this.fail(new InputError(message, "unavailable", { reason }));
    const dropped = (): void => lose("dropped", `The host at ${address}:${port} dropped the connection.`);
    this.socket = connect({ host: address, port, noDelay: true }).on("end", dropped).on("close", dropped);
    this.socket.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "ECONNRESET" || error.code === "EPIPE") return dropped();
      const cause =
        error.code === "ECONNREFUSED" ? "nothing listens there. Is `ccfsim serve` running?" : messageOf(error);
      lose("unreachable", `Cannot reach the host at ${address}:${port}: ${cause}`);
    });
    const silence = `The host at ${address}:${port} did not answer within ${timeoutSeconds} s.`;
    this.timer = setTimeout(() => {
      if (this.waiting.size > 0) lose("timeout", silence);
    }, timeoutSeconds * 1000);
  }

  async logOn(serverHostKey: ServerHostKeyAlgorithm[]): Promise<void> {
    const { signon, userSuffix, password, privateKey, passphrase, onNotice } = this.connection;
    const hostVerifier = (key: Buffer): boolean => {
      try {
        const notice = verifyHostKey(key, this.connection);
        if (notice) onNotice(notice);
        return true;
      } catch (error) {
        this.fail(error as Error);
        return false;
      }
    };
    const options = {
      sock: this.socket,
      username: signon + userSuffix,
      password,
      privateKey,
      passphrase,
      hostVerifier,
    };
    this.sftp = await this.guard(() =>
      this.client.connect({ ...options, algorithms: { serverHostKey }, readyTimeout: 0 }).catch((error: unknown) => {
        throw this.logonFailure(messageOf(error).replace(/^(\w+: )+/, ""));
      }),
    );
  }

  /** One request of the protocol. The client's own calls wrap the host's words in theirs, and cannot overlap. */
  request<Answer = void>(
    ask: (sftp: SFTPWrapper, done: (error?: Error | null, answer?: Answer) => void) => void,
  ): Promise<Answer> {
    return this.guard(
      () =>
        new Promise((resolve, reject) => {
          ask(this.sftp as SFTPWrapper, (error, answer) => {
            if (!error) return resolve(answer as Answer);
            const { code } = error as { code?: unknown };
            // An error with no status is not the host's answer: the channel has gone.
            if (typeof code !== "number") return void this.socket.destroy();
            reject(new InputError(error.message, code === NO_SUCH_FILE ? "not-found" : "conflict", { refused: true }));
          });
        }),
    );
  }

  close(): void {
    this.fail(new Error("The session is closed."));
  }

  private logonFailure(message: string): InputError {
    const { address, port, signon, privateKey } = this.connection;
    if (/privateKey/.test(message))
      return new InputError(`Cannot use the private key: ${message.replace(/^.*privateKey: /, "")}`);
    if (!/authentication methods failed/.test(message)) {
      return new InputError(`Cannot start SFTP with ${address}:${port}: ${message}`, "unavailable", {
        reason: "unreachable",
      });
    }
    const secret = privateKey ? "key" : "password";
    return new InputError(
      `The host refused the logon: ${signon} is no signon of its, or has another ${secret}.`,
      "forbidden",
      { refused: true },
    );
  }

  private guard<Answer>(start: () => Promise<Answer>): Promise<Answer> {
    if (this.failure) return Promise.reject(this.failure);
    this.timer.refresh();
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      start()
        .finally(() => this.waiting.delete(reject))
        .then(resolve, reject);
    });
  }

  private fail(error: Error): void {
    this.failure ??= error;
    clearTimeout(this.timer);
    this.socket.destroy();
    for (const reject of this.waiting) reject(this.failure);
    this.waiting.clear();
  }
}
