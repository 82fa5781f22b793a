import { InputError } from "../../config/input-error.js";
import { decodeReply } from "../../formats/transmissions/decode-reply.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import type { Connection } from "./connection.js";
import { withSession } from "./open-session.js";
import type { OutgoingFile } from "./outgoing-file.js";
import type { Session } from "./session.js";
import { download, type OnProgress, upload } from "./transfer.js";
import { IdSearch, uploadName } from "./transmission-ids.js";
import { type SendVerdict, verdictOn } from "./verdict.js";

const ID_IN_USE = "111";

interface Attempt {
  id: number | undefined;
  replyPath: string;
}

interface Answered extends Attempt {
  reply: HeldBytes;
  warning?: string;
}

/** Uploads the file and explains the reply, whose bytes the caller releases. */
export async function sendFile(
  connection: Connection,
  file: OutgoingFile,
  onProgress: OnProgress = () => {},
): Promise<{ verdict: SendVerdict; reply: HeldBytes }> {
  const search = file.choosesId ? new IdSearch(file.definition.name) : undefined;
  let answered: Answered | undefined;
  while (!answered) answered = await sendOnOneConnection(connection, file, search, onProgress);
  const { id, reply, warning } = answered;
  try {
    onProgress({ step: "checking" });
    const verdict = await verdictOn(file, id, reply);
    return { verdict: { ...verdict, warnings: [...(warning ? [warning] : []), ...verdict.warnings] }, reply };
  } catch (error) {
    reply.release();
    throw error;
  }
}

/** Gives nothing if the connection dropped over an ID that was in use, and another is to be tried. */
async function sendOnOneConnection(
  connection: Connection,
  file: OutgoingFile,
  search: IdSearch | undefined,
  onProgress: OnProgress,
): Promise<Answered | undefined> {
  const { name: functionName } = file.definition;
  let submitted: Attempt | undefined;

  async function answerTo(attempt: Attempt, session: Session): Promise<Answered | undefined> {
    const reply = await download(session, attempt.replyPath, onProgress);
    const { summary, refusal } = decodeReply(reply, file.definition, file.catalog, { mostRejects: 0 });
    const takenBefore = refusal?.code === ID_IN_USE;
    if (!takenBefore && summary?.responseCode !== "" && summary?.responseCode !== "X") await freeId(session, attempt);
    if (!takenBefore || !search?.goesOnAfter(attempt.id as number)) return { ...attempt, reply };
    reply.release();
    submitted = undefined;
    return undefined;
  }

  return withSession(connection, async (session) => {
    for (;;) {
      const id = search ? await search.next(session) : file.id;
      const name = uploadName(id);
      const path = `/in/${functionName}/${name}`;
      // The host holds a temporary name, so it never sees part of a file.
      await upload(session, file.bytes(id), `${path}.part`, onProgress);
      onProgress({ step: "waiting" });
      submitted = { id, replyPath: `/reply/${functionName}/${name}` };
      await session.request((sftp, done) => sftp.rename(`${path}.part`, path, done));
      const answered = await answerTo(submitted, session);
      if (answered) return answered;
    }
  }).catch((error: unknown) =>
    recover(error, submitted, (attempt) => withSession(connection, (session) => answerTo(attempt, session))),
  );
}

/** The host has not used the ID up, so its reply must not make it look used. The verdict stands if this fails. */
function freeId(session: Session, { replyPath }: Attempt): Promise<void> {
  return session.request((sftp, done) => sftp.unlink(replyPath, done)).catch(() => {});
}

/** Sending again could tender twice. The reply is stored with the file's effects, so it tells what happened. */
async function recover(
  error: unknown,
  submitted: Attempt | undefined,
  fetchAnswer: (attempt: Attempt) => Promise<Answered | undefined>,
): Promise<Answered | undefined> {
  if (!(error instanceof InputError) || !error.details.reason) throw error;
  if (!submitted && error.details.reason === "unreachable") throw error;
  if (!submitted) throw new InputError(`${error.message} Nothing was applied.`, error.kind, error.details);
  const { id, replyPath } = submitted;
  if (error.details.reason === "dropped") {
    try {
      const answered = await fetchAnswer(submitted);
      return answered && { ...answered, warning: `${error.message} The reply was fetched on a new one.` };
    } catch {
      // With no reply, the drop is what the user must hear of.
    }
  }
  const advice =
    id === undefined
      ? ""
      : ` If you send it again, do so with the same transmission ID, ${id}: the host takes an ID only once a day.`;
  const details = { ...error.details, transmissionId: id, replyPath };
  throw new InputError(
    `${error.message} There is no verdict; one that comes later will be at ${replyPath}.${advice}`,
    error.kind,
    details,
  );
}
