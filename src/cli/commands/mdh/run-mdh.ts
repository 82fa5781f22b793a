import { type Catalog, MAILBOX_FUNCTION } from "../../../catalog/catalog.js";
import { signonId } from "../../../client/ccf/connection.js";
import { MdhError } from "../../../client/mdh/mdh-error.js";
import { dataRequest, type MailboxOptions, readMailbox } from "../../../client/mdh/read-mailbox.js";
import { mdhFunction, outgoing, sendRecords } from "../../../client/mdh/send-records.js";
import { Session } from "../../../client/mdh/session.js";
import type { MdhSendResult } from "../../../client/mdh/tally.js";
import { trustedCertificate } from "../../../client/trusted-certificate.js";
import type { Folders } from "../../../config/folders.js";
import { InputError } from "../../../config/input-error.js";
import { reachableAddress } from "../../../config/loopback.js";
import { detailFormat, ROW_UNITS } from "../../../formats/rows/read-details.js";
import type { Encoding } from "../../../records/code-page.js";
import { EXIT } from "../../exit-codes.js";
import { readPassword } from "../../options/password.js";
import { catalogFor } from "../../options/tool-options.js";
import { printAnswer, printNotice } from "../../reports/print.js";
import { verdictReport } from "../../reports/verdict-report.js";
import { withInput } from "../../tool-files.js";
import { messageLines, recoveryNotice, sendSummary, traceBlock } from "./mdh-report.js";

export interface MdhFlags extends Omit<MailboxOptions, "maximum"> {
  host: string;
  port: number;
  signon: string;
  encoding: Encoding;
  tls?: boolean;
  ca?: string;
  functions?: Folders;
  timeout: number;
  test?: boolean;
  max?: number;
  trace?: boolean;
  json?: boolean;
}

/** Gives the exit code. */
export async function runMdh(name: string, file: string | undefined, flags: MdhFlags): Promise<number> {
  const catalog = await catalogFor(flags);
  try {
    return await (name.toUpperCase() === MAILBOX_FUNCTION
      ? drain(file, flags, catalog)
      : send(name, file, flags, catalog));
  } catch (error) {
    if (!(error instanceof MdhError)) throw error;
    const { message, block, reason } = error;
    if (flags.json)
      await printAnswer({ ...(error.details.result as object), refusal: { block, reason, message } }, true, []);
    printNotice(message);
    return EXIT.rejected;
  }
}

async function drain(file: string | undefined, flags: MdhFlags, catalog: Catalog): Promise<number> {
  if (file !== undefined || flags.test)
    throw new InputError("MDLS reads the mailbox, so it takes no file and no --test.");
  const request = dataRequest({ ...flags, maximum: flags.max });
  return loggedOn(flags, catalog, async (session) => {
    let count = 0;
    for await (const message of readMailbox(session, request)) {
      count++;
      await printAnswer(message, flags.json, messageLines(message));
    }
    if (!flags.json) await printAnswer({}, false, [`${count} ${count === 1 ? "message" : "messages"}.`]);
    return EXIT.success;
  });
}

function send(name: string, file: string | undefined, flags: MdhFlags, catalog: Catalog): Promise<number> {
  const definition = mdhFunction(name, catalog);
  if (file === undefined)
    throw new InputError(`Name the file of ${definition.mdhName} records, or - for standard input.`);
  const stray = (["date", "type", "start", "max"] as const).find((flag) => flags[flag] !== undefined);
  if (stray) throw new InputError(`--${stray} is only for MDLS.`);
  return withInput(file, (source, fileName) => {
    const { encoding, test } = flags;
    const records = outgoing(source, {
      definition,
      catalog,
      encoding,
      test,
      signon: signonId(flags.signon),
      name: fileName,
    });
    const unit = ROW_UNITS[detailFormat(source, definition)];
    const report = async (result: MdhSendResult, whole: boolean): Promise<void> => {
      const summary = sendSummary(result, whole);
      await printAnswer(
        result,
        flags.json,
        [...verdictReport({ ...result, summary, unit })].join("").trimEnd().split("\n"),
      );
    };
    return loggedOn(flags, catalog, async (session) => {
      const result = await sendRecords(session, records).catch(async (error: unknown) => {
        const sofar = error instanceof InputError && (error.details.result as MdhSendResult | undefined);
        if (sofar && !(flags.json && error instanceof MdhError)) await report(sofar, false);
        throw error;
      });
      await report(result, true);
      return result.rejected > 0 ? EXIT.rejected : EXIT.success;
    });
  });
}

async function loggedOn(
  flags: MdhFlags,
  catalog: Catalog,
  work: (session: Session) => Promise<number>,
): Promise<number> {
  const { port, ca, encoding, timeout: timeoutSeconds } = flags;
  const address = reachableAddress(flags.host);
  const tls = flags.tls || ca !== undefined;
  const certificate = tls ? trustedCertificate(ca, process.env.CCFSIM_CERTS) : undefined;
  const signon = signonId(flags.signon);
  const onBlock = flags.trace ? traceBlock : undefined;
  const options = { signon, password: await readPassword(signon), encoding, timeoutSeconds, onBlock };
  const session = await Session.open({ address, ports: { mdh: port }, tls, certificate }, options, catalog);
  if (session.recovered) printNotice(recoveryNotice(session.recovered));
  try {
    return await work(session);
  } finally {
    // The work stands whatever becomes of the logoff.
    if (session.line.isOpen) await session.ask({ type: "90" }).catch((error: Error) => printNotice(error.message));
    session.line.close();
  }
}
