import type { Schedules } from "../../src/calendar/load-schedules.js";
import type { Catalog } from "../../src/catalog/catalog.js";
import type { ErrorDefinition, FunctionDefinition, FunctionFile } from "../../src/catalog/definitions.js";
import { ERROR_AREA_LENGTH } from "../../src/formats/transmissions/error-area.js";
import { paddedLength } from "../../src/formats/transmissions/upload.js";
import { RDW_BYTES } from "../../src/records/framing.js";
import { layoutSection } from "./layout-section.js";
import { GENERATED, page, table } from "./markdown.js";
import { timetablePage } from "./timetable-page.js";
import { windowText } from "./window-text.js";

const AUDIENCES = { all: "every signon", participant: "each participant", agent: "each agent" };

function errorsSection(errors: readonly ErrorDefinition[]): string | false {
  const rows = errors.map(({ code, text, fix, faultOnly }) => [
    `\`${code}\``,
    faultOnly
      ? `${text}. Raised only by a fault (${faultOnly.replace(/^[A-Z](?![A-Z])/, (a) => a.toLowerCase())})`
      : text,
    fix,
  ]);
  return rows.length > 0 && `## Errors\n\n${table(["Code", "Cause", "Fix"], rows)}`;
}

function windowOf({ name }: FunctionDefinition, { timetable }: Schedules): string {
  const spec = timetable.specs.get(name);
  return spec ? windowText(spec) : "";
}

function errorAreaSection(definition: FunctionDefinition, catalog: Catalog): string {
  const width = paddedLength(definition, catalog);
  const after = (length: number): string => `${length + 1}-${length + ERROR_AREA_LENGTH}`;
  const rows = Object.entries({ "A detail": definition.recordLength, "The trailer": width }).map(([record, length]) => [
    record,
    after(length),
    after(length + RDW_BYTES),
  ]);
  return [
    "## A reject's error area",
    `A reply returns each rejected record with \`?\` in column 1, and then up to five errors of 8 characters. Blanks fill every record of a reply out to ${width + ERROR_AREA_LENGTH} bytes.`,
    table(["Rejected record", "`lf`, `crlf`, `fixed`", "`rdw`, `vb`, counting the record's descriptor word"], rows),
  ].join("\n\n");
}

function functionPage(definition: FunctionDefinition, catalog: Catalog, schedules: Schedules): string {
  const { name, title, about, direction, mdhName, audience, envelopes, file, layouts, errors } = definition;
  const facts = [
    `- Window (Eastern): ${windowOf(definition, schedules)}`,
    direction === "input"
      ? `- Upload to \`/in/${name}/\`${mdhName ? `, or send over MDH as ${mdhName}` : ""}. The envelope and the errors of the header are in [icm](icm.md).`
      : `- Collect from \`/out/${name}\`. Its rows are for ${AUDIENCES[audience]}. It comes in ${envelopes ? `the ${envelopes.join(" or ")}` : "any"} [envelope](envelopes.md).`,
    `- Source: ${file.guide ?? "our own design"}${file.fidelity.length > 0 ? `, with [choices of ours](../fidelity.md#${file.name})` : ""}`,
  ];
  return page(
    GENERATED,
    `# ${name}: ${title}`,
    about,
    facts.join("\n"),
    ...layouts.map(layoutSection),
    direction === "input" && errorAreaSection(definition, catalog),
    errorsSection(errors),
  );
}

/** For a file that holds no function, only layouts that several share. */
function sharedPage({ name, guide, layouts, errors, transmissionErrors }: FunctionFile): string {
  const refusals = transmissionErrors.map(({ code, message, text, fix, faultOnly }) => [
    code,
    message,
    faultOnly ? `${text}. Raised only by a fault` : text,
    fix,
  ]);
  return page(
    GENERATED,
    `# Shared layouts: ${name}`,
    guide && `Source: ${guide}.`,
    ...layouts.map(layoutSection),
    errorsSection(errors),
    refusals.length > 0 && `## CF2ERR codes\n\n${table(["Code", "Message", "Cause", "Fix"], refusals)}`,
  );
}

/** Pages by their path below docs/functions. */
export function functionPages(catalog: Catalog, schedules: Schedules): [path: string, text: string][] {
  const shared = catalog.files.filter((file) => !catalog.functions.some((definition) => definition.file === file));
  const rows = catalog.functions.map((definition) => {
    const { name, title, direction, recordLength } = definition;
    return [`[${name}](${name}.md)`, title, direction, recordLength, windowOf(definition, schedules)];
  });
  const index = page(
    GENERATED,
    "# Functions",
    table(["Function", "What it is", "Direction", "Length", "Window (Eastern)"], rows),
    "The [timetable](timetable.md) has the whole day in order.",
    `Shared layouts: ${shared.map(({ name }) => `[${name}](${name}.md)`).join(", ")}.`,
  );
  return [
    ["README.md", index],
    ["timetable.md", timetablePage(catalog, schedules)],
    ...catalog.functions.map((definition): [string, string] => [
      `${definition.name}.md`,
      functionPage(definition, catalog, schedules),
    ]),
    ...shared.map((file): [string, string] => [`${file.name}.md`, sharedPage(file)]),
  ];
}
