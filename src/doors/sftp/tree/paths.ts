import { posix } from "node:path";
import { InputError } from "../../../config/input-error.js";

const LONGEST_NAME = 255;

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

/** A name that a job gives to an empty file, to say that its data has been sent. */
export function isMarkerName(name: string): boolean {
  return /\.(done|ok|ready|rdy|complete|flag|trigger|trg)$/i.test(name);
}

export function checkName(name: string): void {
  if (name.length > LONGEST_NAME || /\p{Cc}/u.test(name)) {
    throw new InputError(`A file's name has at most ${LONGEST_NAME} characters, and no control characters.`);
  }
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
    return this.besideAlias(path) ?? path;
  }

  /** The names in a folder that exist only because an alias is, or passes through, there. */
  namesIn(folder: string): string[] {
    const prefix = folder === "/" ? folder : `${folder}/`;
    const below = this.aliases.filter(([theirs]) => theirs.startsWith(prefix));
    return [...new Set(below.flatMap(([theirs]) => segmentsOf(theirs.slice(prefix.length)).slice(0, 1)))];
  }

  /** A temporary file, a marker or a renamed reply goes where the aliased file beside it is. */
  private besideAlias(path: string): string | undefined {
    if (/^\/(in|reply|out)(\/|$)/.test(path)) return undefined;
    const { dir, base: name } = posix.parse(path);
    const goesIn = isTemporaryName(name) || isMarkerName(name);
    const files = this.aliases.filter(
      ([theirs, ours]) => posix.dirname(theirs) === dir && segmentsOf(ours).length === 3,
    );
    const fitting = files.filter(([, ours]) => goesIn || !ours.startsWith("/in/"));
    const alias =
      fitting.find(([theirs]) => name.includes(posix.basename(theirs))) ??
      fitting.find(([, ours]) => ours.startsWith("/in/"));
    return alias && posix.join(posix.dirname(alias[1]), name);
  }
}
