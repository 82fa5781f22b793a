import { type Instant, toEastern } from "../calendar/eastern.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { type PasswordRecord, readPassword } from "../formats/transmissions/read-password.js";
import { Refusal } from "../formats/transmissions/refusal.js";
import { ReplyWriter } from "../formats/transmissions/reply-writer.js";
import { Upload } from "../formats/transmissions/upload.js";
import type { ByteSource } from "../records/bytes/byte-source.js";
import type { Spool } from "../records/bytes/spool.js";
import type { FileForm } from "../records/framing.js";
import { FramingError } from "../records/splitting/slips.js";
import { uploadWrapping } from "../records/splitting/wrappings.js";
import {
  type Attempt,
  checkAccess,
  checkActivity,
  checkPasswordForm,
  checkSignon,
  type HostState,
} from "./admission.js";
import { type Edited, editDetails } from "./edit-details.js";
import { Findings } from "./findings.js";
import type { InputRecord } from "./input-record.js";
import { type ReplyHeading, refusalError, refusalRecord, summaryRecord } from "./reply-records.js";
import { survey } from "./survey.js";

export interface TransmissionRequest {
  source: ByteSource;
  definition: FunctionDefinition;
  catalog: Catalog;
  strict: boolean;
  startedAt: Instant;
  endedAt: Instant;
  loggedIn?: string;
  /** Without a host, only the edits that need no state run. With one, call inside a store transaction. */
  host?: HostState;
  /** A CF2ERR code with which a fault turns the file away unread. */
  forcedRefusal?: string;
  /** Sees each detail before the function's own edits, and may reject it. */
  inspect?(record: InputRecord): void;
}

export interface TransmissionResult {
  verdict: Edited | Refusal;
  signon: string | undefined;
  transmissionId: number | undefined;
  form: FileForm;
  /** Those that the reply shows. */
  errorCodes: ReadonlySet<string>;
  /** The caller releases these two. */
  reply: Spool;
  findings: Findings;
}

/** Takes one file through the ICM pipeline: the checks on the whole, then the edits of each record. */
export async function runTransmission(request: TransmissionRequest): Promise<TransmissionResult> {
  const { source, definition, catalog, loggedIn, startedAt } = request;
  const signon = loggedIn ?? signonIn(source, definition, catalog);
  const profile = request.host?.store.state.signons.get(signon ?? "");
  const upload = new Upload(source, definition, catalog, profile?.encoding);
  // Such a file cannot show which form its sender reads.
  const isFormless = source.size === 0 || uploadWrapping(source) !== undefined;
  const form = isFormless ? { encoding: profile?.encoding ?? "ascii", framing: profile?.framing ?? "lf" } : upload.form;

  const read = readPassword(upload, catalog);
  const attempt: Attempt = { definition, catalog, loggedIn, startedAt, started: toEastern(startedAt) };
  const reply = new ReplyWriter(form, upload.width);
  const findings = new Findings();
  try {
    const verdict = request.forcedRefusal
      ? new Refusal(request.forcedRefusal, "a fault raised it")
      : read instanceof Refusal
        ? read
        : await admitAndEdit(request, attempt, read, { upload, reply, findings });
    const transmissionId = passwordOf(read)?.transmissionId;
    const heading: ReplyHeading = { ...attempt, signon, transmissionId, flag: isFormless ? "" : firstFlag(upload) };
    if (verdict instanceof Refusal) {
      const error = refusalError(verdict, catalog);
      findings.addErrors([{ ...error, fix: verdict.fix ?? error.fix }]);
    }
    reply.writeFirst(
      verdict instanceof Refusal ? refusalRecord(verdict, heading, request.endedAt) : summaryRecord(verdict, heading),
    );
    return { verdict, signon, transmissionId, form, errorCodes: reply.errorCodes, reply: reply.bytes, findings };
  } catch (error) {
    reply.bytes.release();
    findings.release();
    throw error;
  }
}

/** The signon that a file's PSW record names, if it has one. */
export function signonIn(source: ByteSource, definition: FunctionDefinition, catalog: Catalog): string | undefined {
  return passwordOf(readPassword(new Upload(source, definition, catalog), catalog))?.signon;
}

function passwordOf(read: PasswordRecord | Refusal): PasswordRecord | undefined {
  return read instanceof Refusal ? undefined : read;
}

async function admitAndEdit(
  { host, strict, inspect, endedAt }: TransmissionRequest,
  attempt: Attempt,
  psw: PasswordRecord,
  parts: { upload: Upload; reply: ReplyWriter; findings: Findings },
): Promise<Edited | Refusal> {
  const { definition, catalog, started, startedAt } = attempt;
  const signon = checkPasswordForm(psw) ?? (host && checkSignon(psw, attempt, host.store));
  if (signon instanceof Refusal) return signon;
  const refusal = checkActivity(psw, attempt) ?? (host && signon && checkAccess(psw, signon, attempt, host));
  if (refusal) return refusal;
  const surveyed = await survey(parts.upload, strict, parts.findings.warnings);
  if (surveyed instanceof Refusal) return surveyed;

  const arrival = { catalog, encoding: parts.upload.form.encoding, today: started.date, time: started.time };
  const edited = await editDetails({
    ...parts,
    definition,
    context: host && signon ? { ...arrival, ...host, signon, origin: "file", now: endedAt } : arrival,
    trailer: surveyed.trailer,
    pastCutoff: host?.schedules.timetable.inputStatus(definition.name, startedAt, started.date) === "past-cutoff",
    inspect,
  });
  if (signon && (edited.code === "" || edited.code === "X")) {
    const key = { date: started.date, signon: signon.id, function: definition.name, id: psw.transmissionId ?? 0 };
    host?.store.transmissionIds.use(key);
  }
  return edited;
}

/** The test or production flag of the record after the PSW, or a blank if there is none. */
function firstFlag(upload: Upload): string {
  try {
    const [, second] = upload.framed();
    const flag = second?.text.charAt(1);
    return flag === "T" || flag === "P" ? flag : "";
  } catch (error) {
    if (error instanceof FramingError) return "";
    throw error;
  }
}
