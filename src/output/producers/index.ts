import type { Producer } from "../producer.js";
import { aimbin } from "./aimbin.js";
import { drimas, dtfrdi } from "./denominations.js";
import { elpa } from "./elpa.js";
import { icmerr, icmfld } from "./icm-codes.js";
import { mmiecm, mmiecu } from "./mmi-files.js";
import { rampos } from "./rampos.js";

/** The files whose contents follow the host's state, by function. */
export const FROM_STATE: Readonly<Record<string, Producer>> = {
  AIMBIN: aimbin,
  DRIMAS: drimas,
  DTFRDI: dtfrdi,
  ELPA: elpa,
  ICMERR: icmerr,
  ICMFLD: icmfld,
  MMIECM: mmiecm,
  MMIECU: mmiecu,
  RAMPOS: rampos,
};
