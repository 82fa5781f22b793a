import { CcfClient } from "../../src/index.js";
import { CONTRA, TARGET } from "../support/tenders.js";

/** The row of the record that `tender()` builds by position. */
export const ROW = {
  functionType: "VH",
  activity: "52",
  target: TARGET,
  sequence: 1,
  contra: CONTRA,
  participant: "2001",
  transactionType: "V",
  quantity: 100,
  contactName: "REORG DESK",
  contactPhone: "2125550100",
  acknowledgment: "A",
};

export const csvOf = (...rows: object[]) => [Object.keys(ROW), ...rows.map(Object.values)].join("\n");

export const clientOf = (host, options = {}) => new CcfClient(host, { signon: "2001", password: "ALDER1", ...options });

/** What `ccfsim send` and `ccfsim get` need to reach a host. */
export const loginTo = (host, more = {}) => ({
  CCFSIM_SFTP_PORT: String(host.ports.sftp),
  CCFSIM_SIGNON: "2001",
  CCFSIM_PASSWORD: "ALDER1",
  ...more,
});
