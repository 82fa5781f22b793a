import type { Dice } from "../dice.js";

const TREES = (
  "ASPEN BALSAM BANYAN CATALPA CHESTNUT CYPRESS EBONY GINKGO HAWTHORN HEMLOCK HICKORY HOLLY HORNBEAM LAUREL LINDEN " +
  "MAGNOLIA MULBERRY MYRTLE OLIVE PECAN POPLAR REDWOOD SEQUOIA SPRUCE SUMAC SYCAMORE TAMARACK TEAK TUPELO WALNUT"
).split(" ");

interface Town {
  city: string;
  state: string;
  postalCode: string;
}

const TOWNS = [
  { city: "NEW YORK", state: "NY", postalCode: "10004", areaCode: "212" },
  { city: "JERSEY CITY", state: "NJ", postalCode: "07302", areaCode: "201" },
  { city: "BOSTON", state: "MA", postalCode: "02110", areaCode: "617" },
  { city: "CHICAGO", state: "IL", postalCode: "60603", areaCode: "312" },
  { city: "DALLAS", state: "TX", postalCode: "75201", areaCode: "214" },
  { city: "DENVER", state: "CO", postalCode: "80202", areaCode: "303" },
  { city: "SAN FRANCISCO", state: "CA", postalCode: "94104", areaCode: "415" },
];

export function inventTree(dice: Dice): string {
  return dice.pick(TREES);
}

export function inventFirm(trade: string, dice: Dice): string {
  return `${dice.pick(TREES)} ${dice.pick(["HILL", "PARK", "RIDGE", "CREEK", "POINT"])} ${trade}`;
}

export function inventOffice(dice: Dice): Town & { address1: string; address2: string; phone: string } {
  const { areaCode, ...town } = dice.pick(TOWNS);
  return {
    ...town,
    address1: `${dice.whole(1, 950)} ${dice.pick(TREES)} ${dice.pick(["STREET", "AVENUE", "PLAZA"])}`,
    address2: dice.pick(["", `SUITE ${dice.whole(1, 40)}00`, `FLOOR ${dice.whole(2, 40)}`]),
    // 555-0100 to 555-0199 are set aside for fiction.
    phone: `${areaCode}55501${dice.digits(2)}`,
  };
}
