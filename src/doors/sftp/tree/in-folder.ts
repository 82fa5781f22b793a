import { InputError } from "../../../config/input-error.js";
import { quote } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { ReplyKey } from "../../../host/transmissions/replies.js";
import { chunksOf } from "../../../records/bytes/byte-source.js";
import { Spool } from "../../../records/bytes/spool.js";
import type { Entry } from "./entries.js";
import type { Download, Folder } from "./folder.js";
import { IncomingFile } from "./incoming-file.js";
import { checkName, isMarkerName, isTemporaryName } from "./paths.js";
import type { Uploads } from "./uploads.js";

/** The flags of an OPEN for writing. */
export interface WriteMode {
  appends: boolean;
  creates: boolean;
  truncates: boolean;
  exclusive: boolean;
}

export interface OpenUpload {
  file: IncomingFile;
  close(): Promise<void>;
  abandon(): void;
}

/** Where one function's files are uploaded. The host consumes a file at once, so only held ones and markers are listed. */
export class InFolder implements Folder {
  constructor(
    private readonly host: Host,
    private readonly uploads: Uploads,
    private readonly signon: string,
    readonly functionName: string,
  ) {}

  async list(): Promise<Entry[]> {
    const prefix = this.pathOf("");
    const paths = [...this.uploads.held.keys(), ...this.uploads.markers.keys()];
    return paths
      .filter((path) => path.startsWith(prefix))
      .flatMap((path) => this.find(path.slice(prefix.length)) ?? []);
  }

  async stat(name: string): Promise<Entry | undefined> {
    return this.find(name);
  }

  async open(name: string): Promise<Download | undefined> {
    const entry = this.find(name);
    const held = this.uploads.held.get(this.pathOf(name));
    if (entry && (held || entry.size === 0)) return { bytes: Spool.of(held ? chunksOf(held.bytes) : []), at: entry.at };
    if (entry) throw new InputError("An upload cannot be read back. Its reply is under /reply.", "forbidden");
    return undefined;
  }

  async remove(name: string): Promise<boolean> {
    const { markers, consumed } = this.uploads;
    const path = this.pathOf(name);
    const existed = this.uploads.justConsumed(path) !== undefined || markers.has(path);
    markers.delete(path);
    consumed.delete(path);
    const file = this.uploads.take(path);
    await file?.abort("The client removed its temporary file.");
    return existed || file !== undefined;
  }

  /** Works on a copy of a held file, so that an upload that breaks off leaves it as it was. */
  create(name: string, mode: WriteMode): OpenUpload | undefined {
    checkName(name);
    const { uploads } = this;
    const { transmissions } = this.host;
    const path = this.pathOf(name);
    const exists = this.find(name) !== undefined;
    if (!exists && !mode.creates) return undefined;
    if (exists && mode.exclusive) throw alreadyExists(name);
    if (mode.appends && !mode.truncates && uploads.justConsumed(path)) {
      const advice = "Append to a temporary name, such as one that ends in .tmp, and then rename it.";
      throw new InputError(`The host has already taken ${quote(name)}. ${advice}`, "conflict");
    }
    const ticket = transmissions.begin("sftp", this.functionName, this.signon, name);
    const file = new IncomingFile(ticket, transmissions, mode.appends);
    const base = uploads.held.get(path);
    if (base && !mode.truncates) for (const chunk of chunksOf(base.bytes)) file.write(file.bytes.size, chunk);
    uploads.writing.set(file, path);
    return {
      file,
      close: async () => {
        uploads.writing.delete(file);
        if (!mode.truncates && uploads.held.get(path) !== base)
          file.fail(new InputError(`Another client changed ${quote(name)} during the upload.`, "conflict"));
        await this.receive(name, file);
      },
      abandon() {
        uploads.writing.delete(file);
        void file.abort(`The upload broke off after ${file.bytes.size} bytes.`);
      },
    };
  }

  /** The upload under this name that the host has not taken yet. */
  unsent(name: string): IncomingFile | undefined {
    const path = this.pathOf(name);
    return this.uploads.held.get(path) ?? [...this.uploads.writing].find(([, open]) => open === path)?.[0];
  }

  /** Only a held file stands in the way of a rename: the host has dealt with any other. */
  async rename(name: string, to: InFolder, newName: string, replaces: boolean): Promise<boolean> {
    const { uploads } = this;
    const [path, newPath] = [this.pathOf(name), to.pathOf(newName)];
    if (!replaces && path !== newPath && uploads.held.has(newPath)) throw alreadyExists(newName);
    const file = uploads.take(path);
    if (file) {
      await to.receive(newName, file);
      return true;
    }
    if (this.unsent(name)) throw new InputError(`Close ${quote(name)} before you rename it.`, "conflict");
    if (uploads.markers.has(path)) throw new InputError("A marker cannot be renamed.", "forbidden");
    if (to.functionName !== this.functionName) return false;
    // A temporary name of a kind that we do not know has been submitted already, so its reply follows the rename.
    const reply = await this.host.transmissions.replies.rename(this.keyOf(name), this.keyOf(newName), true);
    if (!reply) return false;
    uploads.consumed.delete(path);
    uploads.noteConsumed(newPath, { name: newName, size: reply.uploadSize, at: reply.at });
    return true;
  }

  /** Takes a whole file under this name: to hold, as a marker, or as a transmission. */
  private async receive(name: string, file: IncomingFile): Promise<void> {
    const { host, uploads, signon, functionName } = this;
    const path = this.pathOf(name);
    await file.checkWhole();
    if (isTemporaryName(name)) return uploads.hold(path, file);
    const entry = { name, size: file.bytes.size, at: file.ticket.startedAt };
    if (entry.size === 0 && isMarkerName(name)) {
      uploads.mark(path, entry);
      const summary = `Kept the empty file ${quote(name)} as a marker. It is not a transmission.`;
      const draft = { door: "sftp", kind: "connection", outcome: "accepted", signon, name, summary } as const;
      return host.journal.note({ ...draft, function: functionName }, file.ticket.generation);
    }
    if (host.transmissions.replies.isFolder(this.keyOf(name))) {
      const cause = `${quote(name)} is a folder in /reply/${functionName}, so the reply would have no place.`;
      await file.abort(cause);
      throw new InputError(cause, "conflict");
    }
    const ticket = { ...file.ticket, name, definition: host.catalog.named(functionName) };
    await file.submit(ticket, () => uploads.noteConsumed(path, entry));
  }

  private find(name: string): Entry | undefined {
    const path = this.pathOf(name);
    const file = this.unsent(name);
    if (file) return { name, size: file.bytes.size, at: file.ticket.startedAt };
    return this.uploads.markers.get(path) ?? this.uploads.justConsumed(path);
  }

  private pathOf(name: string): string {
    return `${this.functionName}/${name}`;
  }

  private keyOf(name: string): ReplyKey {
    return { signon: this.signon, function: this.functionName, name };
  }
}

function alreadyExists(name: string): InputError {
  return new InputError(`${quote(name)} already exists.`, "conflict");
}
