import { posix } from "node:path";

/** From the bottom up. A folder of src/ may import from those in earlier rows, and not from those beside it. */
const LAYERS = [
  ["config"],
  ["records"],
  ["calendar", "store"],
  ["catalog"],
  ["scenario"],
  ["input", "output"],
  ["tools"],
  ["host"],
  ["sftp", "mdh", "http"],
  ["server", "client"],
  ["cli", "index.ts"],
];

const RESERVED: { pattern: RegExp; folders: string[]; what: string }[] = [
  { pattern: /"better-sqlite3"|["`](SELECT|INSERT|UPDATE|DELETE FROM) /, folders: ["store"], what: "holds SQL" },
  { pattern: /Date\.now\(\)|new Date\(\)|DateTime\.now\(\)/, folders: ["calendar"], what: "reads the system time" },
  { pattern: /^(export )?let /m, folders: [], what: "has module-level mutable state" },
];

const layerOf = (folder: string): number => LAYERS.findIndex((row) => row.includes(folder));

/** What is wrong with one file. `path` is below src/, with forward slashes. */
export function violationsIn(path: string, source: string): string[] {
  const [folder = ""] = path.split("/");
  const imports = [...source.matchAll(/(import type [^;]*?)?(?:from |import ?\(?)"(\.[^"]*)"/g)];
  const wrong = imports.flatMap(([, typesOnly, specifier = ""]) => {
    const [target = ""] = posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts").split("/");
    // The console runs in a browser and knows the host through HTTP alone, so it may share only types.
    const allowed =
      folder === "console" ? Boolean(typesOnly) : layerOf(target) >= 0 && layerOf(target) < layerOf(folder);
    return target === folder || allowed
      ? []
      : [`${path} imports ${specifier}, but ${folder} may not depend on ${target}`];
  });
  if (folder === "console") return wrong;
  const misplaced = RESERVED.filter(({ pattern, folders }) => !folders.includes(folder) && pattern.test(source));
  const unplaced = layerOf(folder) < 0 ? [`${path} is in no layer`] : [];
  return [...unplaced, ...wrong, ...misplaced.map(({ what }) => `${path} ${what}`)];
}
