import { resolve } from "node:path";
import {
  fileAsItIs,
  goesAsItIs,
  type OutgoingFile,
  ownPasswordRecord,
  type SendOptions,
  wrappedFile,
} from "../../../client/ccf/outgoing-file.js";
import { sendFile } from "../../../client/ccf/send-file.js";
import { watched } from "../../../client/ccf/transfer.js";
import type { SendVerdict } from "../../../client/ccf/verdict.js";
import { InputError, messageOf } from "../../../config/input-error.js";
import { type ByteSource, drain, type HeldBytes } from "../../../records/bytes/byte-source.js";
import { EXIT } from "../../exit-codes.js";
import { readPassword } from "../../options/password.js";
import { connectionFor, hasSftpSecret, reportRefusal, requiredSignon } from "../../options/sftp-connection.js";
import type { SftpFlags } from "../../options/sftp-options.js";
import { catalogFor } from "../../options/tool-options.js";
import { jsonLine } from "../../reports/json-line.js";
import { junitError, junitVerdict } from "../../reports/junit-report.js";
import { ProgressLine } from "../../reports/progress-line.js";
import { verdictReport } from "../../reports/verdict-report.js";
import { checkWritable, withInput, writeOutput } from "../../tool-files.js";

export interface SendFlags extends SftpFlags, SendOptions {
  json?: boolean;
  junit?: string;
  reply?: string;
}

interface Sent {
  verdict: SendVerdict;
  reply: HeldBytes;
  unit: OutgoingFile["unit"];
}

export async function runSend(functionName: string, path: string, flags: SendFlags): Promise<void> {
  if (flags.junit && flags.reply && resolve(flags.junit) === resolve(flags.reply)) {
    throw new InputError("--junit and --reply name the same file.");
  }
  // Before anything is sent, since a transmission cannot be taken back.
  for (const output of [flags.junit, flags.reply]) {
    if (output !== undefined) checkWritable(output, [path], "the file to send");
  }
  const sent = await withInput(path, (source, name) => send(functionName, source, name, flags)).catch(
    async (error: unknown) => {
      if (flags.junit) await writeOutput(junitError(path, functionName, messageOf(error)), flags.junit);
      return reportRefusal(error);
    },
  );
  if (!sent) return;
  const { verdict, reply, unit } = sent;
  process.exitCode = verdict.outcome === "accepted" ? EXIT.success : EXIT.rejected;
  if (flags.junit) await writeOutput(junitVerdict(path, verdict, unit), flags.junit);
  if (flags.reply) await writeOutput(drain(reply), flags.reply);
  reply.release();
  const id = verdict.transmissionId === null ? "" : ` transmission ${String(verdict.transmissionId).padStart(3, "0")}`;
  const summary = `${verdict.function}${id}${flags.test ? " (test)" : ""}: ${verdict.summary}`;
  await writeOutput(flags.json ? [`${jsonLine(verdict)}\n`] : verdictReport({ ...verdict, summary, unit }));
}

async function send(functionName: string, source: ByteSource, name: string, flags: SendFlags): Promise<Sent> {
  const catalog = await catalogFor(flags);
  const subject = { definition: catalog.named(functionName, "input"), catalog };
  const own = ownPasswordRecord(source, subject);
  const asItIs = goesAsItIs(source, subject, flags);
  const signon = requiredSignon(flags.signon || own?.signon);
  const ownPassword = own?.signon === signon ? own.password : undefined;
  const password =
    process.env.CCFSIM_PASSWORD || ownPassword || (asItIs && hasSftpSecret(flags) ? "" : await readPassword(signon));
  const progress = new ProgressLine();
  let file: OutgoingFile | undefined;
  try {
    const connection = connectionFor(flags, signon, password, (notice) => progress.interrupt(notice));
    file = asItIs
      ? fileAsItIs(source, subject)
      : wrappedFile(watched(source, "reading", progress.update), subject, { ...flags, signon, password, name });
    return { ...(await sendFile(connection, file, progress.update)), unit: file.unit };
  } finally {
    progress.stop();
    file?.release();
  }
}
