import { ACCEPTANCE_SCENARIO, draft, update } from "../../support/acceptances.js";
import { balance, confirmation } from "../../support/balances.js";
import { inquiry } from "../../support/inquiries.js";
import { transmission } from "../../support/records.js";
import { TARGET, tender } from "../../support/tenders.js";

export const FILES_SCENARIO = { ...ACCEPTANCE_SCENARIO, mmiBalances: [balance()] };

const BIRCH = { signon: "2002", password: "BIRCH1" };

/** For each function, a file with records that are accepted and records that come back. Both kinds hold `name`. */
export const SAMPLES = [
  {
    activity: "RTP5",
    length: 234,
    signon: "2001",
    nameAt: 118,
    valid: 2,
    details: (name: object) => [tender("VH", 100, name), tender("VH", 0, name)],
  },
  {
    activity: "POR5",
    length: 73,
    ...BIRCH,
    nameAt: 51,
    valid: 2,
    details: (name: object) => [confirmation("20260309", "ME", name), confirmation("20260309", "ZZ", name)],
  },
  {
    activity: "AMO5",
    length: 100,
    signon: "2001",
    nameAt: 60,
    valid: 2,
    details: (name: object) => [inquiry("20260309", TARGET, name), inquiry("20261399", TARGET, name)],
  },
  {
    activity: "MMU5",
    length: 895,
    ...BIRCH,
    nameAt: 114,
    valid: 4,
    details: (name: object) => [...update(draft(1, "A", name)), ...update(draft(1, "Z", name))],
  },
].map(({ details, ...sample }) => ({
  ...sample,
  /** What a fixed file pads every record to. */
  width: Math.max(sample.length, 81),
  records: (name = "ERABLE ET HETRE") => transmission(details({ [sample.nameAt]: name }), sample),
}));
