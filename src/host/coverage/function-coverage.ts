import { Refusal } from "../../formats/transmissions/refusal.js";
import type { TransmissionResult } from "../../input/run-transmission.js";
import type { Encoding } from "../../records/code-page.js";
import type { Layout } from "../../records/layout.js";
import { COVERAGE_KINDS, type CoverageKind } from "./coverage-kinds.js";
import { RecordWatcher } from "./record-watcher.js";

/** A CCFSUM's response code, as coverage names it. */
export function ccfsumName(code: string): string {
  return code || "blank";
}

/** What clients have met of one function. It holds names alone, so hosts with different catalogs can share it. */
export class FunctionCoverage {
  readonly met = Object.fromEntries(COVERAGE_KINDS.map((kind) => [kind, new Set()])) as Record<
    CoverageKind,
    Set<string>
  >;
  private readonly watchers: Partial<Record<Encoding, RecordWatcher>> = {};

  addRecord(text: string, layout: Layout, encoding: Encoding): void {
    this.watchers[encoding] ??= new RecordWatcher(encoding, this.met);
    this.watchers[encoding].see(text, layout);
  }

  addReply({ verdict, errorCodes }: TransmissionResult): void {
    if (verdict instanceof Refusal) {
      this.met.cf2errs.add(verdict.code);
      return;
    }
    this.met.ccfsumCodes.add(ccfsumName(verdict.code));
    for (const code of errorCodes) this.met.errors.add(code);
  }

  addErrors(errors: Iterable<{ fieldCode: string; errorCode: string }>): void {
    for (const { fieldCode, errorCode } of errors) this.met.errors.add(fieldCode + errorCode);
  }

  addAll({ met }: FunctionCoverage): void {
    for (const kind of COVERAGE_KINDS) for (const name of met[kind]) this.met[kind].add(name);
  }
}
