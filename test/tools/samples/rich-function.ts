import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../support/host.js";

/** A user's output file with redefined stretches, counted lists inside lists, two lengths, and every kind of sign. */
export function richFunctions() {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, "rich.yaml"),
    `functions:
  - { name: RICH, direction: output, title: Rich, window: { opens: "07:00", closes: "17:00" } }
layouts:
  - name: numbers
    length: 32
    when: { kind: [N, M] }
    fields:
      - { at: 1, length: 1, name: kind, type: text, codes: { N: Numbers, M: More numbers, L: Lists } }
      - { at: 2, length: 2, name: signedBinary, type: binary, signed: true }
      - { at: 4, length: 1, name: byte, type: binary, fill: high-values }
      - { at: 5, length: 2, name: unsignedPacked, type: packed, signed: false }
      - { at: 7, length: 3, name: packed, type: packed, decimals: 2 }
      - { at: 10, length: 3, name: leading, type: signed, sign: leading }
      - { at: 13, length: 4, name: separate, type: signed, sign: trailing-separate, decimals: 1 }
      - { at: 17, length: 3, name: hundreds, type: number, decimals: -2 }
      - { at: 20, length: 2, name: tiny, type: number, decimals: 4 }
      - { at: 22, length: 5, name: julian, type: date, format: yyddd }
      - { at: 27, length: 4, name: packedDay, type: date, format: yymmdd, packed: true }
      - { at: 31, length: 2, name: note, type: text, fill: high-values }
  - name: lists
    length: 40
    fields:
      - { at: 1, length: 1, name: tag, type: text }
      - { at: 2, length: 1, name: form, type: text, codes: { A: Words, B: Amount, C: Amount too } }
      - { at: 3, length: 4, name: words, type: text }
      - at: 3
        length: 4
        name: money
        type: group
        redefines: words
        when: { form: [B, C] }
        fields:
          - { at: 3, length: 3, name: amount, type: packed }
          - { at: 6, length: 1, name: side, type: text, codes: { D: Debit, K: Credit } }
      - { at: 7, length: 1, name: legCount, type: number }
      - at: 8
        length: 11
        name: legs
        type: group
        occurs: 3
        dependingOn: legCount
        fields:
          - { at: 8, length: 1, name: feeCount, type: number }
          - at: 9
            length: 5
            name: fees
            type: group
            occurs: 2
            dependingOn: feeCount
            fields:
              - { at: 9, length: 1, name: reason, type: digits, codes: { "1": Late, "2": Lost } }
              - { at: 10, length: 4, name: fee, type: signed, decimals: 2 }
`,
  );
  return folder;
}
