import type { Catalog } from "../catalog/catalog.js";
import type { ErrorDefinition, FunctionDefinition } from "../catalog/definitions.js";
import { InputError } from "../config/input-error.js";
import { suggestion } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { type Field, fieldNamed } from "../records/layout.js";

export interface Explanation {
  code: string;
  kind: "error" | "field code" | "error code" | "CF2ERR" | "CCFSUM";
  text: string;
  /** Where it can come from, and what it means there. */
  uses: Use[];
}

export interface Use {
  code: string;
  functions: string[];
  text: string;
  fix?: string;
  /** The fields that declare this error. Errors that compare several fields have none. */
  fields: Pick<Field, "name" | "position" | "length">[];
  faultOnly: boolean;
}

/** Reads pairs, a whole error area, lone field or error codes, CF2ERR numbers and CCFSUM codes. */
export function explain(query: string, catalog: Catalog, only?: FunctionDefinition): Explanation[] {
  const words = query
    .toUpperCase()
    .replace(/\b(CF2ERR|CCFSUM)\b/g, "")
    .match(/[^\s,/-]+/g) ?? ["BLANK"];
  const functions = only ? [only] : catalog.inDirection("input");
  const usesOf = (wanted: (error: ErrorDefinition) => boolean): Use[] => findUses(functions, catalog, wanted);
  const { fieldCodes, errorCodes } = glossary(catalog);
  // The guides print a pair with a blank in its middle, in either order.
  const joined = words.join(" ").replace(/\b(\w{4}) (\w{4})\b/g, (both, a: string, b: string) => {
    if (fieldCodes.has(a) && errorCodes.has(b)) return a + b;
    return fieldCodes.has(b) && errorCodes.has(a) ? b + a : both;
  });
  const codes = joined.split(" ").flatMap((word) => (word.length % 8 === 0 ? (word.match(/.{8}/g) ?? []) : [word]));
  return codes.map((code): Explanation => {
    const refusal = catalog.transmissionErrors.find((error) => error.code === code.replace(/^CF2ERR/, ""));
    if (refusal) {
      const { message, text, fix, faultOnly } = refusal;
      return {
        code: refusal.code,
        kind: "CF2ERR",
        text: message,
        uses: [{ code: refusal.code, functions: [], text, fix, fields: [], faultOnly }],
      };
    }
    const verdicts = new Map(
      Object.entries(fieldNamed(catalog.codec("icm.summary").layout, "responseCode").codes ?? {}),
    );
    const verdict = verdicts.get(code === "BLANK" ? "" : code);
    if (verdict) return { code, kind: "CCFSUM", text: verdict, uses: [] };
    if (fieldCodes.has(code))
      return {
        code,
        kind: "field code",
        text: fieldCodes.get(code) ?? "",
        uses: usesOf((error) => error.fieldCode === code),
      };
    if (errorCodes.has(code))
      return {
        code,
        kind: "error code",
        text: errorCodes.get(code) ?? "",
        uses: usesOf((error) => error.errorCode === code),
      };
    const halves = [fieldCodes.get(code.slice(0, 4)), errorCodes.get(code.slice(4))];
    if (!halves.includes(undefined))
      return {
        code,
        kind: "error",
        text: halves.filter(Boolean).join(": "),
        uses: usesOf((error) => error.code === code),
      };
    const known = [...catalog.allErrors, ...catalog.transmissionErrors].map((error) => error.code);
    const hint =
      suggestion(code, [...known, ...fieldCodes.keys(), ...errorCodes.keys(), ...verdicts.keys()]) ||
      ". Give a pair such as GAAA9AA1, either half of one, a CF2ERR number such as 111, or a CCFSUM code such as X.";
    throw new InputError(`No code is ${quote(code)}${hint}`, "not-found");
  });
}

/** Every half of a pair, with its own text if it has one. */
function glossary(catalog: Catalog): Record<"fieldCodes" | "errorCodes", Map<string, string>> {
  const files = [...catalog.files, ...catalog.functions.map(({ file }) => file)];
  const { allErrors } = catalog;
  return {
    fieldCodes: new Map([
      ...allErrors.map(({ fieldCode }) => [fieldCode, ""] as const),
      ...files.flatMap((file) => Object.entries(file.fieldCodes)),
    ]),
    errorCodes: new Map([
      ...allErrors.map(({ errorCode }) => [errorCode, ""] as const),
      ...files.flatMap((file) => Object.entries(file.errorCodes).map(([code, { text }]) => [code, text] as const)),
    ]),
  };
}

/** Functions that give an error the same words share a use. */
function findUses(
  functions: FunctionDefinition[],
  catalog: Catalog,
  wanted: (error: ErrorDefinition) => boolean,
): Use[] {
  const uses = new Map<string, Use>();
  for (const definition of functions) {
    for (const { code, text, fix, faultOnly } of catalog.errorsOf(definition).filter(wanted)) {
      const declaring = definition.layouts
        .flatMap((layout) => layout.fields)
        .filter(({ edits = {}, group }) => !group?.index && Object.values(edits).includes(code));
      const fields = [
        ...new Map(declaring.map(({ name, position, length }) => [name, { name, position, length }])).values(),
      ];
      const use = uses.get(code + text) ?? {
        code,
        functions: [],
        text,
        fix,
        fields,
        faultOnly: faultOnly !== undefined,
      };
      use.functions.push(definition.name);
      uses.set(code + text, use);
    }
  }
  return [...uses.values()];
}
