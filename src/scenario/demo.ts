import { loadCatalog } from "../catalog/load-catalog.js";
import { SourceDocument } from "../config/documents/source-document.js";
import { once } from "../config/once.js";
import { packagePath } from "../config/package-files.js";
import { type Prebuilt, readPrebuilt } from "../config/prebuilt.js";
import { readScenario } from "./read-scenario.js";
import type { Scenario } from "./scenario.js";

const DEMO_FILE = packagePath("scenarios", "demo.yaml");

export const DEMO: Prebuilt<Scenario> = {
  name: "demo",
  files: () => [DEMO_FILE],
  make: () => readScenario(SourceDocument.fromFile(DEMO_FILE), loadCatalog()),
};

export const demoScenario: () => Scenario = once(() => readPrebuilt(DEMO));
