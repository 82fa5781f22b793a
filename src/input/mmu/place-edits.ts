import { countryOf, isState } from "./places.js";
import type { SentCommodity } from "./update.js";

type Member = "origin" | "destination" | "storage";
type Kind = "blank" | "a US state" | "a country" | "a US state or a country";

interface PlaceRule {
  /** Origin and destination. */
  route: Kind;
  storage: Kind;
  routeIsOptional?: boolean;
  /** What is wrong with two valid places as a pair. */
  faultInPair?(origin: string, destination: string): string | undefined;
}

const OPTIONAL_ROUTE: PlaceRule = { route: "a US state or a country", storage: "blank", routeIsOptional: true };

/** The table of guide 11.9, section 4.2, by draft type. */
const PLACE_RULES: Readonly<Record<string, PlaceRule>> = {
  1: { route: "a US state or a country", storage: "blank", faultInPair: faultInExport },
  2: { route: "a US state", storage: "blank" },
  3: { route: "blank", storage: "a US state" },
  4: OPTIONAL_ROUTE,
  5: { route: "blank", storage: "a country" },
  6: { route: "a country", storage: "blank", faultInPair: faultInDomesticShipment },
  7: OPTIONAL_ROUTE,
};

export function editPlaces(commodity: SentCommodity, draftType: string | undefined): void {
  const rule = PLACE_RULES[draftType ?? ""];
  if (!rule) return;
  const { origin = "", destination = "" } = commodity.values;
  if (origin || destination || !rule.routeIsOptional) {
    const valid = [editPlace(commodity, "origin", rule.route), editPlace(commodity, "destination", rule.route)];
    const fault = valid.every(Boolean) && rule.faultInPair?.(origin, destination);
    if (fault) commodity.reject("destination", "destinationUnsuitable", fault);
  }
  editPlace(commodity, "storage", rule.storage);
}

/** Whether the place is valid. */
function editPlace({ values, reject }: SentCommodity, member: Member, kind: Kind): boolean {
  const problem = problemOf(values[member] ?? "", kind);
  if (problem) reject(member, `${member}${problem}`, `it must be ${kind}`);
  return !problem;
}

function problemOf(code: string, kind: Kind): "Missing" | "Unsuitable" | "NoCountry" | undefined {
  if (kind === "blank") return code ? "Unsuitable" : undefined;
  if (!code) return "Missing";
  if (kind === "a US state") return isState(code) ? undefined : "Unsuitable";
  if (countryOf(code)) return undefined;
  if (!isState(code)) return "NoCountry";
  return kind === "a country" ? "Unsuitable" : undefined;
}

function faultInExport(origin: string, destination: string): string | undefined {
  const [from, to] = [countryOf(origin), countryOf(destination)];
  if ((isState(origin) && to) || (from && isState(destination))) return undefined;
  if (from !== to) return undefined;
  return from ? "an export or import needs two different countries" : "an export or import cannot join two US states";
}

function faultInDomesticShipment(origin: string, destination: string): string | undefined {
  return countryOf(origin) === countryOf(destination) ? undefined : "it must be the country of origin";
}
