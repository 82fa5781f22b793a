import type { Catalog } from "../../catalog/catalog.js";
import { MDH_REASONS } from "../../scenario/faults/fault-schema.js";

export interface FaultCode {
  code: string;
  text: string;
}

/** By the effect that takes them. An MDH reason's code is its block and its letter, as in `04 P`. */
export type FaultCodes = Record<"cf2err" | "recordError" | "mdhReason", FaultCode[]>;

const ANSWERING_BLOCKS = {
  "02": "mdh.logonResponse",
  "04": "mdh.functionResponse",
  "06": "mdh.inputResponse",
  "08": "mdh.dataResponse",
  "91": "mdh.logoffResponse",
} as const;

export function faultCodes(catalog: Catalog): FaultCodes {
  const mdhReason = Object.entries(MDH_REASONS).flatMap(([block, letters]) => {
    const { fields } = catalog.codec(ANSWERING_BLOCKS[block as keyof typeof MDH_REASONS]).layout;
    const meanings = fields.find(({ name }) => name === "reason")?.codes;
    return [...letters].map((letter) => ({ code: `${block} ${letter}`, text: meanings?.[letter] ?? "" }));
  });
  return {
    cf2err: listed(catalog.transmissionErrors),
    recordError: listed(catalog.allErrors),
    mdhReason: listed(mdhReason),
  };
}

/** In order, and each with the first text that it has. */
function listed(codes: readonly FaultCode[]): FaultCode[] {
  const texts = new Map(codes.toReversed().map(({ code, text }) => [code, text]));
  return [...texts.keys()].sort().map((code) => ({ code, text: texts.get(code) ?? "" }));
}
