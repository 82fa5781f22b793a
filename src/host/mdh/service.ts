import type { Files } from "../downloads/files.js";
import { Exchange } from "./exchange.js";
import { MdhFunctions } from "./functions.js";
import { Mailboxes } from "./mailbox/mailboxes.js";
import type { MdhParts } from "./parts.js";
import { MdhSessions, type Peer } from "./sessions.js";

/** The host's side of MDH. The door gives it whole blocks, and sends what it gets back. */
export class MdhService {
  readonly mailboxes: Mailboxes;
  private readonly parts: MdhParts;
  private lastConnection = 0;

  constructor({ core, journal, faults }: Pick<MdhParts, "core" | "journal" | "faults">, files: Files) {
    this.mailboxes = new Mailboxes(core, files);
    const functions = new MdhFunctions(core, faults);
    this.parts = { core, journal, faults, functions, sessions: new MdhSessions(core), mailboxes: this.mailboxes };
    core.events.on("reset", () => {
      this.lastConnection = 0;
    });
  }

  connect(peer: Peer): Exchange {
    return new Exchange(this.parts, ++this.lastConnection, peer);
  }
}
