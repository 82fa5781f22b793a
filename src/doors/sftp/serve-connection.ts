import { isDeepStrictEqual } from "node:util";
import type { Connection, ServerChannel, Session, SFTPWrapper } from "ssh2";
import { InputError } from "../../config/input-error.js";
import type { Signon } from "../../store/collections/signons.js";
import { Handles } from "./handles.js";
import { requestsOf } from "./requests.js";
import { serveSftp } from "./serve-sftp.js";
import { admits, type Credential } from "./ssh/authenticate.js";
import type { Line } from "./ssh/line.js";
import { awaitLogon, type VisitorsOf } from "./ssh/log-on.js";
import { SignonTree } from "./tree/signon-tree.js";
import type { Visitors } from "./visitors.js";

const MOST_CHANNELS = 16;
const SFTP_ONLY = "ccfsim: this host has SFTP only, and no shell or commands. Use sftp, or scp -s rather than scp -O.";

/** One SSH connection, from its logon to its SFTP channels. */
export function serveConnection(client: Connection, line: Line, visitorsOf: VisitorsOf): void {
  const quota = { used: 0, most: line.host.limits.openHandles };
  let channels = 0;

  /** The tree as the signon stands at each request. The connection ends once its logon would no longer succeed. */
  function following(signon: Signon, credential: Credential, visitors: Visitors): () => SignonTree {
    const { host } = visitors.site;
    const uploads = visitors.uploadsOf(signon.id);
    let tree = new SignonTree(host, uploads, signon);
    return () => {
      const current = host.signons.find(signon.id);
      if (isDeepStrictEqual(current, tree.signon)) return tree;
      if (!current || !admits(current, credential)) {
        const cause = current ? "The signon's password or key has changed." : "The signon has been removed.";
        line.refuse("notAuthorized", cause);
        throw new InputError(cause, "forbidden");
      }
      tree = new SignonTree(host, uploads, current);
      return tree;
    };
  }

  line.attach(client);
  awaitLogon(client, line, visitorsOf, (signon, credential, visitors) => {
    const currentTree = following(signon, credential, visitors);
    client.on("session", (accept, reject) => {
      // A channel that the client has closed counts until its last request is answered.
      if (Math.max(channels, line.queues.size) >= MOST_CHANNELS) return reject();
      channels++;
      const session = accept();
      session.once("close", () => channels--);
      refuseCommands(session);
      session.on("sftp", (acceptSftp) => {
        // Undefined if the session is already in use.
        const sftp: SFTPWrapper | undefined = acceptSftp();
        if (!sftp) return;
        const handles = new Handles(quota);
        const on = requestsOf(sftp, line, line.host.log, () => handles.abandonAll());
        serveSftp(sftp, on, currentTree, handles);
      });
    });
  });
}

function refuseCommands(session: Session): void {
  let lineEnd = "\n";
  const explain = (accept: () => ServerChannel | undefined): void => {
    const channel = accept()?.on("error", () => {});
    channel?.resume().stderr.write(SFTP_ONLY + lineEnd, () => {
      channel.exit(1);
      channel.end();
    });
  };
  session.on("shell", explain).on("exec", explain);
  session.on("pty", (accept) => {
    lineEnd = "\r\n";
    accept?.();
  });
}
