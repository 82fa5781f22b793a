import type { Host } from "../../../host/host.js";
import type { ReplyKey } from "../../../host/transmissions/replies.js";
import type { Folder } from "./folder.js";

export function replyFolder({ replies }: Host, signon: string, functionName: string): Folder {
  const keyOf = (name: string): ReplyKey => ({ signon, function: functionName, name });
  return {
    list: () => replies.list(signon, functionName),
    stat: (name) => replies.find(keyOf(name)),
    open: (name) => replies.open(keyOf(name)),
    remove: (name) => replies.remove(keyOf(name)),
  };
}
