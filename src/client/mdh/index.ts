export type { MdhHost, TracedBlock } from "./line.js";
export { MdhClient, type MdhClientOptions, type MdhRow, type Recovered } from "./mdh-client.js";
export { MdhError } from "./mdh-error.js";
export type { MailboxMessage, MailboxOptions } from "./read-mailbox.js";
export type { MdhSendResult } from "./tally.js";
