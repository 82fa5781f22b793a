import { deflateRawSync } from "node:zlib";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { Details } from "../../formats/output-files/details.js";
import { type OutputSample, outputSample } from "../../formats/samples/output-samples.js";
import type { SampleName } from "../../scenario/faults/sample-names.js";
import type { Signon } from "../../store/collections/signons.js";

/** A group's sample is that of the first participant that it acts for. */
export function sampleFor(
  definition: FunctionDefinition,
  name: SampleName,
  { id, actsFor }: Signon,
): OutputSample | undefined {
  const owner = [id, ...actsFor].find((each) => /^\d/.test(each)) ?? id;
  return outputSample(definition, name, { owner });
}

export function sampleDetails(definition: FunctionDefinition, { records }: OutputSample): Details {
  const lines = Buffer.from(records.map(({ text }) => `${text}\n`).join(""), "latin1");
  return new Details(definition, [{ id: 0, records: records.length }], () => deflateRawSync(lines));
}
