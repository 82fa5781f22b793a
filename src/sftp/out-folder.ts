import type { Host } from "../host/host.js";
import type { Signon } from "../store/collections/signons.js";
import type { Folder } from "./folder.js";

/** The output files whose windows are open. The catalog has none. */
export function outFolder(_host: Host, _signon: Signon): Folder {
  return { list: async () => [], stat: async () => undefined, open: async () => undefined };
}
