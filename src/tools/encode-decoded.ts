import * as z from "zod";
import type { Catalog } from "../catalog/catalog.js";
import { issueText } from "../config/issue-text.js";
import { flag, formatVersion, list, mapping, oneOf, quote, text, wholeNumber } from "../config/schema-parts.js";
import { ROLES } from "../formats/file-record.js";
import { FILE_KINDS, type FileShape, fileBytes } from "../formats/record-file.js";
import { isJson, type JsonItem, jsonItems } from "../formats/rows/json-items.js";
import { isObject } from "../formats/rows/json-rows.js";
import { Mistakes } from "../formats/rows/mistakes.js";
import { headText } from "../formats/rows/text-chunks.js";
import type { ByteSource } from "../records/bytes/byte-source.js";
import { ENCODINGS } from "../records/code-page.js";
import { descriptorBytes, type FileForm, FRAMINGS } from "../records/framing.js";
import { ENVELOPES } from "../store/collections/signons.js";
import { DecodedEncoder } from "./decoded-encoder.js";
import { DECODED_FORMAT } from "./decoded-json.js";

const infoSchema = mapping({
  format: formatVersion(DECODED_FORMAT),
  function: text,
  kind: oneOf(FILE_KINDS),
  encoding: oneOf(ENCODINGS),
  framing: oneOf(FRAMINGS),
  envelope: oneOf(ENVELOPES).optional(),
  tape: oneOf(["ccf"]).optional(),
  newLine: flag.optional(),
  finalLineEnd: flag.optional(),
});

const recordSchema = mapping({
  number: z.unknown().optional(),
  errors: z.unknown().optional(),
  role: oneOf(ROLES).default("detail"),
  layout: text,
  fields: z.custom<Record<string, unknown>>(isObject, "must be a mapping of names to values"),
  signF: list(text).optional(),
  hidden: oneOf(["password", "record"]).optional(),
  rest: z
    .string()
    .regex(/^[^\u0100-\uffff]{0,32000}$/, "must be single-byte characters")
    .default(""),
  length: wholeNumber(1, 65_000).optional(),
});

export interface DecodedDocument {
  shape: FileShape;
  /** The signon whose password `decode` hid, if it did. */
  hiddenSignon: string | undefined;
  /** Throws every mistake together after the last record. */
  bytes(changes: Partial<FileForm> & { password?: string }): Generator<Buffer>;
}

/** The function that the output of `decode` names. */
export function decodedFunction(source: ByteSource, name: string): string | undefined {
  const [first] = isJson(headText(source)) ? jsonItems(source, new Mistakes(name, "line")) : [];
  const file = first?.value.file;
  return isObject(file) && typeof file.function === "string" ? file.function : undefined;
}

/** Undefined unless the bytes are what `decode` writes as JSON or JSON lines. */
export function openDecoded(source: ByteSource, catalog: Catalog, name: string): DecodedDocument | undefined {
  if (!isJson(headText(source))) return undefined;
  const opening = new Mistakes(name, "line");
  const [first, second] = jsonItems(source, opening);
  if (!first || !isObject(first.value.file) || "raw" in first.value.file) return undefined;
  const info = parsed(infoSchema, { line: first.line, value: first.value.file }, opening);
  if (!info) return void opening.throwIfAny();
  const shape: FileShape = {
    ...info,
    definition: catalog.named(info.function, info.kind === "output" ? "output" : "input"),
  };
  const { hidden, fields } = second?.value ?? {};
  return {
    shape,
    hiddenSignon: hidden === "password" && isObject(fields) ? quote(String(fields.signon)) : undefined,
    bytes({ encoding = shape.encoding, framing = shape.framing, password }) {
      const reframed = framing !== shape.framing;
      const keepsLengths =
        !reframed || (!shape.tape && [framing, shape.framing].every((each) => descriptorBytes(each) > 0));
      const target: FileShape = {
        ...shape,
        encoding,
        framing,
        newLine: encoding !== "ascii" && shape.newLine,
        ...(reframed && { tape: undefined }),
      };
      const mistakes = new Mistakes(name, "line");
      const encoder = new DecodedEncoder(shape, target, catalog, mistakes, password);
      function* texts(): Generator<string> {
        const items = jsonItems(source, mistakes);
        items.next();
        for (const item of items) {
          const record = parsed(recordSchema, item, mistakes);
          const written = record && encoder.write(keepsLengths ? record : { ...record, length: undefined }, item.line);
          if (written !== undefined && mistakes.count === 0) yield written;
        }
        mistakes.throwIfAny();
      }
      return fileBytes(texts(), target);
    },
  };
}

function parsed<Value>(schema: z.ZodType<Value>, { line, value }: JsonItem, mistakes: Mistakes): Value | undefined {
  const { data, error } = schema.safeParse(value, { error: issueText });
  for (const issue of error?.issues ?? []) {
    mistakes.add(
      line,
      issue.code === "unrecognized_keys" ? issue.keys.map(quote).join(", ") : issue.path.join("."),
      issue.message,
    );
  }
  return data;
}
