import { InputError } from "../config/input-error.js";

const LONGEST_SECONDS = 86_400;

export function checkTimeout(seconds: number): void {
  if (seconds > 0 && seconds <= LONGEST_SECONDS) return;
  throw new InputError(`timeoutSeconds must be above 0 and at most ${LONGEST_SECONDS}.`);
}
