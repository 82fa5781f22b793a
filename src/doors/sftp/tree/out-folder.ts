import { InputError } from "../../../config/input-error.js";
import type { FileInfo, FileRequest } from "../../../host/downloads/file-info.js";
import type { Host } from "../../../host/host.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { Entry } from "./entries.js";
import type { Folder } from "./folder.js";

/** The output files whose windows are open, and the signon's reloads. */
export function outFolder({ files }: Host, { id: signon }: Signon): Folder {
  const requestFor = (name: string): FileRequest => ({ door: "sftp", name, signon });
  return {
    list: async () => (await files.list("sftp", signon)).map(entryOf),
    stat: (name) => files.stat(requestFor(name)).then(entryOf, asAbsent),
    open: (name) => files.open(requestFor(name)).then(({ info, bytes }) => ({ bytes, at: entryOf(info).at }), asAbsent),
  };
}

function entryOf({ name, size, opensAt }: FileInfo): Entry {
  return { name, size, at: Date.parse(opensAt) };
}

/** A client that polls for a file expects "no such file" until it is there. The message still says when that is. */
function asAbsent(error: unknown): never {
  throw error instanceof InputError && "opensAt" in error.details ? new InputError(error.message, "not-found") : error;
}
