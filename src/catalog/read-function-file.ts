import { parse } from "node:path";
import { inputWindowMistakes } from "../calendar/check-window.js";
import type { SourceDocument } from "../config/documents/source-document.js";
import { InputError, type Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { errorsByEdit } from "./build-field.js";
import { alongside, buildLayout, type Report, withDefaults } from "./build-layout.js";
import type { CatalogField, CatalogLayout, ErrorDefinition, FunctionDefinition, FunctionFile } from "./definitions.js";
import { PAST_CUTOFF } from "./error-book.js";
import {
  type FieldSpec,
  type FunctionFileSpec,
  type FunctionSpec,
  functionFileSchema,
} from "./function-file-schema.js";
import { checkOutputRows } from "./output-rows.js";
import { checkEditsAreRun, checkStateKeys } from "./state/check-state-keys.js";

export interface ReadFile {
  file: FunctionFile;
  functions: FunctionDefinition[];
}

/** What a file is read against. */
export interface Basis {
  /** The file with the standard header and the errors common to all input. Absent while that file itself is read. */
  icm?: FunctionFile;
  /** Our functions, when the file is a user's. */
  builtIn?: ReadonlyMap<string, FunctionDefinition>;
}

export const LONGEST_IN_ENVELOPE = 9999;

const SUBJECT = "The function file";

export function readFunctionFile(document: SourceDocument, basis: Basis): ReadFile {
  if (document.value == null) {
    throw new InputError(`${document.name} is empty. A function file needs \`functions\` and \`layouts\`.`);
  }
  const spec = document.readAll(functionFileSchema, SUBJECT);
  const reportAt =
    (...base: Path): Report =>
    (path, message) =>
      document.report([...base, ...path], message);

  let header: readonly CatalogField[] = basis.icm?.layouts[0]?.fields ?? [];
  const layouts = spec.layouts.map((layoutSpec, i) => {
    const layout = buildLayout(layoutSpec, header, reportAt("layouts", i));
    if (!basis.icm && i === 0) header = layout.fields;
    return layout;
  });
  const file: FunctionFile = {
    name: parse(document.name).name,
    guide: spec.guide,
    layouts,
    errors: spec.errors.map((error) => ({
      ...error,
      fieldCode: error.code.slice(0, 4),
      errorCode: error.code.slice(4),
    })),
    transmissionErrors: spec.transmissionErrors,
    fieldCodes: spec.fieldCodes,
    errorCodes: spec.errorCodes,
    fidelity: spec.fidelity,
  };
  checkUnique(spec.layouts, "name", reportAt("layouts"));
  checkUnique(spec.functions, "name", reportAt("functions"));
  checkUnique(spec.errors, "code", reportAt("errors"));
  checkErrorsAreListed(spec, basis, reportAt());
  checkEditsAreRun(spec, reportAt());
  const functions = spec.functions.map((own, i) => buildFunction(own, spec, file, basis, reportAt("functions", i)));
  document.throwProblems(SUBJECT);
  // Rows can be checked only against layouts that have no mistake.
  for (const [i, definition] of functions.entries()) {
    checkOutputRows(definition.rows, definition, reportAt("functions", i, "rows"));
    checkStateKeys(definition, reportAt("functions", i));
  }
  document.throwProblems(SUBJECT);
  return { file, functions };
}

function checkUnique<Key extends string>(items: Record<Key, string>[], key: Key, report: Report): void {
  const seen = new Set<string>();
  for (const [i, item] of items.entries()) {
    if (seen.has(item[key])) report([i, key], `${item[key]} is there twice`);
    seen.add(item[key]);
  }
}

function checkErrorsAreListed(spec: FunctionFileSpec, { icm }: Basis, report: Report): void {
  const listed = new Set([...spec.errors, ...(icm?.errors ?? [])].map((error) => error.code));
  const check = (path: Path, code: string | undefined): void => {
    if (code !== undefined && !listed.has(code)) report(path, `${code} is not listed under errors`);
  };
  const checkFields = (fields: FieldSpec[], base: Path): void => {
    for (const [i, field] of fields.entries()) {
      for (const code of Object.values(errorsByEdit(field) ?? {})) check([...base, "fields", i, "edits"], code);
      checkFields(field.fields ?? [], [...base, "fields", i]);
    }
  };
  for (const [i, layout] of spec.layouts.entries()) checkFields(layout.fields, ["layouts", i]);
  for (const [i, own] of spec.functions.entries()) {
    for (const key of ["wrongRecordType", "cutoffError"] as const) check(["functions", i, key], own[key]);
  }
}

function buildFunction(
  { layouts: layoutNames, standalone, ...own }: FunctionSpec,
  spec: FunctionFileSpec,
  file: FunctionFile,
  { builtIn, icm }: Basis,
  report: Report,
): FunctionDefinition {
  const known = file.layouts.map((layout) => layout.name);
  const chosen = (layoutNames ?? known).flatMap((name): CatalogLayout[] => {
    const layout = file.layouts[known.indexOf(name)];
    if (!layout) report(["layouts"], `no layout is named ${name}${didYouMean(name, known)}`);
    if (!layout || !spec.layouts[known.indexOf(name)]?.header) return layout ? [layout] : [];
    const recordType = layout.recordType ?? own.name;
    return [{ ...withDefaults(layout, { recordType, feedback: own.direction === "output" ? "*" : "" }), recordType }];
  });
  const layouts = alongside(chosen);
  const ours = builtIn?.get(own.name);
  const replaced = ours?.addedLater && !own.addedLater ? undefined : ours;
  const coded = !builtIn || (replaced !== undefined && !standalone);
  const definition = { ...own, recordLength: layouts[0]?.length ?? 0, layouts, errors: file.errors, coded, file };

  if (layouts.length === 0) report([], "needs a layout");
  if (layouts.slice(0, -1).some((layout) => layout.when.length === 0)) {
    report([], "has several layouts, so each but the last needs `when` to tell it from the others");
  }
  if (builtIn && !ours && !own.window) report(["window"], "is required");
  if (own.direction === "input") checkInputFunction(definition, report);
  else checkOutputFunction(definition, report);
  checkCutoffError(definition, [...(icm?.errors ?? []), ...((coded && replaced?.errors) || [])], report);
  if (replaced && coded) checkReplacement(definition, replaced, report);
  return own.direction === "output" && own.mdhName
    ? { ...definition, mdhName: undefined, idleMdhName: own.mdhName }
    : definition;
}

function checkOutputFunction({ name, recordLength, envelopes }: FunctionDefinition, report: Report): void {
  if (/^SPEC\d$/.test(name)) report(["name"], "is kept for reloads");
  if (recordLength > LONGEST_IN_ENVELOPE && envelopes?.join() !== "none") {
    report(
      [],
      `has records longer than ${LONGEST_IN_ENVELOPE}, the most that an envelope can state; give it \`envelopes: [none]\``,
    );
  }
  if (envelopes?.length === 0) report(["envelopes"], "must name at least one envelope");
}

function checkInputFunction(definition: FunctionDefinition, report: Report): void {
  const { name, layouts, totals, window, rows } = definition;
  for (const key of ["insteadOfLines", "cf2Fill"] as const)
    if (definition[key]) report([key], "is only for an output file");
  if (rows.length > 0) report(["rows"], "is only for an output file");
  for (const [key, message] of window ? inputWindowMistakes(window) : []) report(["window", key], message);
  if (name.length > 4) report(["name"], "must be at most 4 characters for an input function, to fit the CCFSUM");
  if (layouts.some((layout) => layout.recordType === undefined))
    report([], "is input, so its layouts need `header: true`");
  for (const [total, fieldName] of Object.entries(totals)) {
    const mostDecimals = total === "dollars" ? 2 : 0;
    const fields = layouts.flatMap((layout) => layout.fields.filter((field) => field.name === fieldName));
    if (fields.length === 0 || fields.some((field) => field.type !== "number" || field.decimals > mostDecimals)) {
      report(["totals", total], `must name a field of type number with at most ${mostDecimals} decimals`);
    }
  }
}

/** Our code raises its errors by name, and an error has only one. */
function checkCutoffError({ cutoffError, errors }: FunctionDefinition, ours: ErrorDefinition[], report: Report): void {
  const { name, text } = [...errors, ...ours].find(({ code }) => code === cutoffError) ?? {};
  if (name && name !== PAST_CUTOFF && ours.some((error) => error.name === name))
    report(["cutoffError"], `${cutoffError} is already raised for another cause: ${text}`);
}

/** The code behind one of our functions reads its fields and raises its errors by name, so they must all be there. */
function checkReplacement(definition: FunctionDefinition, replaced: FunctionDefinition, report: Report): void {
  const namesOf = ({ direction, layouts, errors }: FunctionDefinition): string[] => [
    `direction ${direction}`,
    ...layouts.flatMap((layout) =>
      layout.fields.filter(({ type }) => type !== "filler").map(({ type, name }) => `${type} ${layout.name}.${name}`),
    ),
    ...errors.flatMap(({ name }) => (name ? `error ${name}` : [])),
  ];
  const present = new Set(namesOf(definition));
  const missing = namesOf(replaced).filter((name) => !present.has(name));
  if (missing.length === 0) return;
  const some = missing.slice(0, 3).join(", ") + (missing.length > 3 ? ` and ${missing.length - 3} more` : "");
  report(
    ["name"],
    `replaces ${replaced.name} but lacks ${some}; add them, or set \`standalone: true\` to drop our rules`,
  );
}
