import type { Catalog } from "../../catalog/catalog.js";

export interface MessageError {
  fieldCode: string;
  errorCode: string;
  text?: string;
  fix?: string;
}

/** What the message of a failed MMU transaction says. */
export function readErrorMessage(message: string, catalog: Catalog): { cusip: string | null; errors: MessageError[] } {
  const { cusip = null, errors: slots = [] } = catalog.codec("mmu.errorMessage").decode(message).values;
  const known = catalog.errorsOf(catalog.named("MMU5"));
  const errors = slots
    .filter(({ fieldCode }) => fieldCode !== "")
    .map((pair) => {
      const { text, fix } = known.find(({ code }) => code === pair.fieldCode + pair.errorCode) ?? {};
      return { ...pair, text, fix };
    });
  return { cusip, errors };
}
