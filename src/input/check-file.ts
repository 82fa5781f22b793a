import type { Instant } from "../calendar/eastern.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { textChunks } from "../formats/rows/text-chunks.js";
import { Refusal } from "../formats/transmissions/refusal.js";
import { type ByteSource, chunksOf } from "../records/bytes/byte-source.js";
import type { Spool } from "../records/bytes/spool.js";
import type { JournalError, Outcome } from "../store/journal-entry.js";
import type { HostState } from "./admission.js";
import type { Edited } from "./edit-details.js";
import { runTransmission } from "./run-transmission.js";

export interface CheckOptions {
  definition: FunctionDefinition;
  catalog: Catalog;
  /** When the file is taken to arrive. */
  now: Instant;
  strict?: boolean;
  /** Without it, only the edits that need no state run. With it the file is applied: give a throw-away state, in a transaction. */
  host?: HostState;
  /** Receives every error as a line of JSON if there are more than the verdict lists. */
  overflow?: Spool;
}

export interface Verdict {
  function: string;
  outcome: Outcome;
  /** The CCFSUM's response code, or the CF2ERR's three digits. */
  code: string;
  summary: string;
  warnings: string[];
  /** The first thousand. */
  errors: JournalError[];
  errorCount: number;
}

/** Runs a whole transmission, PSW to trailer, through the host's own edits. */
export async function checkFile(source: ByteSource, options: CheckOptions): Promise<Verdict> {
  const { definition, catalog, now, strict = false, host, overflow } = options;
  const { verdict, findings, reply } = await runTransmission({
    source,
    definition,
    catalog,
    strict,
    host,
    startedAt: now,
    endedAt: now,
  });
  try {
    const all = findings.allErrors();
    if (all && overflow) for (const chunk of chunksOf(all)) overflow.append(chunk);
    const { errors, errorCount } = findings;
    const outcome =
      verdict instanceof Refusal
        ? "refused"
        : verdict.code === ""
          ? "accepted"
          : verdict.acceptedDetails > 0
            ? "partial"
            : "rejected";
    const summary =
      verdict instanceof Refusal
        ? `The host would refuse the file with CF2ERR ${verdict.code}.`
        : summarize(verdict, catalog);
    return {
      function: definition.name,
      outcome,
      code: verdict.code,
      summary,
      warnings: findings.warnings.list(),
      errors,
      errorCount,
    };
  } finally {
    reply.release();
    findings.release();
  }
}

function summarize({ code, invalid, acceptedDetails }: Edited, catalog: Catalog): string {
  const passed = acceptedDetails === 1 ? "1 detail passes" : `${acceptedDetails} details pass`;
  if (code === "") return `${passed}.`;
  if (code === "X")
    return `${passed}, and ${invalid.records === 1 ? "1 record" : `${invalid.records} records`} would be rejected.`;
  const meanings = catalog.codec("icm.summary").layout.fields.find(({ name }) => name === "responseCode")?.codes;
  return `The host would answer with code ${code}: ${meanings?.[code]}.`;
}

/** All of a verdict's errors, also those beyond the thousand that it lists. */
export function* everyError({ errors }: Verdict, overflow: ByteSource): Generator<JournalError> {
  if (overflow.size === 0) yield* errors;
  let pending = "";
  for (const chunk of textChunks(overflow)) {
    const lines = (pending + chunk).split("\n");
    pending = lines.pop() ?? "";
    for (const line of lines) yield JSON.parse(line);
  }
}
