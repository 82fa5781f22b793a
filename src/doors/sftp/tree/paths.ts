import { posix } from "node:path";

/** An absolute path with no dots and no final slash. It cannot climb above the root. */
export function normalize(path: string): string {
  return posix.resolve("/", path);
}

export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** A name that a client uploads to first and renames when the file is whole. */
export function isTemporaryName(name: string): boolean {
  return /^\.|\.(tmp|part|partial|filepart|writing)$/i.test(name);
}

/** A firm's own names for our folders and files. */
export class PathMap {
  private readonly aliases: [theirs: string, ours: string][];

  constructor(paths: Record<string, string> = {}) {
    this.aliases = Object.entries(paths)
      .map(([theirs, ours]): [string, string] => [normalize(theirs), normalize(ours)])
      .sort(([a], [b]) => b.length - a.length);
  }

  /** Our path for a normalized one of the client's. The longest alias that fits wins. */
  ours(path: string): string {
    for (const [theirs, ours] of this.aliases) {
      if (path === theirs || path.startsWith(theirs === "/" ? "/" : `${theirs}/`)) {
        return posix.join(ours, path.slice(theirs.length));
      }
    }
    return path;
  }

  /** The names in a folder that exist only because an alias is, or passes through, there. */
  namesIn(folder: string): string[] {
    const prefix = folder === "/" ? folder : `${folder}/`;
    const below = this.aliases.filter(([theirs]) => theirs.startsWith(prefix));
    return [...new Set(below.flatMap(([theirs]) => segmentsOf(theirs.slice(prefix.length)).slice(0, 1)))];
  }
}
