import type { Stats } from "ssh2";
import { InputError } from "../../config/input-error.js";
import type { ByteSource, HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";
import type { Session } from "./session.js";

export interface Progress {
  step: "reading" | "uploading" | "waiting" | "downloading" | "checking" | "writing";
  /** From 0 to 1, if it is known. */
  share?: number;
}

export type OnProgress = (progress: Progress) => void;

const PIECE_BYTES = 32 * 1024;
const PIECES_IN_FLIGHT = 32;

export async function upload(
  session: Session,
  source: ByteSource,
  path: string,
  onProgress: OnProgress,
): Promise<void> {
  const handle = await session.request<Buffer>((sftp, done) => sftp.open(path, "w", done));
  await inPieces(source.size, async (offset, length) => {
    await session.request((sftp, done) => sftp.write(handle, source.read(offset, length), 0, length, offset, done));
    onProgress({ step: "uploading", share: (offset + length) / source.size });
  });
  await session.request((sftp, done) => sftp.close(handle, done));
}

/** The caller releases the bytes. */
export async function download(session: Session, path: string, onProgress: OnProgress): Promise<HeldBytes> {
  const handle = await session.request<Buffer>((sftp, done) => sftp.open(path, "r", done));
  const { size } = await session.request<Stats>((sftp, done) => sftp.fstat(handle, done));
  const spool = new Spool();
  try {
    await inPieces(size, async (offset, length) => {
      const piece = Buffer.allocUnsafe(length);
      for (let filled = 0; filled < length; ) {
        const read = await session.request<number>((sftp, done) =>
          sftp.read(handle, piece, filled, length - filled, offset + filled, done),
        );
        if (!read) throw new InputError(`${path} ended before its size of ${size} bytes.`, "unavailable");
        filled += read;
      }
      spool.write(offset, piece);
      onProgress({ step: "downloading", share: (offset + length) / size });
    });
    await session.request((sftp, done) => sftp.close(handle, done));
    return spool;
  } catch (error) {
    spool.release();
    throw error;
  }
}

/** Keeps several requests under way, so that a transfer does not wait out a round trip for each piece. */
async function inPieces(size: number, move: (offset: number, length: number) => Promise<void>): Promise<void> {
  let next = 0;
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    while (next < size && failures.length === 0) {
      const offset = next;
      next += PIECE_BYTES;
      await move(offset, Math.min(PIECE_BYTES, size - offset)).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: PIECES_IN_FLIGHT }, work));
  if (failures.length > 0) throw failures[0];
}

/** The same bytes, telling how far they have been read. */
export function watched(source: ByteSource, step: Progress["step"], onProgress: OnProgress): ByteSource {
  return {
    size: source.size,
    read(offset, length) {
      onProgress({ step, share: offset / (source.size || 1) });
      return source.read(offset, length);
    },
  };
}
