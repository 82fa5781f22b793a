import type { Blobs } from "./blobs.js";
import type { Sql } from "./sql.js";

export interface ReplyKey {
  signon: string;
  function: string;
  name: string;
}

export interface StoredReply extends ReplyKey {
  at: number;
  size: number;
  /** Some clients check the size of what they have just uploaded. */
  uploadSize: number;
  blob: number;
}

const SELECT = "SELECT signon, function, name, at, size, upload_size AS uploadSize, blob FROM replies";
const ONE = "WHERE signon = ? AND function = ? AND name = ?";

/** The replies that wait in each signon's SFTP folders. */
export class ReplyTable {
  constructor(
    private readonly sql: Sql,
    private readonly blobs: Blobs,
  ) {}

  list(signon: string, functionName: string): StoredReply[] {
    return this.sql.all(`${SELECT} WHERE signon = ? AND function = ? ORDER BY name`, signon, functionName);
  }

  find(key: ReplyKey): StoredReply | undefined {
    return this.sql.get(`${SELECT} ${ONE}`, key.signon, key.function, key.name);
  }

  put(reply: StoredReply): void {
    this.remove(reply);
    this.blobs.hold(reply.blob);
    const { signon, name, at, size, uploadSize, blob } = reply;
    this.sql.run(
      "INSERT INTO replies VALUES (?, ?, ?, ?, ?, ?, ?)",
      signon,
      reply.function,
      name,
      at,
      size,
      uploadSize,
      blob,
    );
  }

  remove(key: ReplyKey): boolean {
    const sql = `DELETE FROM replies ${ONE} RETURNING blob`;
    const removed = this.sql.get<{ blob: number }>(sql, key.signon, key.function, key.name);
    if (removed) this.blobs.release(removed.blob);
    return removed !== undefined;
  }
}
