import type { Blobs } from "../blobs.js";
import { type Sql, wholeText } from "../sql.js";

export interface ReplyKey {
  signon: string;
  /** The folder below /reply: a function's name, or the path of one that the client made. */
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

const KEY = `signon, function, ${wholeText("name")} AS name`;
const SELECT = `SELECT ${KEY}, at, size, upload_size AS uploadSize, blob FROM replies`;
const ONE = "WHERE signon = ? AND function = ? AND name = ?";

function withName<Reply extends ReplyKey>(reply: Reply): Reply {
  return { ...reply, name: reply.name.toString() };
}

/** The replies that wait in each signon's SFTP folders. */
export class ReplyTable {
  constructor(
    private readonly sql: Sql,
    private readonly blobs: Blobs,
  ) {}

  list(signon: string, functionName: string): StoredReply[] {
    const sql = `${SELECT} WHERE signon = ? AND function = ? ORDER BY replies.name`;
    return this.sql.all<StoredReply>(sql, signon, functionName).map(withName);
  }

  find(key: ReplyKey): StoredReply | undefined {
    const reply = this.sql.get<StoredReply>(`${SELECT} ${ONE}`, key.signon, key.function, key.name);
    return reply && withName(reply);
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

  /** Removes a folder's oldest replies. A frozen clock gives them all one time, but blobs are numbered as they come. */
  keepNewest(signon: string, functionName: string, most: number): void {
    const folder = "FROM replies WHERE signon = ? AND function = ?";
    const count =
      this.sql.get<{ count: number }>(`SELECT count(*) AS count ${folder}`, signon, functionName)?.count ?? 0;
    if (count <= most) return;
    const oldest = `SELECT ${KEY} ${folder} ORDER BY blob LIMIT ?`;
    for (const key of this.sql.all<ReplyKey>(oldest, signon, functionName, count - most)) this.remove(withName(key));
  }

  remove(key: ReplyKey): boolean {
    const sql = `DELETE FROM replies ${ONE} RETURNING blob`;
    const removed = this.sql.get<{ blob: number }>(sql, key.signon, key.function, key.name);
    if (removed) this.blobs.release(removed.blob);
    return removed !== undefined;
  }
}
