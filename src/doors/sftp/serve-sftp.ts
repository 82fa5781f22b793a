import ssh2, { type SFTPWrapper } from "ssh2";
import { InputError } from "../../config/input-error.js";
import type { Handles } from "./handles.js";
import type { OnRequest } from "./requests.js";
import { attributesOf, listingOf } from "./tree/entries.js";
import { normalize } from "./tree/paths.js";
import type { SignonTree } from "./tree/signon-tree.js";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

// These keep an answer inside the 256 KB packet that clients accept.
const LONGEST_READ = 255 * 1024;
const ENTRIES_PER_ANSWER = 100;

/** Answers the requests of one SFTP channel. */
export function serveSftp(
  sftp: SFTPWrapper,
  on: OnRequest,
  currentTree: () => Promise<SignonTree>,
  handles: Handles,
): void {
  const ok = (id: number): void => sftp.status(id, STATUS_CODE.OK);
  const unsupported = (id: number): void => sftp.status(id, STATUS_CODE.OP_UNSUPPORTED, "Not supported.");
  const rename = async (id: number, from: string, to: string): Promise<void> => {
    await (await currentTree()).rename(from, to);
    ok(id);
  };

  on("REALPATH", (id, path: string) => {
    const filename = normalize(path);
    sftp.name(id, [{ filename, longname: filename, attrs: attributesOf({ at: 0 }) }]);
  });
  for (const request of ["STAT", "LSTAT"]) {
    on(request, async (id, path: string) => sftp.attrs(id, attributesOf(await (await currentTree()).stat(path))));
  }
  on("FSTAT", (id, handleId: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind === "listing") return sftp.attrs(id, attributesOf({ at: 0 }));
    const [{ size }, at] =
      handle.kind === "download" ? [handle.bytes, handle.at] : [handle.file.bytes, handle.file.ticket.startedAt];
    sftp.attrs(id, attributesOf({ size, at }));
  });
  // Times and permissions mean nothing here, but a client that cannot set them fails its upload.
  for (const request of ["SETSTAT", "FSETSTAT"]) on(request, ok);

  on("OPENDIR", async (id, path: string) => {
    const tree = await currentTree();
    const unread = (await tree.list(path)).map((entry) => listingOf(entry, tree.signon.id));
    sftp.handle(id, await handles.add(() => ({ kind: "listing", unread })));
  });
  on("READDIR", (id, handleId: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "listing") throw new InputError("The handle is not a folder's.");
    const listings = handle.unread.splice(0, ENTRIES_PER_ANSWER);
    if (listings.length > 0) sftp.name(id, listings);
    else sftp.status(id, STATUS_CODE.EOF);
  });

  on("OPEN", async (id, path: string, flags: number) => {
    const tree = await currentTree();
    const handle = await handles.add(async () => {
      if (!(flags & OPEN_MODE.WRITE)) return { kind: "download", ...(await tree.open(path)) };
      const { folder, name } = tree.uploadPlace(path);
      return { kind: "upload", folder, name, file: folder.create(name, Boolean(flags & OPEN_MODE.APPEND)) };
    });
    sftp.handle(id, handle);
  });
  on("READ", (id, handleId: Buffer, offset: number, length: number) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "download") throw new InputError("The file is not open for reading.", "forbidden");
    if (offset >= handle.bytes.size) sftp.status(id, STATUS_CODE.EOF);
    else sftp.data(id, handle.bytes.read(offset, Math.min(length, LONGEST_READ)));
  });
  on("WRITE", (id, handleId: Buffer, offset: number, data: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "upload") throw new InputError("The file is not open for writing.", "forbidden");
    handle.file.write(offset, data);
    ok(id);
  });
  on("CLOSE", async (id, handleId: Buffer) => {
    // The signon may have lost its rights since the upload began.
    if (handles.get(handleId).kind === "upload") await currentTree();
    const handle = handles.take(handleId);
    if (handle.kind === "download") handle.bytes.release();
    if (handle.kind === "upload") {
      await handle.file.checkWhole();
      await handle.folder.receive(handle.name, handle.file);
    }
    ok(id);
  });

  on("REMOVE", async (id, path: string) => {
    await (await currentTree()).remove(path);
    ok(id);
  });
  on("RENAME", rename);
  on("MKDIR", async (id, path: string) => {
    if (!(await currentTree()).isFolder(path))
      throw new InputError("Folders cannot be made. Upload under /in.", "forbidden");
    ok(id);
  });
  on("RMDIR", () => {
    throw new InputError("Folders cannot be removed.", "forbidden");
  });
  on("EXTENDED", (id, name: string, data: Buffer | undefined) => {
    const [from, to] = name === "posix-rename@openssh.com" && data ? stringsOf(data) : [];
    return from === undefined || to === undefined ? unsupported(id) : rename(id, from, to);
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
