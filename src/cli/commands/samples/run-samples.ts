import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseInstant } from "../../../calendar/eastern.js";
import { InputError, messageOf } from "../../../config/input-error.js";
import { DEFAULT_SEED } from "../../../formats/samples/output-samples.js";
import { fullId } from "../../../store/collections/parts.js";
import { decodedInfo, decodedRecords } from "../../../tools/decoded-json.js";
import { outputSampleFiles } from "../../../tools/samples/output-sample-files.js";
import { replySampleFiles } from "../../../tools/samples/reply-sample-files.js";
import type { SampleRequest } from "../../../tools/samples/sample-file.js";
import { catalogFor, type ToolFlags } from "../../options/tool-options.js";
import { textTable } from "../../reports/text-table.js";
import { writeOutput } from "../../tool-files.js";

export interface SamplesFlags extends ToolFlags, Pick<SampleRequest, "envelope" | "encoding" | "framing"> {
  out: string;
  seed?: number;
  signon: string;
  now: string;
}

export async function runSamples(name: string, flags: SamplesFlags): Promise<void> {
  const { out, envelope, encoding, framing, seed = DEFAULT_SEED } = flags;
  const catalog = await catalogFor(flags);
  const definition = catalog.named(name);
  const isInput = definition.direction === "input";
  if (isInput && envelope) throw new InputError(`--envelope is for output files, and ${definition.name} is input.`);
  const signon = fullId(flags.signon.toUpperCase());
  if (signon === undefined) throw new InputError("--signon must be an ID such as 00002001, 2001 or G123.");
  const request = { catalog, definition, signon, seed, envelope, encoding, framing, now: parseInstant(flags.now) };
  const samples = isInput ? replySampleFiles(request) : outputSampleFiles(request);
  try {
    mkdirSync(out, { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot make the folder ${out}: ${messageOf(error)}`);
  }
  for (const { name, bytes, reading } of samples) {
    const json = { file: decodedInfo(reading), records: [...decodedRecords(reading, catalog)] };
    await writeOutput([bytes], join(out, `${name}.dat`));
    await writeOutput([`${JSON.stringify(json, null, 2)}\n`], join(out, `${name}.json`));
  }
  await writeOutput([
    textTable(samples.map(({ name, about }) => [`${name}.dat`, about])),
    `Wrote ${samples.length} samples of ${definition.name}, each with its reading in a .json file.\n`,
  ]);
}
