import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { type OutputFile, type OutputRecord, readOutputFile } from "../../formats/output-files/read-output-file.js";
import type { ByteSource, HeldBytes } from "../../records/bytes/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import type { Framing } from "../../records/framing.js";
import type { Connection } from "./connection.js";
import { withSession } from "./open-session.js";
import { download, type OnProgress, watched } from "./transfer.js";

// ASCII's LF, and EBCDIC's NL and LF.
const LINE_ENDS = [0x0a, 0x15, 0x25];

export interface GetOptions {
  /** The file must be in this encoding. EBCDIC is read as cp037 unless this says cp1047, since the bytes cannot tell. */
  encoding?: Encoding;
  /** The file must have this framing. */
  framing?: Framing;
  /** The file must have an envelope. One that was cut off inside its header can look like a file with none. */
  enveloped?: boolean;
}

export interface Collected {
  /** The caller releases them. */
  bytes: HeldBytes;
  file: OutputFile;
  count: number;
  details(): Generator<OutputRecord>;
}

/** The function's name, or a reload's, whose function only its header knows. */
export function outputName(name: string, catalog: Catalog): string {
  return /^SPEC\d$/i.test(name) ? name.toUpperCase() : catalog.named(name, "output").name;
}

/** Downloads an output file and reads it to its end. One that does not agree with its envelope is an error. */
export async function getFile(
  connection: Connection,
  name: string,
  catalog: Catalog,
  { encoding, framing, enveloped }: GetOptions,
  onProgress: OnProgress = () => {},
): Promise<Collected> {
  const wanted = outputName(name, catalog);
  const bytes = await withSession(connection, (session) => download(session, `/out/${wanted}`, onProgress));
  try {
    let step: "checking" | "writing" = "checking";
    const source = watched(bytes, step, ({ share }) => onProgress({ step, share }));
    const ebcdic = encoding === "cp1047" ? encoding : "cp037";
    const file = readOutputFile(source, catalog, { function: catalog.find(wanted)?.name, ebcdic });
    function* details(): Generator<OutputRecord> {
      for (const record of file.records()) if (record.kind === "detail") yield record;
    }
    let count = 0;
    for (const _ of details()) count++;
    if (file.problems.length > 0) throw damaged(wanted, file.problems);
    if (endsInMidLine(bytes, file)) throw damaged(wanted, ["Its last line is cut short."]);
    if (enveloped && file.envelope === "none") throw damaged(wanted, ["It has no envelope."]);
    if (
      bytes.size > 0 &&
      ((encoding ?? file.encoding) !== file.encoding || (framing ?? file.framing) !== file.framing)
    ) {
      const found = `${wanted} arrived in ${file.encoding} with ${file.framing} framing`;
      throw new InputError(`${found}. The signon's profile in the scenario sets both.`, "conflict", { refused: true });
    }
    step = "writing";
    return { bytes, file, count, details };
  } catch (error) {
    bytes.release();
    throw error instanceof InputError && !error.details.refused ? damaged(wanted, [error.message]) : error;
  }
}

/** Such a file can still agree with its counts, if only the end of its trailer is lost. */
function endsInMidLine(bytes: ByteSource, { framing }: OutputFile): boolean {
  const hasLines = bytes.size > 0 && (framing === "lf" || framing === "crlf");
  return hasLines && !LINE_ENDS.includes(bytes.read(bytes.size - 1, 1).readUInt8());
}

function damaged(name: string, damage: string[]): InputError {
  return new InputError(`${name} arrived damaged. ${damage.slice(0, 5).join(" ")}`, "conflict", {
    refused: true,
    damage,
  });
}
