import type { Host } from "../../../host/host.js";
import type { Replies, ReplyKey } from "../../../host/transmissions/replies.js";
import type { Entry } from "./entries.js";
import type { Download, Folder } from "./folder.js";

/** /reply, or a folder below it. */
export class ReplyFolder implements Folder {
  private readonly replies: Replies;

  constructor(
    private readonly host: Host,
    private readonly signon: string,
    /** From /reply, such as RTP5/done. */
    private readonly path: string,
  ) {
    this.replies = host.transmissions.replies;
  }

  async list(): Promise<Entry[]> {
    const { replies, folders } = await this.replies.list(this.signon, this.path);
    return [...folders.map((name) => ({ name, at: this.host.now() })), ...replies];
  }

  stat(name: string): Promise<Entry | undefined> {
    return this.replies.find(this.keyOf(name));
  }

  open(name: string): Promise<Download | undefined> {
    return this.replies.open(this.keyOf(name));
  }

  remove(name: string): Promise<boolean> {
    return this.replies.remove(this.keyOf(name));
  }

  keyOf(name: string): ReplyKey {
    return { signon: this.signon, function: this.path, name };
  }
}
