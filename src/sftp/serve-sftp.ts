import type { Logger } from "pino";
import ssh2, { type SFTPWrapper } from "ssh2";
import { InputError, messageOf } from "../config/input-error.js";
import { DroppedConnection } from "../host/faults.js";
import { attributesOf, listingOf } from "./entries.js";
import type { Handles } from "./handles.js";
import { normalize } from "./paths.js";
import type { SignonTree } from "./signon-tree.js";

const { OPEN_MODE, STATUS_CODE } = ssh2.utils.sftp;

// These keep an answer inside the 256 KB packet that clients accept.
const LONGEST_READ = 255 * 1024;
const ENTRIES_PER_ANSWER = 100;

/** Answers the requests of one SFTP channel. */
export function serveSftp(
  sftp: SFTPWrapper,
  tree: SignonTree,
  handles: Handles,
  log: Logger,
  hangUp: () => void,
): void {
  const ok = (id: number): void => sftp.status(id, STATUS_CODE.OK);
  const fail = (id: number, error: unknown): void => {
    if (error instanceof DroppedConnection) return void hangUp();
    if (!(error instanceof InputError)) log.error({ err: error }, "an SFTP request failed");
    sftp.status(id, statusOf(error), messageOf(error));
  };
  const on = <Args extends unknown[]>(
    request: string,
    answer: (id: number, ...args: Args) => void | Promise<void>,
  ): void => {
    sftp.on(request, (id: number, ...args: Args) => {
      try {
        answer(id, ...args)?.catch((error: unknown) => fail(id, error));
      } catch (error) {
        fail(id, error);
      }
    });
  };

  on("REALPATH", (id, path: string) => {
    const filename = normalize(path);
    sftp.name(id, [{ filename, longname: filename, attrs: attributesOf({ at: 0 }) }]);
  });
  for (const request of ["STAT", "LSTAT"]) {
    on(request, async (id, path: string) => sftp.attrs(id, attributesOf(await tree.stat(path))));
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
    sftp.handle(id, await handles.add(async () => ({ kind: "listing", unread: await tree.list(path) })));
  });
  on("READDIR", (id, handleId: Buffer) => {
    const handle = handles.get(handleId);
    if (handle.kind !== "listing") throw new InputError("The handle is not a folder's.");
    const listings = handle.unread.splice(0, ENTRIES_PER_ANSWER).map((entry) => listingOf(entry, tree.signon.id));
    if (listings.length > 0) sftp.name(id, listings);
    else sftp.status(id, STATUS_CODE.EOF);
  });

  on("OPEN", async (id, path: string, flags: number) => {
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
    const handle = handles.take(handleId);
    if (handle.kind === "download") handle.bytes.release();
    if (handle.kind === "upload") {
      await handle.file.checkWhole();
      await handle.folder.receive(handle.name, handle.file);
    }
    ok(id);
  });

  on("REMOVE", (id, path: string) => tree.remove(path).then(() => ok(id)));
  on("RENAME", (id, from: string, to: string) => tree.rename(from, to).then(() => ok(id)));
  on("MKDIR", (id, path: string) => {
    if (!tree.isFolder(path)) throw new InputError("Folders cannot be made. Upload under /in.", "forbidden");
    ok(id);
  });
  on("RMDIR", () => {
    throw new InputError("Folders cannot be removed.", "forbidden");
  });
}

function statusOf(error: unknown): number {
  const kind = error instanceof InputError ? error.kind : undefined;
  if (kind === "not-found") return STATUS_CODE.NO_SUCH_FILE;
  return kind === "forbidden" ? STATUS_CODE.PERMISSION_DENIED : STATUS_CODE.FAILURE;
}
