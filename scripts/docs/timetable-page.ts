import type { Schedules } from "../../src/calendar/load-schedules.js";
import type { WindowSpec } from "../../src/calendar/window-spec.js";
import type { Catalog } from "../../src/catalog/catalog.js";
import { GENERATED, page, table } from "./markdown.js";
import { daysText, momentText } from "./window-text.js";

const CLASSES = {
  "all-closed": "DTC, the banks and the exchange: not a business day",
  "banks-closed": "The banks only",
  "exchange-closed": "The exchange only",
};

export function timetablePage(catalog: Catalog, { timetable, calendar, cutoffs }: Schedules): string {
  const rowsOf = (direction: "input" | "output") =>
    catalog
      .inDirection(direction)
      .map(({ name, title }) => ({ name, title, spec: timetable.specs.get(name) as WindowSpec }))
      .sort((a, b) => a.spec.opens.time.localeCompare(b.spec.opens.time))
      .map(({ name, title, spec }) => [
        momentText(spec.opens) + (spec.cut ? ` (cut at ${spec.cut})` : ""),
        momentText(spec.closes),
        `[${name}](${name}.md)`,
        title,
        daysText(spec),
      ]);
  const headings = ["Opens", "Closes", "Function", "What it is", "On"];
  const holidays = Object.entries(CLASSES).map(([name, closed]) => {
    const entries = calendar.entries.filter((entry) => entry.class === name);
    return [
      name,
      closed,
      entries.map((entry) => entry.name + (entry.since ? ` (from ${entry.since})` : "")).join(", "),
    ];
  });
  return page(
    GENERATED,
    "# Timetable",
    "Times are Eastern. A window is already open at its opening time, and no longer at its closing time. To change one, see [output files](../output.md#your-own-schedule).",
    "## Input",
    table(headings, rowsOf("input")),
    `Inside the RTP5 window, tenders and covers end at ${cutoffs.atop1} for ATOP I offers and at ${cutoffs.atop2} for ATOP II.`,
    "## Output",
    "A file is cut when it opens, unless another time is given, and it replaces the one before it.",
    table(headings, rowsOf("output")),
    "## Holidays",
    table(["Class", "Closed", "Days"], holidays),
  );
}
