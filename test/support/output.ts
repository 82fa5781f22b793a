import type { RunningHost } from "../../src/index.js";
import { NOW, SCENARIO, testHost } from "./host.js";

/** The record length of every output file, from the guides. */
export const LENGTHS = {
  AIMBIN: 160,
  CMOAD1: 240,
  CMOADJ: 240,
  DIREDA: 75,
  DRIMAS: 100,
  DTFLGD: 100,
  DTFRDI: 46,
  ELPA: 30,
  ICMERR: 128,
  ICMFLD: 104,
  IDMSTR: 300,
  IPOCLD: 168,
  IVRDA2: 500,
  IVRDA3: 500,
  IVRDAY: 500,
  IVREOD: 500,
  MMIECM: 1200,
  MMIECU: 1200,
  OFASBL: 142,
  RAMPOS: 145,
  RAPPFR: 290,
  RDCERT: 305,
  STDEPI: 388,
  STSWTO: 80,
  TAREST: 309,
};

export const ACTIVITY_FILES = ["DTFPDQ", "DTFMTM", "DTFMTH", "DTFMTI", "DTFMTD", "DTFMTA", "DTFMTE"];

/** These hold packed fields, and come with no line ends. */
export const PACKED_LENGTHS = { APIBAL: 120, ...Object.fromEntries(ACTIVITY_FILES.map((name) => [name, 837])) };

export const demoHost = (options: Parameters<typeof testHost>[0] = {}) =>
  testHost({ scenario: undefined, now: NOW, ...options });

/** A host on the usual small scenario, with these keys in place of its own. */
export const hostWith = (keys: object, options: Parameters<typeof testHost>[0] = {}) =>
  testHost({ scenario: { ...SCENARIO, ...keys }, ...options });

export const getFile = (host: Pick<RunningHost, "url">, name: string, query = "", signon = "2001") =>
  fetch(`${host.url}/api/files/${name}?signon=${signon}${query && `&${query}`}`);

export async function fileBytes(...request: Parameters<typeof getFile>) {
  const response = await getFile(...request);
  if (response.status !== 200) throw new Error(await response.text());
  return Buffer.from(await response.arrayBuffer());
}

/** The detail records of a file, as ASCII text. */
export async function detailsOf(host: Pick<RunningHost, "url">, name: string, signon = "2001") {
  const bytes = await fileBytes(host, name, "envelope=none&encoding=ascii&framing=lf", signon);
  return bytes.toString("latin1").split("\n").slice(0, -1);
}
