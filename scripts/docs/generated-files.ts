import { loadSchedules } from "../../src/calendar/load-schedules.js";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { fidelityPage } from "./fidelity-page.js";
import { functionPages } from "./function-pages.js";
import { jsonSchemas } from "./json-schemas.js";
import { scenarioPage } from "./scenario-page.js";

/** Every committed file that is made from others, by its path from the project's root. */
export function generatedFiles(): Map<string, string> {
  const catalog = loadCatalog();
  const schedules = loadSchedules(catalog.functions);
  return new Map([
    ...functionPages(catalog, schedules).map(([path, text]) => [`docs/functions/${path}`, text] as const),
    ...jsonSchemas(),
    ["docs/fidelity.md", fidelityPage(catalog)],
    ["docs/reference/scenario.md", scenarioPage()],
  ]);
}
