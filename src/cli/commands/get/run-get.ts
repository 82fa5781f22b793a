import { type Collected, type GetOptions, getFile, outputName } from "../../../client/ccf/get-file.js";
import type { OutputRecord } from "../../../formats/output-files/read-output-file.js";
import { recode } from "../../../formats/recode.js";
import { writeCsv } from "../../../formats/rows/write-csv.js";
import { writeJson } from "../../../formats/rows/write-json.js";
import { chunksOf } from "../../../records/bytes/byte-source.js";
import { readPassword } from "../../options/password.js";
import { connectionFor, hasSftpSecret, reportRefusal, requiredSignon } from "../../options/sftp-connection.js";
import type { SftpFlags } from "../../options/sftp-options.js";
import { catalogFor } from "../../options/tool-options.js";
import { printNotice } from "../../reports/print.js";
import { printable } from "../../reports/printable.js";
import { ProgressLine } from "../../reports/progress-line.js";
import { writeOutput } from "../../tool-files.js";

export interface GetFlags extends SftpFlags, GetOptions {
  format?: "raw" | "csv" | "json";
  output?: string;
}

export async function runGet(functionName: string, flags: GetFlags): Promise<void> {
  const catalog = await catalogFor(flags);
  const name = outputName(functionName, catalog);
  const signon = requiredSignon(flags.signon);
  const password = hasSftpSecret(flags) ? undefined : await readPassword(signon);
  const output = flags.output === "-" ? undefined : flags.output;
  const format = flags.format ?? /\.(csv|json)$/.exec(output?.toLowerCase() ?? "")?.[1];
  const onScreen = output === undefined && process.stdout.isTTY;
  const progress = new ProgressLine();
  let collected: Collected | undefined;
  try {
    const connection = connectionFor(flags, signon, password, (notice) => progress.interrupt(notice));
    collected = await getFile(connection, name, catalog, flags, progress.update);
    if (output === undefined) progress.stop();
    const pieces = piecesOf(collected, format);
    await writeOutput(onScreen ? forScreen(pieces) : pieces, output);
  } catch (error) {
    progress.stop();
    return reportRefusal(error);
  } finally {
    progress.stop();
    collected?.bytes.release();
  }
  const { count, file } = collected;
  const checked = file.envelope === "none" ? "with no envelope to check them by" : "as its envelope says";
  printNotice(`${name} has ${count} ${count === 1 ? "record" : "records"}, ${checked}.`);
}

function piecesOf(collected: Collected, format: string | undefined): Iterable<string | Buffer> {
  const { file, bytes, details } = collected;
  if (format === "csv") return writeCsv(details(), file.definition.layouts, file.encoding);
  return format === "json" ? json(collected) : chunksOf(bytes);
}

function* json({ file, count, details }: Collected): Generator<string> {
  function* inAscii(): Generator<OutputRecord> {
    for (const record of details())
      yield { ...record, text: recode(record.text, record.layout, file.encoding, "ascii") };
  }
  yield* writeJson({ function: file.definition.name, recordCount: count }, inAscii());
  yield "\n";
}

function* forScreen(pieces: Iterable<string | Buffer>): Generator<string> {
  for (const piece of pieces) yield piece.toString("latin1").split(/\r?\n/).map(printable).join("\n");
}
