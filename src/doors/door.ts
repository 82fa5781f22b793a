import { once } from "node:events";
import type { AddressInfo, Server } from "node:net";
import { InputError, messageOf } from "../config/input-error.js";

export interface Address {
  host: string;
  /** 0 picks a free port. */
  port: number;
}

/** In PEM. */
export interface TlsIdentity {
  key: string;
  cert: string;
}

export interface OpenDoor {
  port: number;
  /** Ends every connection and stops listening. */
  close(): Promise<void>;
}

/** Starts listening and gives the port, or says in plain words why it cannot. */
export async function listen(server: Server, door: "sftp" | "mdh" | "http", { host, port }: Address): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    const cause = taken
      ? `the port is in use. Choose another with --${door}-port, or 0 for any free one.`
      : messageOf(error);
    throw new InputError(`Cannot listen for ${door.toUpperCase()} on ${host}:${port}: ${cause}`, "invalid", {
      portInUse: taken,
    });
  }
}

export function stopListening(server: Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()));
}
