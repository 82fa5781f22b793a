// A client that sends SFTP's packets as it likes, by the positions of draft-ietf-secsh-filexfer-02.
import { once } from "node:events";
import { connect } from "node:net";
import ssh2 from "ssh2";
import { onTestFinished } from "vitest";

export const PACKET = { init: 1, open: 3, close: 4, read: 5, write: 6, stat: 17, status: 101, handle: 102, data: 103 };

/** A number takes four bytes and a bigint eight; text and bytes come after their length. */
function field(value: number | bigint | string | Buffer): Buffer {
  if (typeof value === "number" || typeof value === "bigint") {
    return Buffer.from(value.toString(16).padStart(typeof value === "number" ? 8 : 16, "0"), "hex");
  }
  return Buffer.concat([field(Buffer.byteLength(value)), Buffer.from(value)]);
}

export const packet = (type: number, ...fields: Parameters<typeof field>[0][]) =>
  field(Buffer.concat([Buffer.from([type]), ...fields.map(field)]));

/** A logged-on connection. `ended` gives the reason with which the host hangs up. */
export async function sshTo(host: { ports: { sftp: number } }, login: ssh2.ConnectConfig = {}) {
  const socket = connect(host.ports.sftp, "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  const ssh = new ssh2.Client().connect({ sock: socket, username: "2001", password: "ALDER1", ...login });
  const ended = new Promise<string>((resolve) => ssh.on("error", ({ message }) => resolve(message)));
  await once(ssh, "ready");
  return { ssh, socket, ended };
}

export async function wireTo(host: { ports: { sftp: number } }) {
  const { ssh, socket, ended } = await sshTo(host);
  const channel = await new Promise<ssh2.ClientChannel>((resolve) =>
    ssh.subsys("sftp", (_, opened) => resolve(opened)),
  );
  const chunks = channel[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);

  /** Nothing is taken from the channel but by this. */
  async function answer() {
    while (unread.length < 4 || unread.length < 4 + unread.readUInt32BE()) {
      const { value, done } = await chunks.next();
      if (done) throw new Error("The channel ended with no answer");
      unread = Buffer.concat([unread, value]);
    }
    const whole = unread.subarray(0, 4 + unread.readUInt32BE());
    unread = unread.subarray(whole.length);
    // `code` is a status's code, or the length of the handle or data in `bytes`.
    const code = whole.length > 9 ? whole.readUInt32BE(9) : undefined;
    return { type: whole[4], id: whole.readUInt32BE(5), code, bytes: whole.subarray(13) };
  }

  async function open(path: string, mode: "read" | "write") {
    channel.write(packet(PACKET.open, 0, path, mode === "read" ? 0x01 : 0x1a, 0));
    return (await answer()).bytes;
  }

  channel.write(packet(PACKET.init, 3));
  await answer();
  return { ssh, socket, ended, channel, answer, open };
}
