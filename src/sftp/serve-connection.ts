import type { Socket } from "node:net";
import type { AuthContext, Connection, SFTPWrapper } from "ssh2";
import type { Host } from "../host/host.js";
import type { Signon } from "../store/collections/signons.js";
import { authenticate, METHODS } from "./authenticate.js";
import { Handles } from "./handles.js";
import type { HeldUploads } from "./held-uploads.js";
import { serveSftp } from "./serve-sftp.js";
import { SignonTree } from "./signon-tree.js";

// An agent offers its keys one by one, and each counts as an attempt.
const ATTEMPTS_PER_FAILED_LOGON = 6;
const MOST_CHANNELS = 16;

/** One SSH connection, from its logon to its SFTP channels. */
export function serveConnection(client: Connection, socket: Socket, host: Host, held: HeldUploads): void {
  const { limits, log, generation } = host.core;
  const quota = { used: 0, most: limits.openHandles };
  let signon: Signon | undefined;
  let refusal: { signon: string | undefined; summary: string } | undefined;
  let [attempts, wrongPasswords, channels] = [0, 0, 0];
  const logonTimer = setTimeout(() => socket.destroy(), limits.logonSeconds * 1000);

  async function logOn(context: AuthContext): Promise<void> {
    const candidate = await host.signons.find(context.username);
    const result = await authenticate(context, candidate);
    if (result === "authenticated") {
      signon = candidate;
      clearTimeout(logonTimer);
    }
    if (result === "authenticated" || result === "key-would-do") return context.accept();
    if (result !== "other-method") {
      // An unknown user name stays out of the journal: it may be a password typed at the wrong prompt.
      const cause = !candidate
        ? "no such signon"
        : result === "wrong-key"
          ? "the key is not the signon's"
          : "wrong password";
      refusal = { signon: candidate?.id, summary: `SFTP logon failed: ${cause}.` };
    }
    if (result === "wrong-password") wrongPasswords++;
    if (wrongPasswords >= limits.failedLogons || ++attempts >= limits.failedLogons * ATTEMPTS_PER_FAILED_LOGON)
      client.end();
    else context.reject(METHODS);
  }

  function openChannel(sftp: SFTPWrapper, user: Signon): void {
    const handles = new Handles(quota);
    const abandon = (): void => handles.abandonAll();
    socket.once("close", abandon);
    sftp.on("error", (error: Error) => log.debug({ err: error }, "an SFTP channel failed"));
    sftp.once("end", () => {
      socket.off("close", abandon);
      abandon();
      closeWithSuccess(sftp);
    });
    serveSftp(sftp, new SignonTree(host, held, user), handles, log, () => socket.destroy());
  }

  client.on("authentication", (context) => void logOn(context).catch(() => socket.destroy()));
  client.on("session", (accept, reject) => {
    const user = signon;
    if (!user || channels >= MOST_CHANNELS) return reject();
    channels++;
    const session = accept();
    session.once("close", () => channels--);
    session.on("sftp", (acceptSftp) => openChannel(acceptSftp(), user));
  });
  client.on("error", (error: Error & { level?: string }) => {
    if (error.level === "handshake")
      refusal = { signon: undefined, summary: `SSH ${error.message}. See --legacy-ssh.` };
    else log.debug({ err: error }, "an SFTP connection failed");
  });
  socket.once("close", () => {
    clearTimeout(logonTimer);
    if (refusal && !signon)
      void host.journal.note({ door: "sftp", kind: "connection", outcome: "refused", ...refusal }, generation);
  });
}

interface ChannelInternals {
  _protocol: { exitStatus(channel: number, status: number): void };
  outgoing: { id: number; state: string };
}

/** ssh2 has no call for this. Without it scp reports a failure after a good transfer, and sftp hangs on exit. */
function closeWithSuccess(sftp: SFTPWrapper): void {
  const { _protocol: protocol, outgoing } = sftp as unknown as ChannelInternals;
  if (outgoing.state === "open") protocol.exitStatus(outgoing.id, 0);
  sftp.end();
}
