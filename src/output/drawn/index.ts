import type { Producer } from "../producer.js";
import { cmoAdjustments } from "./cmoad.js";
import { expectedReceipts } from "./direda.js";
import { legalDeposits } from "./dtflgd.js";
import { activity, cumulative, directory } from "./generator.js";
import { masterChanges } from "./idmstr.js";
import { customerHoldings } from "./ipocld.js";
import { unitTransactions } from "./ivors.js";
import { fastBalances } from "./ofasbl.js";
import { redemptions } from "./rappfr.js";
import { calledCertificates } from "./rdcert.js";
import { depositStatuses } from "./stdepi.js";
import { outTransfers } from "./stswto.js";
import { agentContacts } from "./tarest.js";

/** The files whose contents are invented from the scenario's seed, by function. */
export const GENERATED: Readonly<Record<string, Producer>> = {
  ...cumulative(["CMOAD1", "CMOADJ"], cmoAdjustments),
  ...cumulative(["IVRDAY", "IVRDA2", "IVRDA3", "IVREOD"], unitTransactions),
  DIREDA: activity(expectedReceipts),
  DTFLGD: activity(legalDeposits),
  IDMSTR: directory(masterChanges),
  IPOCLD: activity(customerHoldings),
  OFASBL: activity(fastBalances),
  RAPPFR: activity(redemptions),
  RDCERT: activity(calledCertificates),
  STDEPI: activity(depositStatuses),
  STSWTO: activity(outTransfers),
  TAREST: directory(agentContacts),
};
