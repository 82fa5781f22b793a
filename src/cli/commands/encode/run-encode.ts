import { wallClock } from "../../../calendar/clock.js";
import { parseInstant, toEastern } from "../../../calendar/eastern.js";
import type { Catalog } from "../../../catalog/catalog.js";
import { InputError } from "../../../config/input-error.js";
import { envelopeRecords, paddedWidth } from "../../../formats/output-files/envelope.js";
import type { DetailOptions } from "../../../formats/rows/detail.js";
import { detailFormat, readDetails } from "../../../formats/rows/read-details.js";
import { buildTransmission } from "../../../formats/transmissions/build-transmission.js";
import { Warnings } from "../../../formats/transmissions/warnings.js";
import { type ByteSource, drain, type HeldBytes } from "../../../records/bytes/byte-source.js";
import { Spool } from "../../../records/bytes/spool.js";
import { descriptorBytes, type FileForm, frameRecords } from "../../../records/framing.js";
import { layoutOf, trimBlanks } from "../../../records/layout.js";
import { usedLength } from "../../../records/shape.js";
import { fullId } from "../../../store/collections/parts.js";
import type { Envelope } from "../../../store/collections/signons.js";
import { decodedFunction, openDecoded } from "../../../tools/encode-decoded.js";
import { readPassword } from "../../options/password.js";
import { type CopybookFlags, catalogAndFunction, type Target } from "../../options/tool-options.js";
import { printNotice } from "../../reports/print.js";
import { withInput, writeOutput } from "../../tool-files.js";

export interface EncodeFlags extends CopybookFlags, Partial<FileForm> {
  signon?: string;
  id?: number;
  test?: boolean;
  envelope?: Envelope;
  now?: string;
  output?: string;
}

export async function runEncode({ name, path }: Target, flags: EncodeFlags): Promise<void> {
  // The whole result is spooled, so that a file with a mistake gives no output at all.
  const bytes = await withInput(path, async (source, subject) => {
    const own = await catalogAndFunction(flags, name, () => decodedFunction(source, subject));
    return encode(source, subject, own.name, own.catalog, flags);
  });
  await writeOutput(drain(bytes), flags.output);
}

async function encode(
  source: ByteSource,
  subject: string,
  name: string | undefined,
  catalog: Catalog,
  flags: EncodeFlags,
): Promise<HeldBytes> {
  const decoded = openDecoded(source, catalog, subject);
  const definition = name === undefined ? decoded?.shape.definition : catalog.named(name);
  if (!definition)
    throw new InputError(`${subject} does not come from decode, so name its function: ccfsim encode RTP5 tenders.csv`);
  if (decoded && decoded.shape.definition !== definition)
    throw new InputError(`${subject} holds ${decoded.shape.definition.name}, not ${definition.name}.`);
  const {
    signon,
    test,
    envelope,
    encoding = decoded?.shape.encoding ?? "ascii",
    framing = decoded?.shape.framing ?? "lf",
  } = flags;
  const isInput = definition.direction === "input";
  if (isInput && envelope) throw new InputError(`--envelope is for output files, and ${definition.name} is input.`);
  if (flags.now !== undefined && !envelope) throw new InputError("--now dates an envelope, so it needs --envelope.");
  if (flags.id !== undefined && !(isInput && signon))
    throw new InputError("--id is for a PSW record, which needs an input function and --signon.");
  if (!isInput && signon && !envelope)
    throw new InputError(`${definition.name} is output, so --signon needs --envelope.`);

  if (decoded && !signon && !envelope) {
    if (test) throw new InputError("--test changes the records of a decoded file only together with --signon.");
    const password = decoded.hiddenSignon === undefined ? undefined : await hiddenPassword(decoded.hiddenSignon);
    return Spool.of(decoded.bytes({ encoding, framing, password }));
  }
  const warnings = new Warnings();
  const options = { definition, catalog, encoding, framing, signon, test, name: subject, warnings };
  if (!signon && detailFormat(source, definition) === "transmission") {
    throw new InputError(
      `${subject} has a PSW record. Give --signon for a new one, or pipe decode into encode to keep it.`,
    );
  }
  const bytes =
    isInput && signon
      ? buildTransmission(readDetails(source, options), {
          ...options,
          signon,
          password: await readPassword(signon),
          transmissionId: flags.id ?? 1,
        }).bytes
      : Spool.of(frameRecords(enveloped(source, options, flags), options));
  for (const warning of warnings.list()) printNotice(warning);
  return bytes;
}

async function hiddenPassword(signon: string): Promise<string> {
  try {
    return await readPassword(signon);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      "decode masked the PSW record's password. Set CCFSIM_PASSWORD, or decode with --show-password.",
    );
  }
}

function* enveloped(
  source: ByteSource,
  options: DetailOptions & FileForm,
  { envelope = "none", signon = "", now }: EncodeFlags,
): Generator<string> {
  const { catalog, definition, encoding } = options;
  const width = paddedWidth(catalog, definition, envelope);
  let ends: { header?: string; trailer?: string } = {};
  if (envelope !== "none") {
    const id = fullId(signon.toUpperCase());
    if (id === undefined)
      throw new InputError("An envelope needs --signon, with an ID such as 00002001, 2001 or G123.");
    let recordCount = 0;
    for (const _ of readDetails(source, options)) recordCount++;
    const { date, time } = toEastern(now === undefined ? wallClock() : parseInstant(now));
    const label = {
      definition,
      requested: definition.name,
      signon: id,
      creationDate: date,
      loadDate: date,
      loadTime: time,
      recordCount,
    };
    ends = envelopeRecords(catalog, envelope, label, encoding);
  }
  if (ends.header) yield ends.header.padEnd(width);
  const mayVary = envelope === "none" && definition.direction === "output" && descriptorBytes(options.framing) > 0;
  for (const { text } of readDetails(source, options)) {
    const layout = mayVary ? layoutOf(text, definition.layouts, encoding) : undefined;
    const length = layout ? usedLength(text, layout, encoding) : width;
    yield trimBlanks(text).padEnd(length);
  }
  if (ends.trailer) yield ends.trailer.padEnd(width);
}
