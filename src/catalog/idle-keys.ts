import type { SourceDocument } from "../config/documents/source-document.js";
import type { FunctionSpec } from "./function-file-schema.js";

const FOR_THE_OTHER_DIRECTION = {
  input: ["audience", "envelopes"],
  output: ["mdhName", "recordsPerBlock", "totals", "wrongRecordType"],
};

/** Warnings for keys that do nothing in their function's direction. Files with them have always loaded. */
export function* idleKeys(document: SourceDocument, functions: Pick<FunctionSpec, "direction">[]): Generator<string> {
  for (const [i, { direction }] of functions.entries()) {
    for (const key of FOR_THE_OTHER_DIRECTION[direction]) {
      const path = ["functions", i, key];
      if (document.part(path).value == null) continue;
      const place = [document.name, document.lineOf(path)].filter(Boolean).join(":");
      const advice = key === "mdhName" ? " To deliver its records over MDH, give it `mailbox: true`." : "";
      yield `${place}: functions[${i}].${key} does nothing on an ${direction} function.${advice}`;
    }
  }
}
