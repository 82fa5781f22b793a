import type { OutputRow } from "../producer.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { inventFirm, inventOffice, nameOf, numberOf } from "./parties.js";

const FIRST_INVENTED = 90_000_001;

export function* agentContacts(market: Market): Iterable<OutputRow> {
  for (const agent of market.transferAgents) yield contact(market, numberOf(agent), nameOf(agent, 48));
  for (let i = 0; i < market.quota(1) - market.transferAgents.length; i++) {
    const dice = market.dice("TAREST name", i);
    const name = inventFirm(dice.pick(["STOCK TRANSFER CO", "TRUST COMPANY", "REGISTRAR INC"]), dice);
    yield contact(market, String(FIRST_INVENTED + i), name);
  }
}

function contact(market: Market, transferAgent: string, name: string): OutputRow {
  const dice = market.dice("TAREST", transferAgent);
  const { postalCode, phone, ...address } = inventOffice(dice);
  return row("tarest.contact", undefined, {
    transferAgent,
    shortName: name.slice(0, 20),
    longName: name,
    ...address,
    zipCode: postalCode + (dice.chance(60) ? dice.digits(4) : "0000"),
    contactName: dice.pick(["RESTRICTED SECURITIES DESK", "LEGEND REMOVAL TEAM", "RULE 144 DESK"]),
    contactDepartment: dice.pick(["STOCK TRANSFER", "LEGAL TRANSFERS", "CORPORATE TRUST"]),
    contactPhone: phone,
  });
}
