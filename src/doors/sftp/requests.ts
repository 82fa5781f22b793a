import type { Logger } from "pino";
import ssh2, { type SFTPWrapper } from "ssh2";
import { InputError, messageOf } from "../../config/input-error.js";
import { DroppedConnection } from "../../host/control/faults.js";
import type { Line } from "./ssh/line.js";
import { RequestQueue } from "./ssh/request-queue.js";
import { SftpChannel } from "./ssh/ssh2-internals.js";

const { STATUS_CODE } = ssh2.utils.sftp;

/** Sets the answer to a kind of request. What the answer throws becomes the request's status. */
export type OnRequest = <Args extends unknown[]>(
  request: string,
  answer: (id: number, ...args: Args) => void | Promise<void>,
) => void;

/** `onEnd` runs after the channel's last answer, however the channel ends. */
export function requestsOf(sftp: SFTPWrapper, line: Line, log: Logger, onEnd: () => void): OnRequest {
  const channel = new SftpChannel(sftp);
  const queue = new RequestQueue(channel, line, onEnd);
  let explained: unknown;
  sftp.once("end", () => queue.finish());
  sftp.on("error", (error: Error) => line.refuse("protocolError", `That is not SFTP: ${error.message}.`));

  const fail = (id: number, error: unknown): void => {
    if (error instanceof DroppedConnection) return void line.socket.destroy();
    if (!(error instanceof InputError)) log.error({ err: error }, "an SFTP request failed");
    if (!line.isOpen) return;
    const status = statusOf(error);
    // Clients probe for files as a matter of course, and every write of a failed upload throws the same error.
    if (status !== STATUS_CODE.NO_SUCH_FILE && error !== explained) channel.explain(messageOf(error));
    explained = error;
    sftp.status(id, status, messageOf(error));
  };
  return (request, answer) => {
    sftp.on(request, (...args: Parameters<typeof answer>) =>
      queue.add(() => {
        try {
          return answer(...args)?.catch((error: unknown) => fail(args[0], error));
        } catch (error) {
          return fail(args[0], error);
        }
      }),
    );
  };
}

function statusOf(error: unknown): number {
  const kind = error instanceof InputError ? error.kind : undefined;
  if (kind === "not-found") return STATUS_CODE.NO_SUCH_FILE;
  return kind === "forbidden" ? STATUS_CODE.PERMISSION_DENIED : STATUS_CODE.FAILURE;
}
