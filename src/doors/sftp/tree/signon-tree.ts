import { posix } from "node:path";
import { InputError } from "../../../config/input-error.js";
import { didYouMean } from "../../../config/nearest.js";
import { quote } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { ReplyKey } from "../../../host/transmissions/replies.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { Entry } from "./entries.js";
import type { Download, Folder } from "./folder.js";
import { InFolder, type OpenUpload, type WriteMode } from "./in-folder.js";
import { outFolder } from "./out-folder.js";
import { checkName, normalize, PathMap, segmentsOf } from "./paths.js";
import { ReplyFolder } from "./reply-folder.js";
import type { Uploads } from "./uploads.js";

const REPLY = "/reply/";

interface Place {
  folder: Folder;
  name: string;
}

/** The folders that one signon sees. No path reaches the disk, or another signon's files. */
export class SignonTree {
  /** The host's own. A client can make more below /reply. */
  private readonly folders = new Map<string, Folder>();
  private readonly paths: PathMap;

  constructor(
    private readonly host: Host,
    uploads: Uploads,
    readonly signon: Signon,
  ) {
    this.paths = new PathMap(signon.paths);
    this.folders.set("/out", outFolder(host, signon));
    this.folders.set("/reply", new ReplyFolder(host, signon.id, ""));
    for (const { name } of host.catalog.inDirection("input")) {
      this.folders.set(`/in/${name}`, new InFolder(host, uploads, signon.id, name));
      this.folders.set(REPLY + name, new ReplyFolder(host, signon.id, name));
    }
  }

  async stat(path: string): Promise<Entry> {
    const name = posix.basename(normalize(path));
    if (this.isFolder(path)) return { name, at: this.host.now() };
    const file = this.placeOf(path);
    return { ...((await file.folder.stat(file.name)) ?? noSuchFile(path)), name };
  }

  async list(path: string): Promise<Entry[]> {
    const theirs = normalize(path);
    if (!this.isFolder(theirs)) throw new InputError(`${quote(theirs)} is not a folder.`, "not-found");
    const entries = new Map<string, Entry | undefined>();
    for (const name of this.namesIn(theirs)) {
      entries.set(name, this.isFolder(posix.join(theirs, name)) ? { name, at: this.host.now() } : undefined);
    }
    // Aliases of files are found by listing, since a STAT of an output file counts as an attempt to collect it.
    const aliases = this.paths.namesIn(theirs).filter((name) => !entries.get(name));
    const oursOf = (name: string): string => this.paths.ours(posix.join(theirs, name));
    for (const ours of new Set([this.paths.ours(theirs), ...aliases.map((name) => posix.dirname(oursOf(name)))])) {
      for (const entry of (await this.folderAt(ours)?.list()) ?? []) {
        for (const name of [...aliases, entry.name]) {
          if (isSamePath(oursOf(name), posix.join(ours, entry.name))) entries.set(name, { ...entry, name });
        }
      }
    }
    return [...entries.values()].filter((entry) => entry !== undefined);
  }

  async open(path: string): Promise<Download> {
    const { folder, name } = this.fileAt(path);
    return (await folder.open(name)) ?? noSuchFile(path);
  }

  create(path: string, mode: WriteMode): OpenUpload {
    const { folder, name } = this.fileAt(path);
    if (folder instanceof InFolder) return folder.create(name, mode) ?? noSuchFile(path);
    throw new InputError("Files can be written only in the folders under /in.", "forbidden");
  }

  /** Times and permissions mean nothing here, but a client that cannot set them fails its upload. */
  async setAttributes(path: string, size: number | undefined): Promise<void> {
    if (this.isFolder(path)) return;
    const { folder, name } = this.placeOf(path);
    if (folder instanceof InFolder) {
      if (size === undefined) return;
      const file = folder.unsent(name);
      if (file) return file.resize(size);
    }
    checkSameSize(await this.stat(path), size);
  }

  async remove(path: string): Promise<void> {
    const { folder, name } = this.fileAt(path);
    if (!(await folder.remove(name))) noSuchFile(path);
  }

  async rename(from: string, to: string, replaces: boolean): Promise<void> {
    const { replies } = this.host.transmissions;
    const { folder: target, name: newName } = this.fileAt(to);
    checkName(newName);
    if (this.isFolder(from)) return replies.renameFolder(this.ownFolder(from), this.ownFolder(to));
    const { folder, name } = this.placeOf(from);
    if (folder instanceof InFolder && target instanceof InFolder) {
      if (!(await folder.rename(name, target, newName, replaces))) noSuchFile(from);
    } else if (folder instanceof ReplyFolder && target instanceof ReplyFolder) {
      if (!(await replies.rename(folder.keyOf(name), target.keyOf(newName), replaces))) noSuchFile(from);
    } else throw new InputError("A file can be renamed only within /in, or within /reply.", "forbidden");
  }

  /** Many clients make a folder without asking whether it is there, so one that is counts as made. */
  async makeFolder(path: string): Promise<void> {
    if (this.isFolder(path)) return;
    const key = this.ownFolder(path);
    checkName(key.name);
    await this.host.transmissions.replies.makeFolder(key);
  }

  async removeFolder(path: string): Promise<void> {
    if (!this.isFolder(path)) throw new InputError(`${quote(normalize(path))} is not a folder.`, "not-found");
    await this.host.transmissions.replies.removeFolder(this.ownFolder(path));
  }

  /** The place of a folder that is the client's to make, rename or remove. */
  private ownFolder(path: string): ReplyKey {
    const ours = this.paths.ours(normalize(path));
    const place = ours.startsWith(REPLY) && !this.folders.has(ours) ? this.placeOf(path) : undefined;
    if (place?.folder instanceof ReplyFolder) return place.folder.keyOf(place.name);
    const only = "Only your own folders under /reply can be made, renamed or removed. Upload under /in.";
    throw new InputError(only, "forbidden");
  }

  private isFolder(path: string): boolean {
    const theirs = normalize(path);
    return this.namesIn(theirs).length > 0 || this.folderAt(this.paths.ours(theirs)) !== undefined;
  }

  private folderAt(ours: string): Folder | undefined {
    if (this.folders.has(ours) || !ours.startsWith(REPLY)) return this.folders.get(ours);
    const [signon, path] = [this.signon.id, ours.slice(REPLY.length)];
    const { dir, base } = posix.parse(path);
    const made = this.host.transmissions.replies.isFolder({ signon, function: dir, name: base });
    return made ? new ReplyFolder(this.host, signon, path) : undefined;
  }

  private fileAt(path: string): Place {
    if (this.isFolder(path)) throw new InputError(`${quote(normalize(path))} is a folder.`);
    return this.placeOf(path);
  }

  private placeOf(path: string): Place {
    const { dir, base: name } = posix.parse(this.paths.ours(normalize(path)));
    const folder = this.folderAt(dir);
    if (folder) return { folder, name };
    throw new InputError(`There are no files in ${quote(dir)}${didYouMean(dir, this.folders.keys())}`, "not-found");
  }

  /** The names in a folder that lead to the host's own folders, or are aliases. */
  private namesIn(theirs: string): string[] {
    const ours = this.paths.ours(theirs);
    const prefix = ours === "/" ? ours : `${ours}/`;
    const below = [...this.folders.keys()].filter((path) => path.startsWith(prefix));
    const names = below.flatMap((path) => segmentsOf(path.slice(prefix.length)).slice(0, 1));
    return [...new Set([...names, ...this.paths.namesIn(theirs)])].sort();
  }
}

export function checkSameSize(file: { size?: number }, size: number | undefined): void {
  if (size !== undefined && size !== file.size)
    throw new InputError("Only an upload that the host has not taken can change its size.", "forbidden");
}

/** An output file can be asked for in either case. */
function isSamePath(a: string, b: string): boolean {
  return a.startsWith("/out/") ? a.toUpperCase() === b.toUpperCase() : a === b;
}

function noSuchFile(path: string): never {
  throw new InputError(`No such file: ${quote(normalize(path))}`, "not-found");
}
