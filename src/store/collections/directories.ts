import type * as z from "zod";
import { mapping, matching, oneOf, type ScalarSchema, scalar } from "../../config/schema-parts.js";
import { generated, memo } from "./event-parts.js";
import { date, defineCollection, entityId, recordText } from "./parts.js";

function paddedNumber(most: number, expected: string): ScalarSchema<string> {
  const isNumber = (written: string): boolean => /^\d{1,8}$/.test(written) && Number(written) <= most;
  return scalar((written) => (isNumber(written) ? written.padStart(8, "0") : undefined), expected);
}

const number = paddedNumber(99_999_999, "a number of up to 8 digits");
const optionalText = (length: number, about: string) => recordText(length).optional().describe(about);

/** Besides `number`, `changed` and the address abroad, the keys are the names of IDMSTR's fields. */
export const idUsers = defineCollection({
  key: ["number"],
  dates: ["changed"],
  schema: mapping({
    number: number.describe("The user's FINS number"),
    changed: date.describe("The day on which IDMSTR shows the entry"),
    userType: oneOf(["01", "02", "03", "04", "05", "06"])
      .default("01")
      .describe("01 an institution, 02 an agent bank, 03 a broker"),
    userName: recordText(40).default("").describe("The user's name"),
    clearingMember: number.optional().describe("Who clears for it. For an institution, an agent bank's five digits"),
    reach: oneOf(["0", "1", "2"]).default("0").describe("0 domestic, 1 international, 2 both"),
    mailConfirmAgreement: oneOf(["Y", "N"]).optional().describe("Whether DTC's confirm is notice enough"),
    thirdPartyDesignator: optionalText(8, "The user's ID at another depository"),
    status: oneOf(["0", "1", "2"]).default("0").describe("0 full use, 1 confirms only, 2 inactive"),
    deleteTag: oneOf(["0", "1"]).default("0").describe("1 if the entry is about to be deleted"),
    cnsOption: oneOf(["0", "1", "2"]).default("0").describe("1 settles through CNS, 2 as a prime broker"),
    depositorySubmitter: oneOf(["0", "1", "2"]).default("0").describe("1 MSTC submits for it, 2 PHLX"),
    agentInternalAccount: optionalText(16, "Its account at its agent"),
    contactName: optionalText(40, "Whom to ask"),
    address1: optionalText(40, "The street address"),
    address2: optionalText(40, "The floor or suite"),
    city: optionalText(40, "The city"),
    state: optionalText(2, "The state"),
    postalCode: optionalText(15, "The postal code"),
    countryCode: optionalText(2, "The country"),
    abroadAddress: optionalText(40, "With `reach` 2, the street address in the international record"),
    abroadCity: optionalText(40, "The city in that record"),
    abroadState: optionalText(2, "The state in that record"),
    abroadPostalCode: optionalText(15, "The postal code in that record"),
    abroadCountryCode: optionalText(2, "The country in that record. Without it, both records have the same address"),
    memo,
    generated,
  })
    .refine((row) => row.userType !== "01" || Number(row.clearingMember ?? 0) <= 99_999, {
      path: ["clearingMember"],
      error: "of an institution is an agent bank's ID of five digits",
    })
    .refine((row) => row.userType <= "03" || !row.clearingMember, {
      path: ["clearingMember"],
      error: "goes only with user types 01 to 03",
    })
    .refine((row) => !row.abroadCountryCode || row.reach === "2", {
      path: ["abroadCountryCode"],
      error: "goes only with reach 2",
    })
    .refine(
      (row) =>
        row.abroadCountryCode || !(row.abroadAddress || row.abroadCity || row.abroadState || row.abroadPostalCode),
      { path: ["abroadCountryCode"], error: "is required with an address abroad" },
    ),
});

/** Besides `agent`, the keys are the names of TAREST's fields. */
export const agentContacts = defineCollection({
  key: ["agent"],
  references: { agent: "participants" },
  schema: mapping({
    agent: entityId.describe("The transfer agent"),
    shortName: optionalText(20, "Its name, shortened; the participant's if left out"),
    longName: optionalText(48, "Its name in full"),
    address1: optionalText(48, "The street address"),
    address2: optionalText(48, "The floor or suite"),
    city: optionalText(22, "The city"),
    state: optionalText(2, "The state"),
    zipCode: matching(/^\d{5}(\d{4})?$/, "a ZIP code of 5 or 9 digits")
      .optional()
      .describe("The ZIP code"),
    contactName: optionalText(48, "Whom to ask"),
    contactDepartment: optionalText(20, "Their department"),
    contactPhone: optionalText(10, "Their phone number"),
    memo,
    generated,
  }),
});

export type IdUser = z.output<typeof idUsers.schema>;
export type AgentContact = z.output<typeof agentContacts.schema>;
