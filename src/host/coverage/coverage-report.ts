import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { codedFields } from "../../formats/samples/listed-codes.js";
import { fieldNamed } from "../../records/layout.js";
import { effectsFor } from "../../scenario/faults/fault-check.js";
import type { CoverageKind } from "./coverage-kinds.js";
import { ccfsumName, type FunctionCoverage } from "./function-coverage.js";

export interface Share {
  met: number;
  possible: number;
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
}

export interface KindReport extends Share {
  notMet: string[];
}

/** An output file has no errors, CF2ERRs or CCFSUM codes. */
export interface FunctionReport extends Share, Partial<Record<CoverageKind, KindReport>> {
  function: string;
  direction: FunctionDefinition["direction"];
}

export interface CoverageReport extends Share {
  functions: FunctionReport[];
}

export function coverageReport(
  catalog: Catalog,
  definitions: readonly FunctionDefinition[],
  coverageOf: (functionName: string) => FunctionCoverage,
): CoverageReport {
  const functions = definitions.map((definition): FunctionReport => {
    const { name, direction } = definition;
    const { met } = coverageOf(name);
    const kinds = Object.entries(possibleOf(definition, catalog)).map(([kind, names]) => {
      const possible = [...new Set(names)];
      const notMet = possible.filter((each) => !met[kind as CoverageKind].has(each));
      return [kind, { ...shareOf(possible.length - notMet.length, possible.length), notMet }] as const;
    });
    return { function: name, direction, ...sumOf(kinds.map(([, share]) => share)), ...Object.fromEntries(kinds) };
  });
  return { ...sumOf(functions), functions };
}

function possibleOf(definition: FunctionDefinition, catalog: Catalog): Partial<Record<CoverageKind, string[]>> {
  const layouts = definition.layouts.map(({ name }) => name);
  const codes = definition.layouts.flatMap(codedFields).flatMap((field) => field.codes.map(({ label }) => label));
  const faults = effectsFor(definition, catalog);
  if (definition.direction === "output") return { layouts, codes, faults };
  return {
    layouts,
    codes,
    errors: catalog.errorsOf(definition).map(({ code }) => code),
    cf2errs: catalog.transmissionErrors.map(({ code }) => code),
    ccfsumCodes: Object.keys(fieldNamed(catalog.codec("icm.summary").layout, "responseCode").codes ?? {}).map(
      ccfsumName,
    ),
    faults,
  };
}

function shareOf(met: number, possible: number): Share {
  return { met, possible, percent: possible === 0 ? 100 : Math.floor((1000 * met) / possible) / 10 };
}

function sumOf(shares: Share[]): Share {
  const total = (key: "met" | "possible"): number => shares.reduce((sum, share) => sum + share[key], 0);
  return shareOf(total("met"), total("possible"));
}
