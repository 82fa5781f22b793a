import type { Socket } from "node:net";
import type { Connection, Server, SFTPWrapper } from "ssh2";

/* What ssh2 has no call for. package.json pins its minor version, and real clients test each of these. */

interface Protocol {
  /** Set while keys are being exchanged, when packets are queued rather than sent. */
  _kexinit: unknown;
  _cipher: { encrypt(packet: Buffer): void };
  _handlers: { SERVICE_REQUEST(protocol: Protocol, service: string): void };
  _packetRW: {
    write: {
      allocStartKEX: number;
      alloc(length: number, now: true): Buffer;
      finalize(packet: Buffer, now: true): Buffer;
    };
  };
  _onWrite(data: Buffer): void;
  serviceAccept(service: string): void;
  exitStatus(channel: number, status: number): void;
  channelData(channel: number, data: Buffer): void;
  channelExtData(channel: number, data: Buffer, type: number): void;
  channelWindowAdjust(channel: number, amount: number): void;
}

interface Channel {
  _protocol: Protocol;
  _isOpenSSH: boolean;
  /** -1 until the client has sent INIT. */
  _version: number;
  /** Answers that the client's window had no room for. */
  _buffer: Buffer[];
  incoming: { window: number };
  outgoing: { id: number; state: string; window: number };
  push(data: Buffer | null): boolean | undefined;
}

const WINDOW_BYTES = 2 * 1024 * 1024;
const STDERR = 1;
// The packet type VERSION, and version 3.
const VERSION_3 = Buffer.from([2, 0, 0, 0, 3]);
const MUTED = "muted";

const protocolOf = (client: Connection): Protocol => (client as unknown as Channel)._protocol;

/** ssh2 stops sending as soon as the client closes its side. Without that listener it stops when the socket closes. */
export function injectHalfOpen(server: Server, socket: Socket): void {
  const ours = socket.listeners("end");
  server.injectSocket(socket);
  for (const listener of socket.listeners("end"))
    if (!ours.includes(listener)) socket.off("end", listener as () => void);
}

/** It also writes nothing to a half-closed socket. Call this before the key exchange, which hands the writer on. */
export function writeWhileWritable(client: Connection, socket: Socket): void {
  protocolOf(client)._onWrite = (data) => void (socket.writable && socket.write(data));
}

export function sendMessage(client: Connection, message: Buffer): void {
  const { _packetRW, _cipher } = protocolOf(client);
  const packet = _packetRW.write.alloc(message.length, true);
  message.copy(packet, _packetRW.write.allocStartKEX);
  _cipher.encrypt(_packetRW.write.finalize(packet, true));
}

/** paramiko asks for the logon service before each attempt, and ssh2 hangs up on the second. */
export function allowRepeatedServiceRequests(client: Connection): void {
  const { _handlers: handlers } = protocolOf(client);
  const first = handlers.SERVICE_REQUEST;
  client.once("authentication", () => {
    handlers.SERVICE_REQUEST = (protocol, service) =>
      service === "ssh-userauth" ? protocol.serviceAccept(service) : first(protocol, service);
  });
}

function withLength(...parts: Buffer[]): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), ...parts]);
  whole.writeUInt32BE(whole.length - 4);
  return whole;
}

/** The SSH channel under an SFTP session. */
export class SftpChannel {
  private readonly channel: Channel;

  constructor(private readonly sftp: SFTPWrapper) {
    this.channel = sftp as unknown as Channel;
  }

  /** Another answer would only pile up in memory. */
  get isBackedUp(): boolean {
    const { _buffer, _protocol, outgoing } = this.channel;
    return outgoing.state === "open" && (_buffer.length > 0 || _protocol._kexinit !== undefined);
  }

  /** The client has sent more than it was allowed to. */
  get isOverrun(): boolean {
    return this.channel.incoming.window < 0;
  }

  /** ssh2 would let the client send more however much is waiting. */
  invitesMoreOnlyIf(hasRoom: () => boolean): void {
    const push = this.channel.push.bind(this.channel);
    this.channel.push = (data) => {
      push(data);
      return hasRoom();
    };
  }

  /** ssh2 answers INIT with a VERSION that has no extensions. It sends nothing unless the channel's state is "open". */
  announce(extension: string, version: string): void {
    const { channel } = this;
    const { _protocol, outgoing } = channel;
    const packet = withLength(VERSION_3, withLength(Buffer.from(extension)), withLength(Buffer.from(version)));
    const push = channel.push.bind(channel);
    channel.push = (data) => {
      const awaitsInit = data !== null && channel._version === -1;
      if (awaitsInit && outgoing.state === "open" && outgoing.window >= packet.length) outgoing.state = MUTED;
      const wantsMore = push(data);
      if (outgoing.state === MUTED) outgoing.state = "open";
      return wantsMore;
    };
    this.sftp.once("ready", () => {
      if (outgoing.state !== MUTED) return;
      outgoing.state = "open";
      outgoing.window -= packet.length;
      _protocol.channelData(outgoing.id, packet);
    });
  }

  inviteMore(): void {
    const { _protocol, incoming, outgoing } = this.channel;
    if (outgoing.state !== "open" || incoming.window > WINDOW_BYTES / 2) return;
    _protocol.channelWindowAdjust(outgoing.id, WINDOW_BYTES - incoming.window);
    incoming.window = WINDOW_BYTES;
  }

  /** OpenSSH's programs print "Failure" in place of a status's message, but they pass standard error on. */
  explain(message: string): void {
    const { _protocol, _isOpenSSH, outgoing } = this.channel;
    const line = Buffer.from(`ccfsim: ${message}\n`);
    if (!_isOpenSSH || outgoing.state !== "open" || outgoing.window <= line.length) return;
    outgoing.window -= line.length;
    _protocol.channelExtData(outgoing.id, line, STDERR);
  }

  /** Without an exit status scp reports a failure after a good transfer. */
  closeWithSuccess(): void {
    const { _protocol, outgoing } = this.channel;
    if (outgoing.state === "open") _protocol.exitStatus(outgoing.id, 0);
    this.sftp.end();
  }
}
