import type { AuthContext, Connection } from "ssh2";
import type { Host } from "../../../host/host.js";
import type { Signon } from "../../../store/collections/signons.js";
import { admits, type Credential, credentialOf, METHODS } from "./authenticate.js";
import type { Line } from "./line.js";
import { allowRepeatedServiceRequests } from "./ssh2-internals.js";

// An agent offers its keys one by one, and each counts as an attempt.
const ATTEMPTS_PER_FAILED_LOGON = 6;

/** Takes a client's attempts to log on, and journals the last failure if none succeeds. */
export function awaitLogon(
  client: Connection,
  line: Line,
  host: Host,
  onLogon: (signon: Signon, credential: Credential) => void,
): void {
  const { limits, log } = host;
  let failure: { signon?: string; summary: string } | undefined;
  let [attempts, wrongPasswords] = [0, 0];

  async function attempt(context: AuthContext): Promise<void> {
    const credential = await credentialOf(context);
    const signon = credential && host.signons.find(context.username);
    if (!line.isOpen) return;
    if (credential && signon && admits(signon, credential)) {
      // Without a signature, the client has only asked whether a key would do.
      if (context.method !== "publickey" || context.signature) {
        line.loggedOn(signon.id);
        onLogon(signon, credential);
      }
      return context.accept();
    }
    if (credential) {
      // An unknown user name stays out of the journal: it may be a password typed at the wrong prompt.
      const wrong = "password" in credential ? "wrong password" : "the key is not the signon's";
      failure = { signon: signon?.id, summary: `SFTP logon failed: ${signon ? wrong : "no such signon"}.` };
      if ("password" in credential) wrongPasswords++;
    }
    if (wrongPasswords < limits.failedLogons && ++attempts < limits.failedLogons * ATTEMPTS_PER_FAILED_LOGON) {
      return context.reject(METHODS);
    }
    if (failure) line.note(failure.summary, failure.signon);
    line.refuse("notAuthorized", "Too many failed logons (--max-failed-logons).", failure?.signon);
  }

  allowRepeatedServiceRequests(client);
  client.on("authentication", (context) => void attempt(context).catch(() => line.socket.destroy()));
  client.on("error", (error: Error & { level?: string }) => {
    if (error.level === "handshake") failure = { summary: `SSH ${error.message}. See --legacy-ssh.` };
    else log.debug({ err: error }, "an SFTP connection failed");
  });
  line.socket.once("close", () => {
    if (failure && line.signon === undefined) line.note(failure.summary, failure.signon);
  });
}
