import type { Socket } from "node:net";
import { clearInterval, setImmediate, setInterval } from "node:timers";

const LONGEST_TICK_MILLISECONDS = 1000;
const FEWEST_TICKS = 4;

/**
 * Calls `onLate` once a client has had this long, and gives the timer to clear. It counts ticks, so a stall of this
 * process costs the client one at most, and a tick at which it waits for the host costs it nothing.
 */
export function clientDeadline(
  seconds: number,
  onLate: () => void,
  waitsForHost: () => boolean = () => false,
): NodeJS.Timeout {
  let ticks = Math.max(FEWEST_TICKS, Math.ceil((seconds * 1000) / LONGEST_TICK_MILLISECONDS));
  const timer = setInterval(
    () => {
      if (waitsForHost() || --ticks > 0) return;
      clearInterval(timer);
      onLate();
    },
    (seconds * 1000) / ticks,
  );
  return timer;
}

/** Gives a client this long to read our last words and close its side. */
export function destroyUnlessClosed(socket: Socket, seconds: number): void {
  const timer = clientDeadline(seconds, () => socket.destroy());
  socket.once("close", () => clearInterval(timer));
}

/** After a stall timers run first, so what the client sent meanwhile is read before it is called silent. */
export function onSilence(socket: Socket, seconds: number, listener: () => void): void {
  socket.setTimeout(seconds * 1000).on("timeout", () => {
    const { bytesRead, writableLength } = socket;
    setImmediate(() => {
      if (socket.destroyed) return;
      if (socket.bytesRead === bytesRead && socket.writableLength === writableLength) listener();
      else socket.setTimeout(seconds * 1000);
    });
  });
}
