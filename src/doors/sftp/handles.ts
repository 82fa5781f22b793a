import type { FileEntry } from "ssh2";
import type { Instant } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import type { Download } from "./tree/folder.js";
import type { OpenUpload } from "./tree/in-folder.js";

export type Handle =
  | { kind: "listing"; unread: FileEntry[]; at: Instant }
  | ({ kind: "download" } & Download)
  | ({ kind: "upload"; readable: boolean } & OpenUpload);

/** The files and folders that one SFTP channel has open. */
export class Handles {
  private readonly open = new Map<string, Handle>();
  private lastId = 0;

  constructor(
    /** Shared by the channels of a connection. */
    private readonly quota: { used: number; readonly most: number },
  ) {}

  /** Counts the handle before it is made, so that many opens at once cannot pass the limit. */
  async add(make: () => Handle | Promise<Handle>): Promise<Buffer> {
    const { quota } = this;
    if (quota.used >= quota.most)
      throw new InputError(`A connection may have ${quota.most} files open (--max-open-handles).`, "too-large");
    quota.used++;
    try {
      const id = String(++this.lastId);
      this.open.set(id, await make());
      return Buffer.from(id);
    } catch (error) {
      quota.used--;
      throw error;
    }
  }

  get(id: Buffer): Handle {
    const handle = this.open.get(id.toString("latin1"));
    if (!handle) throw new InputError("The handle is not open.");
    return handle;
  }

  take(id: Buffer): Handle {
    const handle = this.get(id);
    this.open.delete(id.toString("latin1"));
    this.quota.used--;
    return handle;
  }

  /** An upload that was never closed is no transmission. */
  abandonAll(): void {
    for (const id of this.open.keys()) {
      const handle = this.take(Buffer.from(id));
      if (handle.kind === "download") handle.bytes.release();
      if (handle.kind === "upload") handle.abandon();
    }
  }
}
