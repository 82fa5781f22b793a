import type { Security } from "../../store/collections/securities.js";
import { preferring } from "../agents.js";
import type { Dice } from "../dice.js";
import type { Role } from "./cusips.js";
import { inventTree } from "./names.js";

export type TypesInUse = ReadonlySet<string | undefined>;
type Names = Readonly<Record<string, string>>;

/* What an issue is called, by its type in DIREDA. Between them they have every type. */

const BONDS: Names = {
  3: "CONV DEB",
  5: "CNTY",
  6: "POWER",
  8: "TRUST CTF",
  ...Object.fromEntries(Array.from("HIJ", (type) => [type, "TREASURY"])),
  ...Object.fromEntries(Array.from("KLMNOPRSTUVWXYZ", (type) => [type, "AGENCY"])),
};
const SHARES: Names = {
  0: "CORP COM",
  1: "GROUP PFD",
  2: "CORP WARRANTS",
  4: "CORP UNITS",
  7: "GROWTH FUND",
  9: "PLC ORD",
  A: "ROYALTY INTEREST",
  B: "CORP OPTIONS",
  C: "GRAIN CONTRACTS",
  F: "LABS COM",
  G: "GROUP CONV PFD",
};
const TRUSTS: Names = { D: "INCOME TRUST", E: "MUNI TRUST" };

/** A new issue takes a type that the market lacks, while there is one. */
export function termsOf(
  role: Role,
  year: number,
  typesInUse: TypesInUse,
  dice: Dice,
): Pick<Security, "description" | "issueType" | "increment"> {
  const tree = inventTree(dice);
  const oneOf = (names: Names, suffix = ""): Pick<Security, "description" | "issueType"> => {
    const [issueType, name] = dice.pick(preferring(Object.entries(names), ([type]) => !typesInUse.has(type)));
    return { description: `${tree} ${name}${suffix}`, issueType };
  };
  switch (role) {
    case "bond": {
      const coupon = `${dice.whole(3, 6)}.${dice.pick(["00", "25", "50", "75"])}%`;
      return { ...oneOf(BONDS, ` ${coupon} SINKING FUND`), increment: dice.pick([1000, 5000]) };
    }
    case "mortgage":
      return { description: `${tree} CMO ${year - dice.whole(2, 9)}-A${dice.whole(1, 4)}`, issueType: "6" };
    case "trust":
      return oneOf(TRUSTS, ` ${dice.whole(1, 90)}`);
    case "share":
      return oneOf(SHARES);
    case "target":
      return { description: `${tree} HOLDINGS COM`, issueType: "0" };
    case "contra":
      return { description: "TENDERED SHARES CONTRA", issueType: "0" };
  }
}
