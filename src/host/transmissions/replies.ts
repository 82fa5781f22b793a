import { posix } from "node:path";
import type { Instant } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import { ReplyFolderTable } from "../../store/tables/reply-folder-table.js";
import type { ReplyKey, StoredReply } from "../../store/tables/reply-table.js";
import type { HostCore } from "../core.js";
import { NameTimes } from "../name-times.js";

export type { ReplyKey, StoredReply };

const LONGEST_FOLDER_PATH = 1024;

const pathOf = (key: ReplyKey): string => posix.join(key.function, key.name);

/** The replies that wait for a signon to fetch them, and the folders that it sorts them into. */
export class Replies {
  private readonly folders: ReplyFolderTable;
  private readonly times: NameTimes;

  constructor(private readonly core: HostCore) {
    this.folders = new ReplyFolderTable(core.store.sql);
    this.times = new NameTimes(core.store.sql);
  }

  /** Inside a transaction: puts a reply in place of any that has its name. */
  keep(reply: Omit<StoredReply, "at">, now: Instant): void {
    const { store } = this.core;
    store.replies.put({ ...reply, at: this.times.ofNew(reply.signon, `/reply/${pathOf(reply)}`, now) });
  }

  /** Inside a transaction: removes a folder's oldest replies, if it has too many. */
  trim({ signon, function: folder }: ReplyKey): void {
    this.core.store.replies.keepNewest(signon, folder, this.core.limits.replies);
  }

  list(signon: string, folder: string): Promise<{ replies: StoredReply[]; folders: string[] }> {
    return this.core.read(() => ({
      replies: this.core.store.replies.list(signon, folder),
      folders: this.folders
        .of(signon)
        .map((path) => posix.parse(path))
        .filter(({ dir }) => dir === folder)
        .map(({ base }) => base),
    }));
  }

  find(key: ReplyKey): Promise<StoredReply | undefined> {
    return this.core.read(() => this.core.store.replies.find(key));
  }

  /** A copy, which stays readable if the reply is replaced or removed meanwhile. */
  open(key: ReplyKey): Promise<{ bytes: HeldBytes; at: number } | undefined> {
    const { store } = this.core;
    return this.core.read(() => {
      const reply = store.replies.find(key);
      return reply && { bytes: Spool.of(store.blobs.chunks(reply.blob)), at: reply.at };
    });
  }

  /** Gives the reply as it was, if there is one. */
  rename(from: ReplyKey, to: ReplyKey, replaces: boolean): Promise<StoredReply | undefined> {
    return this.core.transact((now) => {
      const reply = this.core.store.replies.find(from);
      if (!reply || pathOf(from) === pathOf(to)) return reply;
      this.checkFree(to, replaces);
      this.move(reply, to, now);
      this.trim(to);
      return reply;
    });
  }

  remove(key: ReplyKey): Promise<boolean> {
    return this.core.transact(() => this.core.store.replies.remove(key));
  }

  /** Does not wait for its turn: folders change only in work that never pauses. */
  isFolder(key: ReplyKey): boolean {
    return this.folders.has(key.signon, pathOf(key));
  }

  makeFolder(key: ReplyKey): Promise<void> {
    const most = this.core.limits.replies;
    return this.core.transact(() => {
      if (this.isFolder(key)) return;
      this.checkFree(key, false);
      if (this.folders.of(key.signon).length >= most)
        throw new InputError(`A signon may make ${most} folders (--max-replies).`, "too-large");
      this.addFolder(key.signon, pathOf(key));
    });
  }

  renameFolder(from: ReplyKey, to: ReplyKey): Promise<void> {
    const { signon } = from;
    const [source, target] = [pathOf(from), pathOf(to)];
    return this.core.transact((now) => {
      this.checkFree(to, false);
      if (target.startsWith(`${source}/`)) throw new InputError("A folder cannot be moved into itself.");
      for (const path of this.foldersFrom(from)) {
        const moved = target + path.slice(source.length);
        this.folders.remove(signon, path);
        this.addFolder(signon, moved);
        for (const reply of this.core.store.replies.list(signon, path))
          this.move(reply, { signon, function: moved, name: reply.name }, now);
      }
    });
  }

  removeFolder(key: ReplyKey): Promise<void> {
    return this.core.transact(() => {
      if (this.foldersFrom(key).length > 1 || this.core.store.replies.list(key.signon, pathOf(key)).length > 0)
        throw new InputError(`The folder ${quote(key.name)} is not empty.`, "conflict");
      this.folders.remove(key.signon, pathOf(key));
    });
  }

  private move(reply: StoredReply, to: ReplyKey, now: Instant): void {
    this.keep({ ...reply, ...to }, now);
    this.core.store.replies.remove(reply);
  }

  private addFolder(signon: string, path: string): void {
    if (path.length > LONGEST_FOLDER_PATH)
      throw new InputError(`A folder's path has at most ${LONGEST_FOLDER_PATH} characters.`, "too-large");
    this.folders.add(signon, path);
  }

  /** The folder and all those below it. */
  private foldersFrom(key: ReplyKey): string[] {
    return this.folders.of(key.signon).filter((path) => `${path}/`.startsWith(`${pathOf(key)}/`));
  }

  private checkFree(key: ReplyKey, replacesFile: boolean): void {
    if (this.isFolder(key) || (!replacesFile && this.core.store.replies.find(key)))
      throw new InputError(`${quote(key.name)} already exists.`, "conflict");
  }
}
