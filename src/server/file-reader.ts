import type { IsoDate } from "../calendar/dates.js";
import type { OutputForm } from "../formats/output-files/output-form.js";
import { type DecodedDetail, decodeDetail } from "../formats/rows/write-json.js";
import type { FileInfo } from "../host/downloads/file-info.js";
import type { Files } from "../host/downloads/files.js";
import type { Reload, ReloadRequest } from "../host/downloads/reloads.js";
import { takeAll } from "../records/bytes/byte-source.js";

export interface DecodedFile extends FileInfo {
  records: DecodedDetail[];
}

/** The output files as the library shows them. To the journal and to faults, these calls come by the HTTP door. */
export class FileReader {
  constructor(private readonly files: Files) {}

  /** What the signon can collect now, and by function the dates that it can have reloaded. */
  async list({ signon }: { signon: string }): Promise<{ files: FileInfo[]; kept: Record<string, IsoDate[]> }> {
    return { files: await this.files.list("http", signon), kept: await this.files.reloads.kept(signon) };
  }

  /** The whole file, written as the signon's profile says unless the options say otherwise. */
  async bytes(name: string, options: { signon: string; peek?: boolean } & Partial<OutputForm>): Promise<Buffer> {
    return takeAll((await this.files.open({ ...options, door: "http", name })).bytes);
  }

  async decode(
    name: string,
    options: { signon: string; peek?: boolean; offset?: number; limit?: number },
  ): Promise<DecodedFile> {
    const { signon, peek } = options;
    const { info, details } = await this.files.openDetails({ door: "http", name, signon, peek });
    try {
      return { ...info, records: Array.from(details.records(options.offset, options.limit), decodeDetail) };
    } finally {
      details.release();
    }
  }

  /** Offers a kept file again under a SPECx name, which lasts through the next business day. */
  reload(request: ReloadRequest): Promise<Reload> {
    return this.files.reloads.add(request);
  }
}
