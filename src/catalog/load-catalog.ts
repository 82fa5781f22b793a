import { documentsIn, once, packagePath } from "../config/package-files.js";
import { type Prebuilt, readPrebuilt } from "../config/prebuilt.js";
import { SourceDocument } from "../config/source-document.js";
import { Catalog } from "./catalog.js";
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

/** Our functions, with those in the user's folder added or, where the name is the same, put in their place. */
export function loadCatalog(folder?: string): Catalog {
  if (folder === undefined) return builtInCatalog();
  return catalogWith(documentsIn(folder).map((path) => SourceDocument.fromFile(path)));
}

export function catalogWith(documents: SourceDocument[]): Catalog {
  const ours = builtInCatalog();
  const builtIn = new Map(ours.functions.map((definition) => [definition.name, definition]));
  const functions = new Map(builtIn);
  const declaredIn = new Map<string, string>();
  for (const document of documents) {
    for (const [i, definition] of readFunctionFile(document, { icm: ours.files[0], builtIn }).functions.entries()) {
      const { name, mdhName } = definition;
      const twin = [...functions.values()].find((other) => mdhName && other.mdhName === mdhName && other.name !== name);
      if (twin) document.report(["functions", i, "mdhName"], `${mdhName} is already the MDH name of ${twin.name}`);
      if (declaredIn.has(name)) document.report(["functions", i, "name"], `${name} is also in ${declaredIn.get(name)}`);
      declaredIn.set(name, document.name);
      functions.set(name, definition);
    }
    document.throwProblems("The function file");
  }
  return new Catalog(ours.files, functions);
}
