import type { Faults } from "../control/faults.js";
import type { HostCore } from "../core.js";
import type { Journal } from "../journal/journal.js";
import type { MdhFunctions } from "./functions.js";
import type { Mailboxes } from "./mailbox/mailboxes.js";
import type { MdhSessions } from "./sessions.js";

/** What all the MDH connections of a host share. */
export interface MdhParts {
  core: HostCore;
  journal: Journal;
  faults: Faults;
  functions: MdhFunctions;
  sessions: MdhSessions;
  mailboxes: Mailboxes;
}
