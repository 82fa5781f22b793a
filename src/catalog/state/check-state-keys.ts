import { isBinary } from "../../records/layout.js";
import type { FunctionDefinition } from "../definitions.js";
import type { Report } from "../field-tree.js";
import type { FieldSpec, FunctionFileSpec } from "../function-file-schema.js";
import { readRowSource } from "./row-source.js";

/** Queued for MDLS whatever its file says, as copies of it that users have made lack `mailbox`. */
export const ALWAYS_QUEUED = "RAPPFR";

/** What is left of an 08 block after its own fields, a message's length and its prefix. */
const LONGEST_IN_MAILBOX = 3991;

/** Checks the keys by which a function uses the host's state. Its layouts must have no mistake. */
export function checkStateKeys(definition: FunctionDefinition, report: Report): void {
  const { direction, from, invent, mailbox, cutoffError, coded, name } = definition;
  if (direction === "input") {
    for (const key of ["from", "invent", "mailbox"] as const)
      if (definition[key] !== undefined) report([key], "is only for an output file");
    return;
  }
  if (cutoffError) report(["cutoffError"], "is only for an input function");
  if (from && invent) report(["invent"], "cannot go with `from`, whose rows already include the invented ones");
  if (coded && (from || invent))
    report([from ? "from" : "invent"], `needs \`standalone: true\`, since our own ${name} has rows already`);
  if (from) readRowSource(from, definition, (path, message) => report(["from", ...path], message));
  if (name === ALWAYS_QUEUED) {
    if (mailbox === false) report(["mailbox"], `cannot be turned off for ${name}`);
  } else if (mailbox) checkMailbox(definition, (message) => report(["mailbox"], message));
}

function checkMailbox({ layouts, recordLength }: FunctionDefinition, report: (message: string) => void): void {
  if (layouts.some(({ recordType }) => recordType === undefined))
    report("needs layouts with `header: true`, whose record type tells a reader what a message is");
  if (recordLength > LONGEST_IN_MAILBOX)
    report(`needs records of at most ${LONGEST_IN_MAILBOX} bytes, to fit an MDH block, and these have ${recordLength}`);
  const bytes = layouts
    .flatMap(({ fields }) => fields)
    .find((field) => isBinary(field) || field.fill === "high-values");
  if (bytes) report(`needs records that are all text, as MDH blocks are, and ${bytes.name} is not`);
}

/** The plain edits were always allowed on an output file's fields. These two never were. */
export function checkEditsAreRun({ functions, layouts }: FunctionFileSpec, report: Report): void {
  const check = (fields: FieldSpec[], base: PropertyKey[]): void => {
    for (const [i, { edits, editsWhen, fields: members = [] }] of fields.entries()) {
      const path = [...base, "fields", i];
      if (edits?.known) report([...path, "edits", "known"], "is only for a layout of an input function");
      if (editsWhen) report([...path, "editsWhen"], "is only for a layout of an input function");
      check(members, path);
    }
  };
  const inputs = functions.filter(({ direction }) => direction === "input");
  for (const [i, { name, fields }] of layouts.entries()) {
    if (!inputs.some((input) => input.layouts?.includes(name) ?? true)) check(fields, ["layouts", i]);
  }
}
