import { posix } from "node:path";

/** From the bottom up. A folder of src/ may import from those in earlier rows, and not from those beside it. */
const LAYERS = [
  ["config"],
  ["records"],
  ["calendar", "store"],
  ["catalog"],
  ["scenario"],
  ["formats"],
  ["ledger"],
  ["input", "output"],
  ["host"],
  ["checks"],
  ["sftp", "mdh", "http"],
  ["server"],
  ["client", "tools"],
  ["library", "suites"],
  ["cli", "index.ts"],
];

const DOORS = ["sftp", "mdh", "http"];
/** The participant's side must work without a host, so it shares only types with these. */
const HOST_SIDE = ["host", "checks", "doors", ...DOORS, "server"];
/** The console may load these, so they must import nothing. */
const SHARED_WITH_THE_CONSOLE = ["host/coverage/coverage-kinds"];
const MOST_FILES_IN_A_FOLDER = 22;

const RESERVED: { pattern: RegExp; folders: string[]; what: string }[] = [
  { pattern: /[:/]sqlite"|["`](SELECT|INSERT|UPDATE|DELETE FROM) /, folders: ["store"], what: "holds SQL" },
  { pattern: /Date\.now\(\)|new Date\(\)|DateTime\.now\(\)/, folders: ["calendar"], what: "reads the system time" },
  { pattern: /^(export )?let /m, folders: [], what: "has module-level mutable state" },
];
const BEHIND_THE_SERVICES = /\bcore\b|store\/(store|sql|settings|collection|blobs|[\w/-]*table[\w/-]*)\.js/;

interface Import {
  specifier: string;
  /** Below src/, without its extension. */
  target: string;
  typesOnly: boolean;
}

const withoutExtension = (path: string): string => path.replace(/\.(js|tsx?)$/, "");

function importsOf(path: string, source: string): Import[] {
  const found = source.matchAll(/((?:im|ex)port type [^;]*?)?(?:from |import ?\(?\s*)"(\.[^"]*)"/g);
  return Array.from(found, ([, typesOnly, specifier = ""]) => ({
    specifier,
    target: withoutExtension(posix.join(posix.dirname(path), specifier)),
    typesOnly: Boolean(typesOnly),
  }));
}

/** Each door counts as a folder of its own. What they share, directly in doors/, lies just below them. */
function folderOf(path: string): string {
  const [top = "", second = "", third] = path.split("/");
  if (top === "doors" && third !== undefined) return second;
  return withoutExtension(top) === "index" ? "index.ts" : top;
}

function layerOf(folder: string): number {
  return folder === "doors" ? layerOf("sftp") - 0.5 : LAYERS.findIndex((row) => row.includes(folder));
}

function mayImport(folder: string, target: string, typesOnly: boolean): boolean {
  if (target === folder) return true;
  // The console runs in a browser and knows the host through HTTP alone.
  if (folder === "console") return typesOnly;
  if (["client", "tools"].includes(folder) && HOST_SIDE.includes(target)) return typesOnly;
  return layerOf(target) >= 0 && layerOf(target) < layerOf(folder);
}

/** What is wrong with one file. `path` is below src/, with forward slashes. */
export function violationsIn(path: string, source: string): string[] {
  const folder = folderOf(path);
  const imports = importsOf(path, source);
  const violations = imports
    .filter(({ target }) => !(folder === "console" && SHARED_WITH_THE_CONSOLE.includes(target)))
    .filter(({ target, typesOnly }) => !mayImport(folder, folderOf(target), typesOnly))
    .map(
      ({ specifier, target }) => `${path} imports ${specifier}, but ${folder} may not depend on ${folderOf(target)}`,
    );
  if (folder === "console") return violations;
  if (SHARED_WITH_THE_CONSOLE.includes(withoutExtension(path)) && imports.length > 0) {
    violations.push(`${path} is loaded by the console, so it may import nothing`);
  }
  if (layerOf(folder) < 0) violations.push(`${path} is in no layer`);
  for (const { pattern, folders, what } of RESERVED) {
    if (!folders.includes(folder) && pattern.test(source)) violations.push(`${path} ${what}`);
  }
  if (path.startsWith("doors/") && BEHIND_THE_SERVICES.test(source)) {
    violations.push(`${path} reaches the host's core or store, and a door may use only its services`);
  }
  return violations;
}

/** Circles of imports, those of types included. `sources` maps each path to its text. */
export function circlesIn(sources: ReadonlyMap<string, string>): string[] {
  const targets = new Map<string, string[]>();
  for (const [path, source] of sources) {
    targets.set(
      withoutExtension(path),
      importsOf(path, source).map(({ target }) => target),
    );
  }
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) {
      circles.push(`A circle of imports: ${[...trail.slice(trail.indexOf(file)), file].join(" > ")}`);
    } else if (!done.has(file)) {
      for (const target of new Set(targets.get(file))) visit(target, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of targets.keys()) visit(file, []);
  return circles;
}

export function crowdedFolders(paths: Iterable<string>): string[] {
  const counts = new Map<string, number>();
  for (const path of paths) counts.set(posix.dirname(path), (counts.get(posix.dirname(path)) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count > MOST_FILES_IN_A_FOLDER)
    .map(([folder, count]) => `${folder} has ${count} files of its own. Give it subfolders by capability.`);
}
