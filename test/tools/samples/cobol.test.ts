import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/load-catalog.js";
import type { Field } from "../../../src/records/layout.js";
import { needsPrograms } from "../../support/programs.js";
import { shell } from "../shell.js";

/** Prints every field of every record, in all of its forms, as `name=value`. */
function readerOf(name: string, fields: Field[]) {
  const show = (field: Field) => {
    const item = `${name}-${field.name.replace(/[A-Z]/g, "-$&").toUpperCase()}`;
    const start = `DISPLAY "${field.name}="`;
    if (field.type === "text" || field.type === "cusip") {
      return [`IF ${item}`, "= LOW-VALUES", `${start} "none" ELSE ${start}`, `${item}.`];
    }
    if (field.type === "binary") {
      return [
        `IF ${item} = HIGH-VALUES`,
        `${start} "none" ELSE COMPUTE SHOWN =`,
        `FUNCTION ORD(${item}) - 1`,
        `${start} SHOWN.`,
      ];
    }
    return [`IF ${item} IS NOT NUMERIC`, `${start} "none" ELSE`, `MOVE ${item} TO SHOWN`, `${start} SHOWN.`];
  };
  const lines = [
    ...["IDENTIFICATION DIVISION.", "PROGRAM-ID. READER.", "ENVIRONMENT DIVISION.", "INPUT-OUTPUT SECTION."],
    ...["FILE-CONTROL.", 'SELECT SAMPLES ASSIGN TO "all.dat" ORGANIZATION SEQUENTIAL.'],
    ...["DATA DIVISION.", "FILE SECTION.", "FD SAMPLES.", 'COPY "book.cpy".'],
    ...["WORKING-STORAGE SECTION.", "01 SHOWN PIC -(15)9.9(12).", "PROCEDURE DIVISION.", "OPEN INPUT SAMPLES."],
    ...["EACH-RECORD.", "READ SAMPLES AT END CLOSE SAMPLES STOP RUN.", 'DISPLAY "next record".'],
    ...fields.flatMap(show),
    "GO TO EACH-RECORD.",
  ];
  // Fixed format ends at column 72.
  return lines
    .flatMap((line) => line.split(/ (?=ELSE)/))
    .map((line) => `       ${line}\n`)
    .join("");
}

const plainNumber = (text: string) =>
  text
    .trim()
    .replace(/^(-?)0+(?=\d)/, "$1")
    .replace(/\.0*$|(\.\d*[1-9])0+$/, "$1");

/** A value of the JSON, as the program should print it. */
function printed(value: unknown, { type, format = "" }: Field) {
  if (value === null) return "none";
  if (type === "date") return plainNumber(String(value).replaceAll("-", "").slice(-format.length));
  return type === "text" || type === "cusip" ? value : plainNumber(String(value));
}

test.for(["CMOADJ", "APIBAL"])(
  "a COBOL program on our copybook prints the values in the JSON of each sample of %s",
  { timeout: 60_000 },
  async (name, context) => {
    needsPrograms(context, "cobc");
    const fields = loadCatalog()
      .named(name)
      .layouts[0].fields.filter(({ type }) => type !== "filler");
    const { status, stderr, bytes, cwd } = await shell(
      `ccfsim samples ${name} --out samples --envelope none --framing fixed >/dev/null
       ccfsim copybook ${name} -o book.cpy
       cobc -x -fsign=EBCDIC reader.cob 2>complaints || cat complaints >&2
       LC_ALL=C; cat samples/*.dat > all.dat; ./reader`,
      { "reader.cob": readerOf(name, fields) },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });

    const readings = readdirSync(join(cwd, "samples"))
      .filter((file) => file.endsWith(".json"))
      .sort();
    const records = readings.flatMap((file) => JSON.parse(readFileSync(join(cwd, "samples", file), "utf8")).records);
    const shown = bytes.toString("latin1").split("next record\n").slice(1);
    expect(shown).toHaveLength(records.length);
    expect(records.length).toBeGreaterThan(40);
    for (const [i, record] of records.entries()) {
      const present = fields.filter((field) => field.name in record.fields);
      const read = present.map(({ name, type }) => {
        const text = new RegExp(`^${name}=(.*)$`, "m").exec(shown[i])?.[1] ?? "missing";
        return [name, type === "text" || type === "cusip" ? text.trimEnd() : plainNumber(text)];
      });
      expect(read).toEqual(present.map((field) => [field.name, printed(record.fields[field.name], field)]));
      expect(present).toHaveLength(Object.keys(record.fields).length);
    }
  },
);
