import type { Socket } from "node:net";
import { clearTimeout, setTimeout } from "node:timers";

export const IDENT = "ccfsim";

/** The reason codes of RFC 4253, section 11.1. */
export const REASONS = { protocolError: 2, connectionLost: 10, tooManyConnections: 12, notAuthorized: 14 } as const;
export type Reason = keyof typeof REASONS;

const DISCONNECT = 1;
const LINGER_MILLISECONDS = 1000;

/** ssh2's own has no text, and the text is what a client shows. */
export function disconnectMessage(reason: Reason, text: string): Buffer {
  const words = Buffer.from(text);
  // The last four bytes are an empty language tag.
  const message = Buffer.alloc(9 + words.length + 4);
  message.writeUInt8(DISCONNECT);
  message.writeUInt32BE(REASONS[reason], 1);
  message.writeUInt32BE(words.length, 5);
  words.copy(message, 9);
  return message;
}

/** Gives the client a moment to read what was written last, which closing at once could discard. */
export function endSoon(socket: Socket): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), LINGER_MILLISECONDS);
  socket.once("close", () => clearTimeout(timer)).end();
}

/** Says why in the clear, without the cost of a key exchange. */
export function turnAway(socket: Socket, reason: Reason, text: string): void {
  const message = disconnectMessage(reason, text);
  // RFC 4253, section 6: at least four bytes of padding, up to a multiple of eight.
  const padding = 4 + (-(5 + message.length + 4) & 7);
  const packet = Buffer.alloc(5 + message.length + padding);
  packet.writeUInt32BE(packet.length - 4);
  packet.writeUInt8(padding, 4);
  message.copy(packet, 5);
  socket.resume().write(Buffer.concat([Buffer.from(`SSH-2.0-${IDENT}\r\n`), packet]));
  endSoon(socket);
}
