import type { FunctionDefinition } from "../catalog/definitions.js";
import { tenderRules } from "./rtp/rules.js";
import type { InputRules } from "./rules.js";

const CODED_RULES: Readonly<Record<string, InputRules>> = { RTP5: tenderRules };

export function rulesOf({ name, coded }: FunctionDefinition): InputRules | undefined {
  return coded ? CODED_RULES[name] : undefined;
}
