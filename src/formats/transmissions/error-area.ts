import type { JournalError } from "../../store/journal-entry.js";

export const ERROR_AREA_LENGTH = 40;
const SLOT_LENGTH = 8;
export const ERROR_SLOTS: number = ERROR_AREA_LENGTH / SLOT_LENGTH;

export type ErrorPair = Pick<JournalError, "fieldCode" | "errorCode">;

/** The first five errors, and blanks for the slots that are left. */
export function errorArea(errors: readonly ErrorPair[]): string {
  const slots = errors.slice(0, ERROR_SLOTS).map((error) => error.fieldCode + error.errorCode);
  return slots.join("").padEnd(ERROR_AREA_LENGTH);
}

export function readErrorArea(area: string): ErrorPair[] {
  const slots = area.match(/\S{8}/g) ?? [];
  return slots.map((slot) => ({ fieldCode: slot.slice(0, 4), errorCode: slot.slice(4) }));
}
