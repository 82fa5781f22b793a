import ssh2, { type Attributes, type SFTPWrapper } from "ssh2";
import { InputError } from "../../config/input-error.js";
import type { Handles } from "./handles.js";
import type { OnRequest } from "./requests.js";
import { SftpChannel } from "./ssh/ssh2-internals.js";
import { attributesOf, listingOf } from "./tree/entries.js";
import { normalize } from "./tree/paths.js";
import { checkSameSize, type SignonTree } from "./tree/signon-tree.js";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

// These keep an answer inside the 256 KB packet that clients accept.
const LONGEST_READ = 255 * 1024;
const ENTRIES_PER_ANSWER = 100;
const POSIX_RENAME = "posix-rename@openssh.com";

/** Answers the requests of one SFTP channel. */
export function serveSftp(sftp: SFTPWrapper, on: OnRequest, currentTree: () => SignonTree, handles: Handles): void {
  const ok = (id: number): void => sftp.status(id, STATUS_CODE.OK);
  const unsupported = (id: number): void => sftp.status(id, STATUS_CODE.OP_UNSUPPORTED, "Not supported.");
  const rename = async (id: number, from: string, to: string, replaces: boolean): Promise<void> => {
    await currentTree().rename(from, to, replaces);
    ok(id);
  };

  new SftpChannel(sftp).announce(POSIX_RENAME, "1");
  on("REALPATH", (id, path: string) => {
    const filename = normalize(path);
    sftp.name(id, [{ filename, longname: filename, attrs: attributesOf({ at: 0 }) }]);
  });
  for (const request of ["STAT", "LSTAT"]) {
    on(request, async (id, path: string) => sftp.attrs(id, attributesOf(await currentTree().stat(path))));
  }
  on("FSTAT", (id, handleId: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind === "listing") return sftp.attrs(id, attributesOf(handle));
    const [{ size }, at] =
      handle.kind === "download" ? [handle.bytes, handle.at] : [handle.file.bytes, handle.file.ticket.startedAt];
    sftp.attrs(id, attributesOf({ size, at }));
  });
  on("SETSTAT", async (id, path: string, { size }: Partial<Attributes>) => {
    await currentTree().setAttributes(path, size);
    ok(id);
  });
  on("FSETSTAT", (id, handleId: Buffer, { size }: Partial<Attributes>) => {
    // Only a size matters, and some clients set times after they have closed the handle.
    if (size === undefined) return ok(id);
    const handle = handles.get(handleId);
    if (handle.kind === "upload") handle.file.resize(size);
    else checkSameSize(handle.kind === "download" ? handle.bytes : {}, size);
    ok(id);
  });

  on("OPENDIR", async (id, path: string) => {
    const tree = currentTree();
    const unread = (await tree.list(path)).map((entry) => listingOf(entry, tree.signon.id));
    const { at } = await tree.stat(path);
    sftp.handle(id, await handles.add(() => ({ kind: "listing", unread, at })));
  });
  on("READDIR", (id, handleId: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "listing") throw new InputError("The handle is not a folder's.");
    const listings = handle.unread.splice(0, ENTRIES_PER_ANSWER);
    if (listings.length > 0) sftp.name(id, listings);
    else sftp.status(id, STATUS_CODE.EOF);
  });

  on("OPEN", async (id, path: string, flags: number) => {
    const tree = currentTree();
    const { READ, WRITE, APPEND, CREAT, TRUNC, EXCL } = OPEN_MODE;
    const has = (flag: number): boolean => (flags & flag) !== 0;
    const handle = await handles.add(async () => {
      if (!has(WRITE | APPEND | TRUNC | EXCL)) return { kind: "download", ...(await tree.open(path)) };
      if (!has(WRITE | APPEND)) throw new InputError("A file can be made or emptied only for writing.", "forbidden");
      const mode = { appends: has(APPEND), creates: has(CREAT), truncates: has(TRUNC), exclusive: has(EXCL) };
      return { kind: "upload", readable: has(READ), ...tree.create(path, mode) };
    });
    sftp.handle(id, handle);
  });
  on("READ", (id, handleId: Buffer, offset: number, length: number) => {
    const handle = handles.get(handleId);
    if (handle.kind === "listing" || (handle.kind === "upload" && !handle.readable))
      throw new InputError("The file is not open for reading.", "forbidden");
    const { bytes } = handle.kind === "upload" ? handle.file : handle;
    if (offset >= bytes.size) sftp.status(id, STATUS_CODE.EOF);
    else sftp.data(id, bytes.read(offset, Math.min(length, LONGEST_READ)));
  });
  on("WRITE", (id, handleId: Buffer, offset: number, data: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "upload") throw new InputError("The file is not open for writing.", "forbidden");
    handle.file.write(offset, data);
    ok(id);
  });
  on("CLOSE", async (id, handleId: Buffer) => {
    // The signon may have lost its rights since the upload began.
    if (handles.get(handleId).kind === "upload") currentTree();
    const handle = handles.take(handleId);
    if (handle.kind === "download") handle.bytes.release();
    if (handle.kind === "upload") await handle.close();
    ok(id);
  });

  on("REMOVE", async (id, path: string) => {
    await currentTree().remove(path);
    ok(id);
  });
  on("RENAME", (id, from: string, to: string) => rename(id, from, to, false));
  on("MKDIR", async (id, path: string) => {
    await currentTree().makeFolder(path);
    ok(id);
  });
  on("RMDIR", async (id, path: string) => {
    await currentTree().removeFolder(path);
    ok(id);
  });
  on("EXTENDED", (id, name: string, data: Buffer | undefined) => {
    if (name !== POSIX_RENAME) return unsupported(id);
    const [from, to] = data ? stringsOf(data) : [];
    if (from !== undefined && to !== undefined) return rename(id, from, to, true);
    return sftp.status(id, STATUS_CODE.BAD_MESSAGE, "A rename needs two paths.");
  });
  // ssh2 would answer these itself, but out of turn and however many answers are unread.
  for (const request of ["READLINK", "SYMLINK"]) on(request, unsupported);
}

/** SSH strings: each is a 32-bit length and that many bytes. */
function* stringsOf(data: Buffer): Generator<string> {
  for (let start = 4; start <= data.length; ) {
    const end = start + data.readUInt32BE(start - 4);
    if (end <= data.length) yield data.toString("utf8", start, end);
    start = end + 4;
  }
}
