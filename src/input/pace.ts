import { setImmediate } from "node:timers/promises";

const RECORDS_PER_TURN = 1000;

/** Long work awaits this between records, so that the process goes on answering health checks. */
export function pauseAt(recordNumber: number): Promise<void> | undefined {
  return recordNumber % RECORDS_PER_TURN === 0 ? setImmediate() : undefined;
}
