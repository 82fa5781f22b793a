import type { FunctionDefinition } from "../catalog/definitions.js";
import { inquiryRules } from "./amo/rules.js";
import { acceptanceRules } from "./mmu/rules.js";
import { confirmationRules } from "./por/rules.js";
import { tenderRules } from "./rtp/rules.js";
import type { InputRules } from "./rules.js";

const CODED_RULES: Readonly<Record<string, InputRules>> = {
  RTP5: tenderRules,
  POR5: confirmationRules,
  AMO5: inquiryRules,
  MMU5: acceptanceRules,
};

export function rulesOf({ name, coded }: FunctionDefinition): InputRules | undefined {
  return coded ? CODED_RULES[name] : undefined;
}
