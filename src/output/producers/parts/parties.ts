import type { CycleContext } from "../../producer.js";
import { fitText } from "./fit-text.js";

/** For numeric fields: the number behind M0000456 is 00000456. */
export function numberOf(id: string): string {
  return id.replace(/^\D/, "0");
}

export function nameOf(id: string, length: number, context: CycleContext): string {
  return fitText(context.rowOf("participants", id)?.name || `PARTICIPANT ${id}`, length);
}
