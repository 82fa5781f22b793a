import { fileURLToPath } from "node:url";
import type * as Library from "../../../src/index.js";

const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

const PLEDGES = [
  { cusip: "99000A109", shares: 100, purpose: "L" },
  { cusip: "99000D103", shares: 0, purpose: "M" },
];

/** What the example function files give: the output file, a transmission and its reply. EBCDIC is in hex. */
export async function functionBytesOf({ startHost, encodeTransmission }: typeof Library) {
  const functions = fixture("functions-1");
  const host = await startHost({ functions, scenario: fixture("scenario-1.yaml"), now: "2026-03-10T10:30" });
  const bytes: Record<string, string> = {};
  const forms = [
    { encoding: "ascii", framing: "lf" },
    { encoding: "cp037", framing: "fixed" },
  ] as const;
  try {
    for (const [index, form] of forms.entries()) {
      const keep = (name: string, file: Buffer) => {
        bytes[`${name} in ${form.encoding}`] = file.toString(form.encoding === "ascii" ? "latin1" : "hex");
      };
      for (const signon of ["2001", "2003"]) {
        for (const envelope of ["cf2", "ccf"] as const) {
          keep(`FEEDUE for ${signon}, ${envelope},`, await host.files.bytes("FEEDUE", { signon, envelope, ...form }));
        }
      }
      const sender = { signon: "2001", password: "ALDER1", transmissionId: index + 1 };
      const file = encodeTransmission("PLG5", PLEDGES, { ...sender, ...form, functions });
      keep("PLG5", file);
      keep("PLG5's reply", (await host.transmit("PLG5", file)).bytes);
    }
  } finally {
    await host.stop();
  }
  return bytes;
}
