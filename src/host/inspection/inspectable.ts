import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { functionOfRows } from "../../formats/rows/function-of-rows.js";
import { detailFormat, readDetails } from "../../formats/rows/read-details.js";
import { ANY_GROUP, buildTransmission } from "../../formats/transmissions/build-transmission.js";
import { maskedChunks } from "../../formats/transmissions/mask-passwords.js";
import type { ByteSource, HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import { uploadWrapping, wrappingOf, wrappingText } from "../../records/splitting/wrappings.js";
import { fullId } from "../../store/collections/parts.js";

const FROM_ROWS =
  "The file is rows of CSV or JSON. These are the records that `ccfsim send` makes of them, between a PSW and a trailer that stand in for yours.";

/** A dropped file as records with no password in them. The caller releases `source`. */
export function inspectable(
  upload: ByteSource,
  catalog: Catalog,
  name?: string,
): { source: HeldBytes; warnings: string[]; fromRows: boolean } {
  const told = name === undefined ? undefined : catalog.named(name);
  // Masking would leave nothing to tell a wrapping by.
  const wrapping = told?.direction === "output" ? wrappingOf(upload) : uploadWrapping(upload);
  if (wrapping) throw new InputError(wrappingText("This", wrapping));
  const definition = inputOfRows(upload, catalog, told);
  if (!definition) return { source: Spool.of(maskedChunks(upload, [])), warnings: [], fromRows: false };
  const options = { definition, catalog, signon: ANY_GROUP, password: "******", transmissionId: 1 };
  // Compose takes its signon from the PSW, and the first row's addressee is the likeliest sender.
  const [first] = readDetails(upload, options);
  const { addressee = "" } = catalog.codec("icm.header").decode(first?.text ?? "").values;
  const signon = fullId(addressee) ?? ANY_GROUP;
  return {
    source: buildTransmission(readDetails(upload, options), { ...options, signon }).bytes,
    warnings: [FROM_ROWS],
    fromRows: true,
  };
}

function inputOfRows(
  upload: ByteSource,
  catalog: Catalog,
  told: FunctionDefinition | undefined,
): FunctionDefinition | undefined {
  const definition = functionOfRows(upload, told ? [told] : catalog.functions);
  if (definition?.direction !== "input") return undefined;
  return ["csv", "json"].includes(detailFormat(upload, definition)) ? definition : undefined;
}
