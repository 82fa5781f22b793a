import { wallClock } from "../../calendar/clock.js";
import type { IcmSummary } from "../../catalog/record-types.generated.js";
import { type DecodedReject, decodeReply } from "../../formats/transmissions/decode-reply.js";
import { Upload } from "../../formats/transmissions/upload.js";
import { checkFile } from "../../input/check-file.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { fieldNamed } from "../../records/layout.js";
import type { JournalError } from "../../store/journal-entry.js";
import { WHOLE_RECORD } from "../../store/journal-entry.js";
import { editOffline, locateErrors } from "./locate-errors.js";
import { matchRejects } from "./match-rejects.js";
import type { OutgoingFile } from "./outgoing-file.js";

export interface SendError extends Omit<JournalError, "record"> {
  /** In the file as it was sent, where the PSW is record 1. */
  record?: number;
  /** Where the record came from, counted from 1: a CSV file's row, a JSON file's line, or the place in a list. */
  row?: number;
}

export interface SendVerdict {
  function: string;
  transmissionId: number | null;
  /** Every record was taken, some were, none was, or the file was turned away with a CF2ERR. */
  outcome: "accepted" | "partial" | "rejected" | "refused";
  /** The CCFSUM's response code, or the CF2ERR's three digits. */
  code: string;
  summary: string;
  /** How many details the host took. */
  accepted: number;
  /** How many records it did not take, a wrong trailer among them. */
  rejected: number;
  errors: SendError[];
  warnings: string[];
}

type Findings = Omit<SendVerdict, "function" | "transmissionId">;

// The verdict is held in memory. The reply's bytes have every reject.
const MOST_REJECTS = 10_000;
const MOST_TWINS = 5;
/** The CF2ERR codes whose cause is in the file alone. */
const FILE_FAULTS = ["107", "112", "230", "240", "334", "820"];

/** What a reply says of the file that it answers. */
export async function verdictOn(file: OutgoingFile, id: number | undefined, reply: ByteSource): Promise<SendVerdict> {
  const { definition, catalog, encoding } = file;
  const ebcdic = encoding === "cp1047" ? encoding : "cp037";
  const { summary, refusal, rejects } = decodeReply(reply, definition, catalog, {
    mostRejects: MOST_REJECTS + 1,
    ebcdic,
  });
  const sent = new Upload(file.bytes(id), definition, catalog, encoding);
  const findings = summary ? edited(file, sent, summary, rejects) : await refused(file, sent, refusal?.code ?? "");
  const errors = findings.errors.map((error) => ({
    record: error.record,
    row: error.record && file.rowOf(error.record),
    ...error,
  }));
  return {
    function: definition.name,
    transmissionId: id ?? null,
    ...findings,
    errors,
    warnings: [...file.warnings, ...findings.warnings],
  };
}

function edited(file: OutgoingFile, sent: Upload, summary: Partial<IcmSummary>, all: DecodedReject[]): Findings {
  const { definition, catalog } = file;
  const code = summary.responseCode ?? "";
  const rejected = summary.invalidRecords ?? 0;
  const trailerStands = code === "" || (code === "X" && all.at(-1)?.layout !== "trailer");
  const accepted = Math.max(0, (summary.validRecords ?? 0) - (trailerStands ? 1 : 0));
  const rejects = all.slice(0, MOST_REJECTS);
  const complete = rejects.length === all.length;
  const matches =
    rejects.length > 0 ? matchRejects(rejects, sent.records(), definition.recordLength, complete && code === "X") : [];
  const arrival = { catalog, encoding: sent.form.encoding, today: summary.date ?? "", time: summary.time ?? "" };
  const offline =
    rejects.length > 0 ? editOffline(sent, file, new Set(matches.map(({ record }) => record)), arrival) : undefined;
  const errors = rejects.flatMap((reject, i) => {
    const record = matches[i]?.record;
    return locateErrors(reject, offline?.get(record ?? 0) ?? [], file).map((error) => ({ ...error, record }));
  });
  const twins = matches.filter(({ twin }) => twin !== undefined).slice(0, MOST_TWINS);
  const warnings = [
    ...twins.map(
      ({ record, twin }) =>
        `Records ${twin} and ${record} are alike, and a reply does not say which came back. The later is shown.`,
    ),
    ...(complete ? [] : [`Only the first ${MOST_REJECTS} rejects are explained. The reply has them all.`]),
  ];
  const meaning = fieldNamed(catalog.codec("icm.summary").layout, "responseCode").codes?.[code];
  const counts = [
    counted(accepted, "detail", "accepted"),
    ...(rejected > 0 ? [counted(rejected, "record", "rejected")] : []),
  ];
  const words = code === "" || code === "X" ? `${counts.join(", ")}.` : `Code ${code}. ${meaning}.`;
  const withRejects = accepted > 0 ? "partial" : "rejected";
  const outcome = code === "" ? "accepted" : withRejects;
  return { outcome, code, summary: words, accepted, rejected, errors, warnings };
}

async function refused(file: OutgoingFile, { source }: Upload, code: string): Promise<Findings> {
  const { definition, catalog } = file;
  const { text = "This code is not in the catalog", fix } =
    catalog.transmissionErrors.find((error) => error.code === code) ?? {};
  let errors: SendError[] = [
    { field: WHOLE_RECORD, position: 1, length: 0, value: "", fieldCode: "", errorCode: code, text, fix },
  ];
  // A CF2ERR names no place, but the same checks find it here. Whether the host is strict we cannot know.
  for (const strict of FILE_FAULTS.includes(code) ? [true, false] : []) {
    const offline = await checkFile(source, { definition, catalog, now: wallClock(), strict });
    if (offline.code === code) errors = offline.errors;
  }
  const summary = `CF2ERR ${code}. The host refused the file, and nothing was applied.`;
  return { outcome: "refused", code, summary, accepted: 0, rejected: 0, errors, warnings: [] };
}

function counted(count: number, noun: string, verb: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"} ${verb}`;
}
