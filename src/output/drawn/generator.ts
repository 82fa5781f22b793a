import type { RecordTypes } from "../../catalog/record-types.generated.js";
import type { RecordInput } from "../../records/record-codec.js";
import type { Participant } from "../../store/collections/participants.js";
import type { CycleContext, OutputRow, Producer } from "../producer.js";
import { Market } from "./market.js";

export type Generator = (market: Market) => Iterable<OutputRow>;
export type Values<Layout extends keyof RecordTypes> = RecordInput<RecordTypes[Layout]>;

const READS = ["participants", "securities", "offers"] as const;

export function row<Layout extends keyof RecordTypes>(
  layout: Layout,
  addressee: Participant | undefined,
  values: Values<Layout>,
): OutputRow {
  return { layout: layout.slice(layout.indexOf(".") + 1), for: addressee?.id, values };
}

function generatedRows(context: CycleContext, generator: Generator): Iterable<OutputRow> {
  return context.generate?.perDay ? generator(new Market(context, context.generate)) : [];
}

/** A file for everyone, which needs nothing from the scenario. */
export function directory(generator: Generator): Producer {
  return { reads: READS, rows: (context) => generatedRows(context, generator) };
}

/** A file of dealings in the scenario's securities, which is empty without any. */
export function activity(generator: Generator): Producer {
  return directory((market) => (market.securities.length > 0 ? generator(market) : []));
}

/** Files cut in turn through one day, each of which repeats the one before it and adds a batch of its own. */
export function cumulative(
  names: readonly string[],
  batchOf: (market: Market, batch: number) => Iterable<OutputRow>,
): Record<string, Producer> {
  const batches = names.map((name, batch) => ({ name, producer: activity((market) => batchOf(market, batch)) }));
  const fileUpTo = (last: number): Producer => ({
    reads: READS,
    *rows(context) {
      // Each batch is made from the state at its own cut, so that a later change cannot rewrite it.
      for (const { name, producer } of batches.slice(0, last + 1)) {
        yield* producer.rows(context.earlier(name) ?? context);
      }
    },
  });
  return Object.fromEntries(names.map((name, last) => [name, fileUpTo(last)]));
}
