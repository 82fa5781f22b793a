import { InputError } from "../../config/input-error.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, textToBytes } from "../../records/code-page.js";
import type { FileForm } from "../../records/framing.js";
import { layoutOf } from "../../records/layout.js";
import { FramingError } from "../../records/splitting/slips.js";
import { recode } from "../recode.js";
import type { Detail, DetailOptions } from "../rows/detail.js";
import type { Mistakes } from "../rows/mistakes.js";
import { Upload } from "./upload.js";

/** The details of a record file, with slips in transport repaired and the contents as they are. */
export function* readyRecords(source: ByteSource, options: DetailOptions, mistakes: Mistakes): Generator<Detail> {
  const { definition, catalog, encoding = "ascii", warnings, name = "The file" } = options;
  if (definition.direction === "output")
    throw new InputError(`${name} holds records already; \`ccfsim decode\` reads them.`);
  const upload = new Upload(
    padded(new Upload(source, definition, catalog), definition.recordLength),
    definition,
    catalog,
    encoding,
  );
  const misframed = upload.misframed();
  if (misframed) throw new InputError(`${name} cannot be read: ${misframed.detail} ${misframed.fix}.`);
  let trailerAt: number | undefined;
  try {
    for (const { text, number, kind } of upload.records((slip) =>
      warnings?.add(slip.cause, slip.record, slip.column),
    )) {
      if (trailerAt === number - 1) mistakes.add(trailerAt, undefined, "is a trailer, but more records follow it");
      if (kind === "trailer") trailerAt = number;
      else if (kind === "password" && number > 1)
        mistakes.add(number, undefined, "is a PSW record, which can only be the first");
      else if (kind === "detail") {
        const record = recode(
          text,
          layoutOf(text, definition.layouts, upload.form.encoding),
          upload.form.encoding,
          encoding,
        );
        yield { text: options.test ? `${record.charAt(0)}T${record.slice(2)}` : record, row: number };
      }
    }
  } catch (error) {
    if (!(error instanceof FramingError)) throw error;
    mistakes.add(error.record, `column ${error.column}`, error.reason);
  }
}

/** Whether the file is fixed details that are not padded to the trailer's length, as those with no envelope may be. */
export function isUnpadded(source: ByteSource, { framing, encoding }: FileForm, length: number): boolean {
  const bytes = (offset: number, count: number): string => bytesToText(source.read(offset, count), encoding);
  if (source.size === length) return !/[\r\n\x85]/.test(bytes(0, length));
  return framing === "fixed" && source.size % length === 0 && bytes(length + 2, 3) === bytes(2, 3);
}

/** Reads such details as if they were padded. */
function padded({ source, form, width }: Upload, length: number): ByteSource {
  if (length === width || !isUnpadded(source, form, length)) return source;
  const padding = textToBytes(" ".repeat(width - length), form.encoding);
  const count = source.size / length;
  return {
    size: count * width,
    read(offset, wanted) {
      const first = Math.floor(offset / width);
      const bytes = source.read(first * length, (Math.ceil(wanted / width) + 1) * length);
      const records = Array.from({ length: bytes.length / length }, (_, i) => [
        bytes.subarray(i * length, (i + 1) * length),
        padding,
      ]);
      return Buffer.concat(records.flat()).subarray(offset % width, (offset % width) + wanted);
    },
  };
}
