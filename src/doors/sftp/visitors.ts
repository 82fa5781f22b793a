import type { Socket } from "node:net";
import type { Site } from "../site.js";
import { Uploads } from "./tree/uploads.js";

/** The SFTP connections to one site, by whichever port, and the uploads that they share. A reset ends them all. */
export class Visitors {
  /** Each with the function that lets go of the site. */
  private readonly sockets = new Map<Socket, () => void>();
  private readonly uploads = new Map<string, Uploads>();

  constructor(readonly site: Site) {
    const endAll = (): void => {
      for (const socket of this.sockets.keys()) socket.destroy();
      for (const own of this.uploads.values()) own.release();
      this.uploads.clear();
    };
    site.host.events.on("reset", endAll).on("stop", endAll);
    site.host.events.on("clock", () => {
      for (const own of this.uploads.values()) own.consumed.clear();
    });
  }

  add(socket: Socket): void {
    this.sockets.set(socket, this.site.hold());
  }

  remove(socket: Socket): void {
    this.sockets.get(socket)?.();
    this.sockets.delete(socket);
  }

  uploadsOf(signon: string): Uploads {
    const own = this.uploads.get(signon) ?? new Uploads(this.site.host.limits);
    this.uploads.set(signon, own);
    return own;
  }
}
