import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { END } from "../../formats/mdh/blocks.js";
import type { Detail, DetailOptions } from "../../formats/rows/detail.js";
import { readDetails } from "../../formats/rows/read-details.js";
import { Warnings } from "../../formats/transmissions/warnings.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { MdhError } from "./mdh-error.js";
import type { Session } from "./session.js";
import { type MdhSendResult, Tally } from "./tally.js";

/** Records that have been read through once, so that a mistake in them is found before anything is sent. */
export interface Outgoing {
  definition: FunctionDefinition;
  details(): Iterable<Detail>;
  warnings: string[];
}

/** By its MDH name, or by that of its CCF-II twin. */
export function mdhFunction(name: string, catalog: Catalog): FunctionDefinition {
  const definition = catalog.findByMdhName(name.toUpperCase()) ?? catalog.find(name.toUpperCase());
  if (definition?.mdhName) return definition;
  const names = catalog.functions.flatMap(({ mdhName }) => mdhName ?? []);
  const hint = definition ? `; MDH takes ${names.join(", ")}.` : didYouMean(name, names) || ".";
  throw new InputError(`No MDH input function is named ${quote(name)}${hint}`, "not-found");
}

export function outgoing(source: ByteSource, options: DetailOptions): Outgoing {
  const warnings = new Warnings();
  for (const _ of readDetails(source, { ...options, warnings }));
  return { definition: options.definition, details: () => readDetails(source, options), warnings: warnings.list() };
}

/** One whole input function. If it fails on the way, the error's `details.result` tells what had been answered. */
export async function sendRecords(
  session: Session,
  { definition, details, warnings }: Outgoing,
): Promise<MdhSendResult> {
  const name = definition.mdhName ?? "";
  const tally = new Tally(session, definition, { function: name, accepted: 0, rejected: 0, errors: [], warnings });
  const end = (): Promise<unknown> => session.ask({ type: "05", function: name, items: [END] });
  await session.ask({ type: "03", function: name });
  try {
    for (const block of inBlocks(details(), definition.recordsPerBlock)) {
      const answer = await session.ask({ type: "05", function: name, items: block.map(({ text }) => text) });
      if (answer.items.length !== block.length) throw session.line.close("its 06 has the wrong number of error areas");
      for (const [i, detail] of block.entries()) tally.add(detail, answer.items[i] ?? "");
    }
    // An END after the cutoff is rejected, but every record has been answered and the function is over.
    await end().catch((error: unknown) => {
      if (!(error instanceof MdhError && error.reason === "B")) throw error;
    });
    return tally.finish();
  } catch (error) {
    if (session.line.isOpen) await end().catch(() => {});
    if (error instanceof InputError) error.details.result = tally.result;
    throw error;
  }
}

function* inBlocks(details: Iterable<Detail>, size: number): Generator<Detail[]> {
  const block: Detail[] = [];
  for (const detail of details) if (block.push(detail) === size) yield block.splice(0);
  if (block.length > 0) yield block;
}
