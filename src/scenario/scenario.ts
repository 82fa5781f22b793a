import * as z from "zod";
import { INSTANT_EXPECTED, readInstant } from "../calendar/eastern.js";
import { formatVersion, list, mapping, scalar } from "../config/schema-parts.js";
import { COLLECTION_NAMES, COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { scenarioOptionsShape } from "../store/scenario-options.js";
import { carriedPosting } from "./carried-postings.js";
import { exerciseSchema } from "./exercise.js";
import { faultSchema } from "./faults/fault-schema.js";

export const SCENARIO_FORMAT = 1;

type Lists = { [Name in CollectionName]: z.ZodDefault<z.ZodArray<(typeof COLLECTIONS)[Name]["schema"]>> };

const now = scalar(
  (written) => (written === "real" || readInstant(written) !== undefined ? written : undefined),
  `${INSTANT_EXPECTED}, or real`,
);

const ownKeys = {
  format: formatVersion(SCENARIO_FORMAT).describe("The version of this file's format"),
  now: now
    .optional()
    .describe("Where the clock starts, frozen; real follows the wall clock. `--now` overrides it at the start"),
  exercise: exerciseSchema.optional().describe("Makes the scenario a training exercise"),
  ...scenarioOptionsShape,
  postings: list(carriedPosting).default([]).describe("Written by an export: how the positions came to be as they are"),
};

const ROWS: Record<CollectionName, string> = {
  participants: "The banks and brokers that have accounts at DTC",
  signons: "Who can log on, and in what form they get their files",
  securities: "The shares and bonds that DTC knows",
  positions: "How much of each security each participant holds",
  offers: "Offers to buy or exchange a security, which holders answer with RTP5",
  instructions: "The tenders and protects that offers have accepted",
  mmiBalances: "What paying agents owe on money market instruments, which they confirm with POR5",
  acceptances: "Bankers' acceptances: short-term debt that a bank guarantees, and whose drafts MMU5 reports",
  certificates: "The paper certificates that DTC holds in custody for participants",
  inquiries: "Accepted AMO5 questions about certificates in custody",
  deposits: "Certificates that participants bring to DTC",
  withdrawals: "Certificates that participants take out of DTC",
  deliveries: "Movements of a position from one participant to another",
  redemptions: "Securities that are repaid, in whole or in part",
  distributions: "Dividends, interest and splits",
  cmoAdjustments: "Corrections to trades in collateralized mortgage obligations",
  ivorsTransactions: "Units of investment trusts that are redeemed or sold to their sponsor",
  ipoAccounts: "Customers' shares from an initial public offering, which DTC tracks",
  idUsers: "The users of Institutional Delivery, DTC's service for confirming trades",
  agentContacts: "The addresses of transfer agents",
};

function listsOf(rowSchema: (name: CollectionName) => z.ZodType): z.ZodRawShape {
  return Object.fromEntries(
    COLLECTION_NAMES.map((name) => [name, list(rowSchema(name)).default([]).describe(ROWS[name])]),
  );
}

const FAULTS = "Failures that the host is to show. They are set anew at every reset";

export const scenarioSchema = mapping({
  ...ownKeys,
  faults: list(faultSchema).optional().describe(FAULTS),
  ...(listsOf((name) => COLLECTIONS[name].schema) as Lists),
});

/** The scenario without looking into its rows, which are read one by one so that one mistake hides no other. */
export const outlineSchema = mapping({
  ...ownKeys,
  faults: list(z.unknown()).optional(),
  ...listsOf(() => z.unknown()),
});

/** A scenario that has been checked. Its dates may still be relative. */
export type Scenario = z.output<typeof scenarioSchema>;
export type ScenarioInput = z.input<typeof scenarioSchema>;
