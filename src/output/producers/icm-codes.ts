import type { Catalog } from "../../catalog/catalog.js";
import type { ErrorDefinition, FunctionFile } from "../../catalog/definitions.js";
import type { Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import type { RowsOf } from "./parts/rows-of.js";

const ACTIVE_SINCE = "1999-01-04";

export const icmfld: Producer = {
  reads: [],
  *rows({ catalog }): RowsOf<"icm-codes.field"> {
    const written = writtenTexts(catalog, (file) => file.fieldCodes);
    for (const { fieldCode, text } of firstOfEach(catalog.allErrors, "fieldCode")) {
      const description = written.get(fieldCode) ?? describeFieldThatRaises(fieldCode, catalog) ?? text;
      yield { values: { fieldCode, description: fitText(description, 74) } };
    }
  },
};

export const icmerr: Producer = {
  reads: [],
  *rows({ catalog }): RowsOf<"icm-codes.error"> {
    const written = writtenTexts(catalog, (file) => file.errorCodes);
    for (const error of firstOfEach(catalog.allErrors, "errorCode")) {
      const { text, short } = written.get(error.errorCode) ?? { text: error.text, short: error.text.toUpperCase() };
      yield {
        values: {
          errorCode: error.errorCode,
          description: fitText(text, 74),
          shortDescription: fitText(short, 12),
          activeDate: ACTIVE_SINCE,
        },
      };
    }
  },
};

/** The first error with each code, in code order. */
function firstOfEach(errors: readonly ErrorDefinition[], part: "fieldCode" | "errorCode"): ErrorDefinition[] {
  const byCode = new Map(errors.toReversed().map((error) => [error[part], error]));
  return [...byCode.values()].sort((a, b) => (a[part] < b[part] ? -1 : 1));
}

/** A user's text for a code takes the place of ours. */
function writtenTexts<Text>(
  catalog: Catalog,
  textsOf: (file: FunctionFile) => Readonly<Record<string, Text>>,
): Map<string, Text> {
  const files = new Set([...catalog.files, ...catalog.functions.map(({ file }) => file)]);
  return new Map([...files].flatMap((file) => Object.entries(textsOf(file))));
}

function describeFieldThatRaises(fieldCode: string, catalog: Catalog): string | undefined {
  const field = catalog.functions
    .flatMap(({ layouts }) => layouts.flatMap(({ fields }) => fields))
    .find(({ edits = {} }) => Object.values(edits).some((code) => code?.startsWith(fieldCode)));
  return field && (field.about ?? field.name);
}
