import type { AuthContext, Connection } from "ssh2";
import { InputError } from "../../../config/input-error.js";
import type { Signon } from "../../../store/collections/signons.js";
import type { Visitors } from "../visitors.js";
import { admits, type Credential, credentialOf, METHODS } from "./authenticate.js";
import type { Line } from "./line.js";
import { allowRepeatedServiceRequests } from "./ssh2-internals.js";

// An agent offers its keys one by one, and each counts as an attempt.
const ATTEMPTS_PER_FAILED_LOGON = 6;

/** Of the sandbox with this name, or of the port's own site. Throws if there is no such sandbox. */
export type VisitorsOf = (sandbox: string | undefined) => Visitors;

/** Takes a client's attempts to log on, and journals the last failure if none succeeds. */
export function awaitLogon(
  client: Connection,
  line: Line,
  visitorsOf: VisitorsOf,
  onLogon: (signon: Signon, credential: Credential, visitors: Visitors) => void,
): void {
  const { limits, log } = line.host;
  let failure: { signon?: string; summary: string } | undefined;
  let [attempts, wrongPasswords] = [0, 0];
  let joined: Visitors | undefined;

  function leave(): void {
    if (failure && line.signon === undefined) line.note(failure.summary, failure.signon);
    failure = undefined;
    joined?.remove(line.socket);
  }

  /** A client may change its user name between attempts. */
  function join(visitors: Visitors): Visitors {
    if (visitors === joined) return visitors;
    leave();
    joined = visitors;
    visitors.add(line.socket);
    line.leadTo(visitors.site.host);
    return visitors;
  }

  async function attempt(context: AuthContext): Promise<void> {
    if (!line.isOpen) return;
    const [, user = "", sandbox] = /^([^+]*)(?:\+(.*))?$/s.exec(context.username) ?? [];
    const visitors = join(visitorsOf(sandbox));
    const credential = await credentialOf(context);
    if (!line.isOpen) return;
    const signon = credential && visitors.site.host.signons.find(user);
    if (credential && signon && admits(signon, credential)) {
      // Without a signature, the client has only asked whether a key would do.
      if (context.method !== "publickey" || context.signature) {
        line.loggedOn(signon.id);
        onLogon(signon, credential, visitors);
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
  client.on("authentication", (context) => {
    attempt(context).catch((error: unknown) => {
      if (error instanceof InputError) line.hangUp("notAuthorized", error.message);
      else line.socket.destroy();
    });
  });
  client.on("error", (error: Error & { level?: string }) => {
    if (error.level === "handshake") failure = { summary: `SSH ${error.message}. See --legacy-ssh.` };
    else log.debug({ err: error }, "an SFTP connection failed");
  });
  line.socket.once("close", leave);
}
