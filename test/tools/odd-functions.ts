import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/host.js";

/** A user's folder with every field type, and with names that COBOL reserves or cannot hold. */
export function oddFunctions() {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, "odd.yaml"),
    `functions:
  - { name: END, direction: output, title: Odd, window: { opens: "07:00", closes: "17:00" } }
layouts:
  - name: odd
    about: "${"Unbroken".repeat(12)} é"
    length: 68
    fields:
      - { at: 1, length: 2, name: if, type: text, codes: { "'": A quote, A1: Plain } }
      - { at: 3, length: 4, name: record, type: packed, decimals: 2 }
      - { at: 7, length: 2, name: read, type: binary }
      - { at: 9, length: 3, name: oddBinary, type: binary }
      - { at: 12, length: 6, name: aVeryLongNameThatGoesOnAndOnForEverMoreOne, type: signed, decimals: 2, point: true }
      - { at: 18, length: 6, name: aVeryLongNameThatGoesOnAndOnForEverMoreOno, type: number, decimals: 2, point: true }
      - { at: 24, length: 6, name: day, type: date, format: mmddyy }
      - { at: 30, length: 6, name: time, type: time, format: hhmmss }
      - { at: 36, length: 20, name: huge, type: number }
      - { at: 56, length: 3, name: share, type: signed, decimals: 3 }
      - { at: 59, length: 2, type: filler, fill: low-values }
      - { at: 61, length: 4, name: parts, type: group, occurs: 2, fields: [{ at: 61, length: 3, name: day, type: digits }, { at: 64, length: 1, type: filler }] }
`,
  );
  return folder;
}
