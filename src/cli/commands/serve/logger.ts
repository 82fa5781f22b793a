import pino, { type Logger } from "pino";

const STDERR = 2;

/** Readable lines on a terminal, and JSON anywhere else. */
export async function createLogger(level: string): Promise<Logger> {
  if (!process.stderr.isTTY) {
    // A full disk under a log file must not stop the host.
    return pino(
      { level, base: undefined },
      pino.destination({ dest: STDERR, sync: true }).on("error", () => {}),
    );
  }
  const { default: pretty } = await import("pino-pretty");
  return pino({ level, base: undefined }, pretty({ destination: STDERR, sync: true, singleLine: true }));
}
