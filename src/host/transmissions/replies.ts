import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import type { ReplyKey, StoredReply } from "../../store/tables/reply-table.js";
import type { HostCore } from "../core.js";

export type { ReplyKey, StoredReply };

/** The replies that wait for a signon to fetch them. */
export class Replies {
  constructor(private readonly core: HostCore) {}

  list(signon: string, functionName: string): Promise<StoredReply[]> {
    return this.core.read(() => this.core.store.replies.list(signon, functionName));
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

  rename(key: ReplyKey, name: string): Promise<boolean> {
    const { replies } = this.core.store;
    return this.core.transact(() => {
      const reply = replies.find(key);
      if (reply && name !== key.name) {
        replies.put({ ...reply, name });
        replies.remove(key);
      }
      return reply !== undefined;
    });
  }

  remove(key: ReplyKey): Promise<boolean> {
    return this.core.transact(() => this.core.store.replies.remove(key));
  }
}
