export { CcfClient, type GetResult, type SendResult, type SendRow } from "./ccf-client.js";
export type { CcfClientOptions, CcfHost } from "./connection.js";
export type { GetOptions } from "./get-file.js";
export type { SendOptions } from "./outgoing-file.js";
export type { SendError } from "./verdict.js";
