import type { Socket } from "node:net";
import { destroyUnlessClosed } from "../../client-timers.js";

export const IDENT = "ccfsim";

/** The reason codes of RFC 4253, section 11.1. */
const REASONS = { protocolError: 2, connectionLost: 10, tooManyConnections: 12, notAuthorized: 14 } as const;
export type Reason = keyof typeof REASONS;

const DISCONNECT = 1;
const LINGER_SECONDS = 5;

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

/**
 * Closing a socket that has unread input resets it, and the client may then lose what was written last. So we end only
 * our side, and throw input away unparsed until the client ends its own or its time is up.
 */
export function endSoon(socket: Socket): void {
  if (socket.destroyed) return;
  destroyUnlessClosed(socket, LINGER_SECONDS);
  socket.removeAllListeners("data").resume().end();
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
  socket.write(Buffer.concat([Buffer.from(`SSH-2.0-${IDENT}\r\n`), packet]));
  endSoon(socket);
}
