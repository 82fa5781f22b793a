import type { OutputRow } from "../producer.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { inventFirm, inventOffice, numberOf, type Town } from "./parties.js";

const TRADES = {
  "01": "ASSET MGMT",
  "02": "NATIONAL BANK",
  "03": "SECURITIES",
  "04": "ADVISORS",
  "05": "DATA SERVICES",
  "06": "CUSTODY",
} as const;

const ABROAD: (Town & { countryCode: string })[] = [
  { city: "TORONTO", state: "ON", postalCode: "M5H 1A1", countryCode: "CA" },
  { city: "LONDON", state: "", postalCode: "EC2V 7HH", countryCode: "GB" },
  { city: "TOKYO", state: "", postalCode: "100-0005", countryCode: "JP" },
];

/** The users whose entries changed today, in the order of their numbers. */
export function* masterChanges(market: Market): Iterable<OutputRow> {
  const dice = market.dice("IDMSTR", market.date);
  let number = 10_000;
  for (let left = market.quota(1); left > 0; left--) {
    number += dice.whole(1, 400);
    yield* entriesOf(market, String(number));
  }
}

function* entriesOf(market: Market, userNumber: string): Iterable<OutputRow> {
  // Who a user is stays the same from day to day, and its options change.
  const trait = market.dice("ID user", userNumber);
  const today = market.dice("ID user", userNumber, market.date);
  const userType = trait.pick(["01", "01", "01", "02", "03", "03", "04", "05", "06"] as const);
  const userName = inventFirm(TRADES[userType], trait);
  const reach = trait.pick("00012");
  const clears = userType <= "03";
  const clearers = userType === "01" ? market.payingAgents : market.participants;
  const status = today.pick(userType === "01" ? "000012" : "00002");
  const user = {
    userType,
    userNumber,
    clearingMember: clears && clearers.length > 0 ? numberOf(today.pick(clearers)) : null,
    reach,
    mailConfirmAgreement: today.pick(["Y", "Y", "N", ""]),
    userName,
    status,
    deleteTag: status === "2" ? today.pick("01") : "0",
    cnsOption: userType === "03" ? today.pick("012") : "0",
    depositorySubmitter: today.pick("00000012"),
    agentInternalAccount: clears ? trait.digits(10) : "",
    contactName: trait.pick(["SETTLEMENTS DESK", "TRADE SUPPORT", "OPERATIONS MANAGER"]),
  };
  for (const informationType of reach === "2" ? "01" : reach) {
    const { phone: _, ...office } = inventOffice(trait);
    const abroad = informationType === "1" ? { ...trait.pick(ABROAD), thirdPartyDesignator: trait.digits(8) } : {};
    yield row("idmstr.user", undefined, { ...user, informationType, ...office, countryCode: "US", ...abroad });
  }
}
