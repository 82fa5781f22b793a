import { InputError } from "../../../config/input-error.js";
import type { FileRequest, Listed } from "../../../host/downloads/file-info.js";
import type { Host } from "../../../host/host.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { Entry } from "./entries.js";
import type { Folder } from "./folder.js";

/** The output files whose windows are open, and the signon's reloads. */
export function outFolder({ files }: Host, { id: signon }: Signon): Folder {
  const requestFor = (name: string): FileRequest => ({ door: "sftp", name, signon });
  return {
    list: async () => (await files.listing("sftp", signon)).map(entryOf),
    stat: (name) => files.entry(requestFor(name)).then(entryOf, asAbsent),
    open: (name) => files.open(requestFor(name)).then(({ bytes, at }) => ({ bytes, at }), asAbsent),
    remove: (name) => files.remove(requestFor(name)).then(() => true, asAbsent),
  };
}

function entryOf({ info: { name, size }, at }: Listed): Entry {
  return { name, size, at };
}

/** A client that polls for a file expects "no such file" until it is there. The message still says when that is. */
function asAbsent(error: unknown): never {
  throw error instanceof InputError && "opensAt" in error.details ? new InputError(error.message, "not-found") : error;
}
