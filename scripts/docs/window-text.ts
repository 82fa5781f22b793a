import type { WindowSpec } from "../../src/calendar/window-spec.js";

export function windowText({ opens, closes }: WindowSpec): string {
  return `${opens} to ${closes} on business days`;
}
