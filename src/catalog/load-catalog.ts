import { dirname } from "node:path";
import { SourceDocument } from "../config/documents/source-document.js";
import { type Folders, foldersOf, unreadFiles } from "../config/folders.js";
import { once } from "../config/once.js";
import { documentsIn, packagePath } from "../config/package-files.js";
import { type Prebuilt, readPrebuilt } from "../config/prebuilt.js";
import { processWarning } from "../config/process-warning.js";
import { Catalog } from "./catalog.js";
import { idleKeys } from "./idle-keys.js";
import { type ReadFile, readFunctionFile } from "./read-function-file.js";

export const OUR_FUNCTIONS: Prebuilt<[ReadFile, ...ReadFile[]]> = {
  name: "functions",
  files: () => documentsIn(packagePath("functions")),
  make(files) {
    const icmPath = packagePath("functions", "icm.yaml");
    const icm = readFunctionFile(SourceDocument.fromFile(icmPath), {});
    const others = files.filter((path) => path !== icmPath);
    return [icm, ...others.map((path) => readFunctionFile(SourceDocument.fromFile(path), { icm: icm.file }))];
  },
};

const builtInCatalog = once((): Catalog => {
  const [icm, ...others] = readPrebuilt(OUR_FUNCTIONS);
  const functions = others
    .flatMap((read) => read.functions)
    .map((definition) => [definition.name, definition] as const);
  return new Catalog([icm.file, ...others.map((read) => read.file)], new Map(functions));
});

/** Our functions, with those in the user's folders added or, where the name is the same, put in their place. */
export function loadCatalog(given?: Folders): Catalog {
  const folders = foldersOf(given);
  if (folders.length === 0) return builtInCatalog();
  const documents = folders.flatMap(documentsIn).map((path) => SourceDocument.fromFile(path));
  return catalogWith(
    documents,
    folders.flatMap((folder) => [...unreadFiles("functions", folder)]),
  );
}

/** For the library's calls that have no host to pass the warnings on. */
export function loadCatalogAndWarn(given?: Folders): Catalog {
  const catalog = loadCatalog(given);
  for (const warning of catalog.warnings) processWarning(warning);
  return catalog;
}

export function catalogWith(documents: SourceDocument[], folderWarnings: string[] = []): Catalog {
  const ours = builtInCatalog();
  const builtIn = new Map(ours.functions.map((definition) => [definition.name, definition]));
  const functions = new Map(builtIn);
  const declaredIn = new Map<string, string>();
  const warnings = [...folderWarnings];
  for (const document of documents) {
    const own = readFunctionFile(document, { icm: ours.files[0], builtIn }).functions;
    for (const [i, definition] of own.entries()) {
      const { name, mdhName } = definition;
      const twin = [...functions.values()].find((other) => mdhName && other.mdhName === mdhName && other.name !== name);
      if (twin) document.report(["functions", i, "mdhName"], `${mdhName} is already the MDH name of ${twin.name}`);
      const earlier = declaredIn.get(name);
      if (earlier && dirname(earlier) === dirname(document.name))
        document.report(["functions", i, "name"], `${name} is also in ${earlier}`);
      else if (earlier) warnings.push(`${name} of ${document.name} takes the place of the one in ${earlier}.`);
      declaredIn.set(name, document.name);
      functions.set(name, definition);
    }
    document.throwProblems("The function file");
    warnings.push(...document.warnings, ...idleKeys(document, own));
  }
  return new Catalog(ours.files, functions, warnings);
}
