import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import type { Report } from "../catalog/field-tree.js";
import type { Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import type { Checks, FileCheck } from "./checks.js";

export function checkName(value: string | undefined, known: string[], what: string, at: Path, report: Report): void {
  if (value === undefined || known.includes(value)) return;
  report([...at], `there is no ${what} ${quote(value)}${didYouMean(value, known)}`);
}

/** Reports functions, fields and codes that do not exist. With `count: 0`, a check that names one would always pass. */
export function checkNames({ journal, sent = [], file = [] }: Checks, catalog: Catalog, report: Report): void {
  for (const [i, { function: name = "", error, code }] of journal.entries()) {
    const refusals = catalog.transmissionErrors.map((each) => each.code);
    const definition = catalog.find(name) ?? catalog.findByMdhName(name);
    const errors = (definition ? catalog.errorsOf(definition) : catalog.allErrors).map((each) => each.code);
    checkName(error, [...errors, ...refusals], `${name} error`.trim(), ["journal", i, "error"], report);
    if (!/^[A-Z]$/.test(code ?? "")) checkName(code, refusals, "code", ["journal", i, "code"], report);
  }
  const checkRecords = (key: string, checks: FileCheck[], direction: FunctionDefinition["direction"]): void => {
    const definitions = catalog.inDirection(direction);
    const names = definitions.flatMap(({ name, mdhName }) => (mdhName ? [name, mdhName] : [name]));
    for (const [i, check] of checks.entries()) {
      checkName(check.function, names, `${direction} function`, [key, i, "function"], report);
      const definition = definitions.find(({ name, mdhName }) => [name, mdhName].includes(check.function));
      if (definition) checkFields(check, definition, [key, i], report);
    }
  };
  checkRecords("sent", sent, "input");
  checkRecords("file", file, "output");
}

function checkFields({ layout, where }: FileCheck, definition: FunctionDefinition, at: Path, report: Report): void {
  const { name, layouts } = definition;
  const layoutNames = layouts.map((each) => each.name);
  checkName(layout, layoutNames, `${name} layout`, [...at, "layout"], report);
  const named = layouts.filter((each) => each.name === layout);
  const fields = (named.length > 0 ? named : layouts)
    .flatMap((each) => each.fields)
    .filter(({ type }) => type !== "filler")
    .map((field) => field.name.replace(/\[\d+\]/g, ""));
  for (const key of Object.keys(where)) checkName(key, fields, `${name} field`, [...at, "where", key], report);
}
