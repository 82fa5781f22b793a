import type { ErrorNames, RtpTender } from "../../catalog/record-types.generated.js";
import type { InputRecord } from "../input-record.js";

export type Tender = InputRecord<RtpTender, ErrorNames["rtp"]>;

export interface FunctionType {
  code: string;
  transactionType: "V" | "P";
  withdraws: boolean;
  /** Shares go from the target to the contra, or back for a withdrawal. */
  movesPosition: boolean;
  /** The record answers the offer's conditions and names a contact of its own. */
  statesTerms: boolean;
}

const FUNCTION_TYPES: readonly FunctionType[] = [
  { code: "VH", transactionType: "V", withdraws: false, movesPosition: true, statesTerms: true },
  { code: "PH", transactionType: "P", withdraws: false, movesPosition: false, statesTerms: true },
  { code: "CH", transactionType: "V", withdraws: false, movesPosition: true, statesTerms: false },
  { code: "AH", transactionType: "V", withdraws: false, movesPosition: true, statesTerms: true },
  { code: "WH", transactionType: "V", withdraws: true, movesPosition: true, statesTerms: false },
  { code: "TH", transactionType: "P", withdraws: true, movesPosition: false, statesTerms: false },
];

export function functionTypeOf(tender: Tender): FunctionType | undefined {
  return FUNCTION_TYPES.find(({ code }) => code === tender.values.functionType);
}

export const CONDITIONS = ["condition1", "condition2", "condition3", "condition4", "condition5", "condition6"] as const;

export function hasBid({ values: { bidPrice } }: Tender): boolean {
  return /[1-9]/.test(bidPrice ?? "");
}
