import type { IncomingFile } from "./incoming-file.js";

/** Uploads with temporary names, which wait for their rename. It may come over another connection. */
export class HeldUploads {
  private readonly bySignon = new Map<string, Map<string, IncomingFile>>();

  constructor(private readonly mostPerSignon: number) {}

  /** One signon's, by path. */
  of(signon: string): ReadonlyMap<string, IncomingFile> {
    return this.bySignon.get(signon) ?? new Map();
  }

  hold(signon: string, path: string, file: IncomingFile): void {
    this.take(signon, path)?.bytes.release();
    const held = this.bySignon.get(signon) ?? new Map<string, IncomingFile>();
    this.bySignon.set(signon, held.set(path, file));
    const [oldest = ""] = held.keys();
    if (held.size <= this.mostPerSignon) return;
    void this.take(signon, oldest)?.abort(`It was never renamed, and ${this.mostPerSignon} newer uploads are held.`);
  }

  take(signon: string, path: string): IncomingFile | undefined {
    const file = this.of(signon).get(path);
    this.bySignon.get(signon)?.delete(path);
    return file;
  }

  clear(): void {
    for (const held of this.bySignon.values()) for (const file of held.values()) file.bytes.release();
    this.bySignon.clear();
  }
}
