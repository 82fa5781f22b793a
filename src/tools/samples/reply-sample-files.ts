import { toEastern } from "../../calendar/eastern.js";
import type { ErrorDefinition } from "../../catalog/definitions.js";
import { errorBook } from "../../catalog/error-book.js";
import { recode } from "../../formats/recode.js";
import { PlainValues } from "../../formats/samples/plain-values.js";
import { RecordMaker, type SampleRecord } from "../../formats/samples/record-maker.js";
import { readIcmFile } from "../../formats/transmissions/read-icm-file.js";
import { Refusal } from "../../formats/transmissions/refusal.js";
import { ReplyWriter } from "../../formats/transmissions/reply-writer.js";
import { Totals } from "../../formats/transmissions/totals.js";
import { paddedLength } from "../../formats/transmissions/upload.js";
import type { ResponseCode } from "../../input/edit-details.js";
import { type ReplyHeading, refusalRecord, summaryRecord } from "../../input/reply-records.js";
import { bufferSource, takeAll } from "../../records/bytes/byte-source.js";
import type { SampleFile, SampleRequest } from "./sample-file.js";

/** How a transmission came out. */
interface Outcome {
  name: string;
  about: string;
  code: ResponseCode;
  /** For each detail that was sent, the errors that it comes back with. */
  details: ErrorDefinition[][];
  trailerErrors?: ErrorDefinition[];
}

const REJECTS_THAT_STOP_A_FILE = 101;

/** The replies that an input function can give. A rejected record is a plain one: it need not have its error. */
export function replySampleFiles(request: SampleRequest): SampleFile[] {
  const { catalog, definition, signon, now, encoding = "ascii", framing = "lf" } = request;
  const heading: ReplyHeading = {
    catalog,
    definition,
    signon,
    loggedIn: signon,
    startedAt: now,
    started: toEastern(now),
    transmissionId: 1,
    flag: "P",
  };
  const fileOf = (name: string, about: string, firstRecord: (reply: ReplyWriter) => string): SampleFile => {
    const reply = new ReplyWriter({ encoding, framing }, paddedLength(definition, catalog));
    reply.writeFirst(firstRecord(reply));
    const bytes = takeAll(reply.bytes);
    const ebcdic = encoding === "cp1047" ? encoding : "cp037";
    return { name, about, bytes, reading: readIcmFile(bufferSource(bytes), "reply", definition, catalog, { ebcdic }) };
  };
  return [
    ...outcomes(request).map((outcome) =>
      fileOf(outcome.name, outcome.about, (reply) => answer(outcome, reply, heading, request)),
    ),
    ...catalog.transmissionErrors.map(({ code, text }) =>
      fileOf(`cf2err-${code}`, `CF2ERR ${code}: ${text}`, () => refusalRecord(new Refusal(code), heading, now)),
    ),
  ];
}

function outcomes({ catalog, definition }: SampleRequest): Outcome[] {
  const errors = catalog.errorsOf(definition);
  const named = (name: string): ErrorDefinition[] => [errorBook(errors).get(name) ?? []].flat();
  const [first, late] = [errors.slice(0, 1), named("pastCutoff")];
  const ofFiveFields = [...new Map(errors.map((error) => [error.fieldCode, error])).values()].slice(0, 5);
  const tooMany = Array.from({ length: REJECTS_THAT_STOP_A_FILE }, () => first);
  return [
    { name: "ccfsum-blank", about: "every record accepted", code: "", details: [[], [], []] },
    { name: "ccfsum-x", about: "one record of three rejected", code: "X", details: [[], first, []] },
    { name: "ccfsum-p", about: "past the cutoff", code: "P", details: [late, late, late] },
    { name: "ccfsum-t", about: "no trailer", code: "T", details: [[], [], []] },
    { name: "ccfsum-e", about: "too many rejects in a row", code: "E", details: tooMany },
    { name: "errors", about: "a reject for each error", code: "X", details: errors.flatMap((error) => [[error], []]) },
    { name: "five-errors", about: "a full error area", code: "X", details: [ofFiveFields] },
    {
      name: "rejected-trailer",
      about: "a trailer with wrong totals",
      code: "X",
      details: [[]],
      trailerErrors: named("recordInconsistent"),
    },
  ];
}

/** Writes the rejects, and gives the CCFSUM that counts them. */
function answer(
  { code, details, trailerErrors }: Outcome,
  reply: ReplyWriter,
  heading: ReplyHeading,
  request: SampleRequest,
): string {
  const { catalog, definition, signon, encoding = "ascii" } = request;
  const [valid, invalid] = [new Totals(definition), new Totals(definition)];
  const isApplied = code === "" || code === "X";
  for (const [i, { text, layout }] of plainDetails(details.length, request).entries()) {
    const errors = details[i] ?? [];
    (isApplied && errors.length === 0 ? valid : invalid).addDetail(text);
    if (errors.length > 0) reply.addReject(recode(text, layout, "ascii", encoding), text.length, errors);
  }
  const acceptedDetails = valid.records;
  if (code !== "T") (isApplied && !trailerErrors ? valid : invalid).records++;
  if (trailerErrors) {
    const trailer = catalog.codec("icm.trailer").encode({ addressee: signon, records: details.length + 1 });
    reply.addReject(trailer, paddedLength(definition, catalog), trailerErrors);
  }
  return summaryRecord({ code, valid, invalid, acceptedDetails }, heading);
}

/** Of each layout in turn, and all flagged for production, as the CCFSUM is. */
function plainDetails(count: number, { definition: { layouts }, signon, seed }: SampleRequest): SampleRecord[] {
  const plain = new PlainValues(seed);
  const makers = layouts.map((layout) => new RecordMaker(layout, layouts, plain, signon));
  const make = (i: number): SampleRecord | undefined =>
    makers[i % makers.length]?.make({}, ({ name }) => (name === "testOrProduction" ? "P" : undefined));
  // No layout stands before the first, so it can always be made.
  return Array.from({ length: count }, (_, i) => (make(i) ?? make(0)) as SampleRecord);
}
