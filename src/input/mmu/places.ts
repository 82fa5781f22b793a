import { createRequire } from "node:module";
import { once } from "../../config/once.js";

const STATES: ReadonlySet<string> = new Set(
  [
    "AL AK AZ AR CA CO CT DE FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO",
    "MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX UT VT VA WA WV WI WY",
    "DC AS GU MP PR VI",
  ].flatMap((codes) => codes.split(" ")),
);

// The package's entry point loads the countries' names in every language, so only its table of codes is read.
const countries = once((): ReadonlyMap<string, string> => {
  const rows: [alpha2: string, alpha3: string][] = createRequire(import.meta.url)("i18n-iso-countries/codes.json");
  return new Map(rows.flatMap(([alpha2, alpha3]) => [alpha2, alpha3].map((code) => [code, alpha3] as const)));
});

export function isState(code: string): boolean {
  return STATES.has(code);
}

/** The alpha-3 code of the country that an alpha-2 or alpha-3 code names. */
export function countryOf(code: string): string | undefined {
  return countries().get(code);
}
