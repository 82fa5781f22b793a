import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { takeAll } from "../../records/bytes/byte-source.js";
import type { Scenario } from "../../scenario/scenario.js";
import { sourceOf } from "../../formats/rows/source-of.js";

export interface SentFile {
  function: string;
  signon: string;
  bytes: Buffer;
}

/** The files that an exercise starts with. Throws if one cannot be built, which is before any state is replaced. */
export async function sentFiles({ exercise, signons }: Scenario, catalog: Catalog): Promise<SentFile[]> {
  if (!exercise) return [];
  const signon = signons.find(({ id }) => id === exercise.signon);
  if (!signon) throw new InputError(`exercise.signon: ${exercise.signon} is not in signons.`);
  const [{ readDetails }, { buildTransmission }] = await Promise.all([
    import("../../formats/rows/read-details.js"),
    import("../../formats/transmissions/build-transmission.js"),
  ]);
  return exercise.sent.map(({ function: functionName, rows }, i) => {
    const common = { definition: catalog.named(functionName, "input"), catalog, signon: signon.id };
    const source = sourceOf(rows);
    try {
      const details = readDetails(source, { ...common, name: `exercise.sent[${i}].rows` });
      const { bytes } = buildTransmission(details, { ...common, password: signon.password, transmissionId: i + 1 });
      return { function: functionName, signon: signon.id, bytes: takeAll(bytes) };
    } finally {
      source.release();
    }
  });
}
