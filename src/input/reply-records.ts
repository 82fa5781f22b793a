import { type Instant, toEastern } from "../calendar/eastern.js";
import type { Catalog } from "../catalog/catalog.js";
import type { TransmissionErrorDefinition } from "../catalog/function-file-schema.js";
import type { Refusal } from "../formats/transmissions/refusal.js";
import { fieldNamed } from "../records/layout.js";
import type { JournalError } from "../store/journal-entry.js";
import type { Attempt } from "./admission.js";
import type { Edited } from "./edit-details.js";

export interface ReplyHeading extends Attempt {
  signon: string | undefined;
  transmissionId: number | undefined;
  flag: string;
}

export function summaryRecord({ code, ...edited }: Edited, heading: ReplyHeading): string {
  const [valid, invalid] = [edited.valid.onWire(), edited.invalid.onWire()];
  return heading.catalog.codec("icm.summary").encode({
    testOrProduction: heading.flag,
    addressee: heading.signon,
    validRecords: valid.records,
    invalidRecords: invalid.records,
    validQuantity: valid.quantity,
    invalidQuantity: invalid.quantity,
    validDollars: valid.dollars,
    invalidDollars: invalid.dollars,
    transmissionId: heading.transmissionId,
    function: heading.definition.name,
    responseCode: code,
    date: heading.started.date,
    time: heading.started.time,
  });
}

export function refusalRecord({ code }: Refusal, heading: ReplyHeading, endedAt: Instant): string {
  const { layout, encode } = heading.catalog.codec("icm.refusal");
  return encode({
    feedback: "?",
    testOrProduction: heading.flag,
    addressee: heading.signon,
    signon: heading.signon,
    date: heading.started.date,
    function: heading.definition.name,
    transmissionId: heading.transmissionId,
    code,
    startTime: heading.started.time,
    endTime: toEastern(endedAt).time,
    message: definitionOf(code, heading.catalog).message.slice(0, fieldNamed(layout, "message").length),
  });
}

export function refusalError({ code, detail, place }: Refusal, catalog: Catalog): JournalError {
  const { text, fix } = definitionOf(code, catalog);
  const { record, name, position, length, value } = place;
  const inWords = detail === undefined ? text : `${text}: ${detail}`;
  return { record, field: name, position, length, value, fieldCode: "", errorCode: code, text: inWords, fix };
}

function definitionOf(code: string, catalog: Catalog): TransmissionErrorDefinition {
  const definition = catalog.transmissionErrors.find((candidate) => candidate.code === code);
  if (!definition) throw new Error(`There is no CF2ERR code ${code}.`);
  return definition;
}
