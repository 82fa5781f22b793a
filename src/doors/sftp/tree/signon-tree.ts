import { posix } from "node:path";
import { InputError } from "../../../config/input-error.js";
import { didYouMean } from "../../../config/nearest.js";
import { quote } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { Entry } from "./entries.js";
import type { Download, Folder } from "./folder.js";
import type { HeldUploads } from "./held-uploads.js";
import { InFolder } from "./in-folder.js";
import { outFolder } from "./out-folder.js";
import { normalize, PathMap, segmentsOf } from "./paths.js";
import { replyFolder } from "./reply-folder.js";

/** The folders that one signon sees. No path reaches the disk, or another signon's files. */
export class SignonTree {
  private readonly folders = new Map<string, Folder>();
  private readonly paths: PathMap;

  constructor(
    private readonly host: Host,
    held: HeldUploads,
    readonly signon: Signon,
  ) {
    this.paths = new PathMap(signon.paths);
    this.folders.set("/out", outFolder(host, signon));
    for (const { name } of host.catalog.inDirection("input")) {
      this.folders.set(`/in/${name}`, new InFolder(host, held, signon.id, name));
      this.folders.set(`/reply/${name}`, replyFolder(host, signon.id, name));
    }
  }

  isFolder(path: string): boolean {
    const theirs = normalize(path);
    return this.folders.has(this.paths.ours(theirs)) || this.namesIn(theirs).length > 0;
  }

  async stat(path: string): Promise<Entry> {
    const name = posix.basename(normalize(path));
    if (this.isFolder(path)) return { name, at: this.host.now() };
    const file = this.locate(path);
    return { ...((await file.folder.stat(file.name)) ?? noSuchFile(path)), name };
  }

  async list(path: string): Promise<Entry[]> {
    const theirs = normalize(path);
    if (!this.isFolder(theirs)) throw new InputError(`${quote(theirs)} is not a folder.`, "not-found");
    const files = (await this.folders.get(this.paths.ours(theirs))?.list()) ?? [];
    // An alias of a file is listed only while the file is there.
    const named = await Promise.allSettled(this.namesIn(theirs).map((name) => this.stat(posix.join(theirs, name))));
    return [...named.flatMap((found) => (found.status === "fulfilled" ? [found.value] : [])), ...files];
  }

  async open(path: string): Promise<Download> {
    const { folder, name } = this.locate(path);
    if (!folder.open) throw new InputError("An upload cannot be read back. Its reply is under /reply.", "forbidden");
    return (await folder.open(name)) ?? noSuchFile(path);
  }

  async remove(path: string): Promise<void> {
    const { folder, name } = this.locate(path);
    if (!folder.remove) throw new InputError("Output files cannot be removed.", "forbidden");
    if (!(await folder.remove(name))) noSuchFile(path);
  }

  async rename(from: string, to: string): Promise<void> {
    const [source, target] = [this.uploadPlace(from), this.uploadPlace(to)];
    if (!(await source.folder.rename(source.name, target.folder, target.name))) noSuchFile(from);
  }

  uploadPlace(path: string): { folder: InFolder; name: string } {
    const { folder, name } = this.locate(path);
    if (folder instanceof InFolder) return { folder, name };
    throw new InputError("Files can be written only in the folders under /in.", "forbidden");
  }

  private locate(path: string): { folder: Folder; name: string } {
    if (this.isFolder(path)) throw new InputError(`${quote(normalize(path))} is a folder.`);
    const { dir, base: name } = posix.parse(this.paths.ours(normalize(path)));
    const folder = this.folders.get(dir);
    if (folder) return { folder, name };
    throw new InputError(`There are no files in ${quote(dir)}${didYouMean(dir, this.folders.keys())}`, "not-found");
  }

  /** The names in a folder that lead to other folders, or are aliases. */
  private namesIn(theirs: string): string[] {
    const ours = this.paths.ours(theirs);
    const prefix = ours === "/" ? ours : `${ours}/`;
    const below = [...this.folders.keys()].filter((path) => path.startsWith(prefix));
    const names = below.flatMap((path) => segmentsOf(path.slice(prefix.length)).slice(0, 1));
    return [...new Set([...names, ...this.paths.namesIn(theirs)])].sort();
  }
}

function noSuchFile(path: string): never {
  throw new InputError(`No such file: ${quote(normalize(path))}`, "not-found");
}
