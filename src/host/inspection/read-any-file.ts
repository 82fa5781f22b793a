import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { hasOutputHeader, readOutputFile } from "../../output/read-output-file.js";
import type { ByteSource } from "../../records/byte-source.js";
import { bytesToText } from "../../records/code-page.js";
import { detectForm, foreignKind } from "../../records/detect-form.js";
import { splitRecords } from "../../records/split-records.js";
import { readReply, readRequest } from "./read-transmission.js";
import { ownLayout, type Reading, type ReadRecord } from "./reading.js";
import type { FileFacts } from "./record-page.js";

const LONGEST_PLAIN_LINE = 4000;
const PLAIN_WIDTH = 80;
const FIRST_RECORD = 130;

/** Tells what a file is by its contents. `sentTo` is set if it is a request to an input function. */
export function readAnyFile(
  source: ByteSource,
  catalog: Catalog,
  name?: string,
): Reading & { sentTo?: FunctionDefinition } {
  if (source.size === 0) throw new InputError("The file is empty.");
  const foreign = foreignKind(source);
  if (foreign) throw new InputError(`The file is ${foreign}, not a file of records.`);
  const named = name === undefined ? undefined : catalog.named(name);
  if (named ? named.direction === "output" : hasOutputHeader(source)) return readOutput(source, catalog, name);

  const form = detectForm(source, { width: LONGEST_PLAIN_LINE });
  const head = bytesToText(source.read(0, 2048), form.encoding).replaceAll("\0", "").trimStart();
  const definition = named ?? inputFunctionIn(head, catalog);
  if (definition && /^.{0,8}(CCFSUM|CF2ERR)/s.test(head)) return readReply(source, definition, catalog);
  if (definition) return { ...readRequest(source, definition, catalog), sentTo: definition };

  const problem = "No PSW record, header or record type says which function the file belongs to, so it has no fields.";
  function* records(): Generator<ReadRecord> {
    if (form.framing === "fixed" && !form.utf16) {
      for (let at = 0; at < source.size; at += PLAIN_WIDTH) {
        yield { text: bytesToText(source.read(at, PLAIN_WIDTH), form.encoding), shown: undefined };
      }
    } else for (const { text } of splitRecords(source, form, PLAIN_WIDTH, () => {})) yield { text, shown: undefined };
  }
  return { facts: { function: null, encoding: form.encoding, warnings: [], problem }, records: records() };
}

function inputFunctionIn(head: string, catalog: Catalog): FunctionDefinition | undefined {
  const inputs = catalog.inDirection("input");
  return (
    inputs.find(
      ({ name }) => /PSW|CCFSUM|CF2ERR/i.test(head.slice(0, 16)) && head.slice(0, FIRST_RECORD).includes(name),
    ) ?? inputs.find(({ layouts }) => layouts.some(({ recordType }) => recordType && head.includes(`${recordType}01`)))
  );
}

function readOutput(source: ByteSource, catalog: Catalog, name: string | undefined): Reading {
  const file = readOutputFile(source, catalog, { function: name });
  const facts: FileFacts = {
    function: file.definition.name,
    encoding: file.encoding,
    framing: file.framing,
    warnings: [],
  };
  function* records(): Generator<ReadRecord> {
    for (const { kind, text, layout } of file.records()) {
      yield { text, shown: kind === "detail" ? ownLayout(layout) : { name: `envelopes.${layout.name}`, layout } };
    }
    if (file.problems.length > 0) facts.problem = file.problems.slice(0, 10).join("\n");
  }
  return { facts, records: records() };
}
