import type { Producer } from "../producer.js";
import { aimbin } from "./aimbin.js";
import { apibal } from "./apibal.js";
import { cmoad1, cmoadj } from "./cmoad.js";
import { drimas, dtfrdi } from "./denominations.js";
import { dtflgd, stdepi } from "./deposits.js";
import { idmstr, tarest } from "./directories.js";
import { direda } from "./direda.js";
import { dtfpart } from "./dtfpart.js";
import { elpa } from "./elpa.js";
import { icmerr, icmfld } from "./icm-codes.js";
import { ipocld } from "./ipocld.js";
import { ivors } from "./ivors.js";
import { mmiecm, mmiecu } from "./mmi-files.js";
import { ofasbl } from "./ofasbl.js";
import { rampos } from "./rampos.js";
import { rappfr } from "./rappfr.js";
import { rdcert } from "./rdcert.js";
import { stswto } from "./stswto.js";

/** By function. */
export const PRODUCERS: Readonly<Record<string, Producer>> = {
  AIMBIN: aimbin,
  APIBAL: apibal,
  CMOAD1: cmoad1,
  CMOADJ: cmoadj,
  DIREDA: direda,
  DRIMAS: drimas,
  DTFLGD: dtflgd,
  DTFRDI: dtfrdi,
  ELPA: elpa,
  ICMERR: icmerr,
  ICMFLD: icmfld,
  IDMSTR: idmstr,
  IPOCLD: ipocld,
  MMIECM: mmiecm,
  MMIECU: mmiecu,
  OFASBL: ofasbl,
  RAMPOS: rampos,
  RAPPFR: rappfr,
  RDCERT: rdcert,
  STDEPI: stdepi,
  STSWTO: stswto,
  TAREST: tarest,
  ...dtfpart,
  ...ivors,
};
