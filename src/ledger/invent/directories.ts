import { addDays, type IsoDate } from "../../calendar/dates.js";
import type { IdUser } from "../../store/collections/directories.js";
import { Dice } from "../dice.js";
import type { Day } from "./day.js";
import { inventFirm, inventOffice } from "./names.js";

const TRADES = {
  "01": "ASSET MGMT",
  "02": "NATIONAL BANK",
  "03": "SECURITIES",
  "04": "ADVISORS",
  "05": "DATA SERVICES",
  "06": "CUSTODY",
} as const;

const ABROAD = [
  { city: "TORONTO", state: "ON", postalCode: "M5H 1A1", countryCode: "CA" },
  { city: "LONDON", state: "", postalCode: "EC2V 7HH", countryCode: "GB" },
  { city: "TOKYO", state: "", postalCode: "100-0005", countryCode: "JP" },
];

const FIRST_INVENTED_AGENT = 90_000_001;

/** Also for the days before the next business day, since IDMSTR is cut on Sundays and most holidays. */
export function drawIdUsers(day: Day): void {
  for (let date = day.date; date < day.after(1); date = addDays(date, 1)) {
    if (day.scene.schedules.timetable.runsOn("IDMSTR", date)) drawChangesOf(date, day);
  }
}

function drawChangesOf(changed: IsoDate, day: Day): void {
  const dice = day.dice("ID users", changed);
  for (let left = day.quota(1); left > 0; left--) {
    const userType = dice.pick(["01", "01", "01", "02", "03", "03", "04", "05", "06"] as const);
    const reach = dice.pick(["0", "0", "0", "1", "2"] as const);
    const status = dice.pick(["0", "0", "0", "0", "2", userType === "01" ? "1" : "0"] as const);
    const { phone: _, ...office } = inventOffice(dice);
    day.write("idUsers", {
      number: String(dice.whole(10_000_000, 99_999_999)),
      changed,
      userType,
      userName: inventFirm(TRADES[userType], dice),
      ...clearingOf(userType, day, dice),
      reach,
      mailConfirmAgreement: dice.pick(["Y", "Y", "N", undefined] as const),
      status,
      deleteTag: status === "2" && dice.chance(50) ? "1" : "0",
      cnsOption: userType === "03" ? dice.pick(["0", "1", "2"] as const) : "0",
      depositorySubmitter: dice.chance(80) ? "0" : dice.pick(["1", "2"] as const),
      contactName: dice.pick(["SETTLEMENTS DESK", "TRADE SUPPORT", "OPERATIONS MANAGER"]),
      ...office,
      ...(reach === "1" ? dice.pick(ABROAD) : { countryCode: "US" }),
      ...(reach === "2" && officeAbroad(dice)),
      ...(reach !== "0" && { thirdPartyDesignator: dice.digits(8) }),
    });
  }
}

function officeAbroad(dice: Dice): Partial<IdUser> {
  const { city, state, postalCode, countryCode } = dice.pick(ABROAD);
  return {
    abroadAddress: inventOffice(dice).address1,
    abroadCity: city,
    abroadState: state,
    abroadPostalCode: postalCode,
    abroadCountryCode: countryCode,
  };
}

/** An institution clears through an agent bank, and a bank or a broker through a participant. */
function clearingOf(userType: IdUser["userType"], { market }: Day, dice: Dice): Partial<IdUser> {
  if (userType > "03") return {};
  const agentInternalAccount = dice.digits(10);
  if (userType === "01") return { clearingMember: `000${dice.whole(10_000, 99_999)}`, agentInternalAccount };
  if (market.participants.length === 0) return { agentInternalAccount };
  return { clearingMember: dice.pick(market.participants).replace(/^\D/, "0"), agentInternalAccount };
}

/** The scenario's transfer agents, and enough others to fill the file. */
export function drawAgentContacts(day: Day): void {
  const { transferAgents, generate } = day.market;
  for (let i = 0; i < Math.max(day.quota(1), transferAgents.length); i++) {
    const agent = transferAgents[i] ?? String(FIRST_INVENTED_AGENT + i - transferAgents.length);
    const dice = new Dice(generate.seed, "contact", agent);
    const { postalCode, phone, ...address } = inventOffice(dice);
    const longName = inventFirm(dice.pick(["STOCK TRANSFER CO", "TRUST COMPANY", "REGISTRAR INC"]), dice);
    day.write("agentContacts", {
      agent,
      ...(i >= transferAgents.length && { longName }),
      ...address,
      zipCode: postalCode + (dice.chance(60) ? dice.digits(4) : ""),
      contactName: dice.pick(["RESTRICTED SECURITIES DESK", "LEGEND REMOVAL TEAM", "RULE 144 DESK"]),
      contactDepartment: dice.pick(["STOCK TRANSFER", "LEGAL TRANSFERS", "CORPORATE TRUST"]),
      contactPhone: phone,
    });
  }
}

/** One for each paying agent that has none of that day. */
export function drawBalances(day: Day): void {
  const { mmiBalances } = day.scene.store.state;
  for (const payingAgent of day.market.confirmingAgents) {
    if (!mmiBalances.rows(payingAgent, day.date).next().done) continue;
    day.write("mmiBalances", { payingAgent, date: day.date, aggregate: "ME", confirmed: false });
  }
}
