import type { Catalog } from "../../catalog/catalog.js";
import { bytesToText } from "../../records/code-page.js";
import { descriptorBytes } from "../../records/framing.js";
import { findHeader } from "../output-files/find-header.js";
import { functionOfRows } from "../rows/function-of-rows.js";
import { shiftedStart } from "./misframing.js";
import { Refusal } from "./refusal.js";
import type { Upload } from "./upload.js";

const HEAD_BYTES = 4096;

/** What a file that does not start with a PSW record is instead, if that can be told. */
export function whyNoPassword({ source, form }: Upload, catalog: Catalog): Refusal | undefined {
  const refuse = (cause: string, remedy: string): Refusal => Refusal.at("230", cause, 1, 1, remedy);
  const shifted = shiftedStart(bytesToText(source.read(form.skip, HEAD_BYTES), form.encoding));
  if (shifted && descriptorBytes(form.framing) === 0) return refuse(shifted.cause, shifted.remedy);
  const first = bytesToText(source.read(form.skip + descriptorBytes(form.framing), 8), form.encoding);
  if (/^..(CCFSUM|CF2ERR)/s.test(first))
    return refuse("it is a reply from the host.", "Send the file that the reply answers");
  const header = findHeader(source);
  if (header) return refuse("it is an output file from the host.", "Check which file the job sends");
  const ofRows = functionOfRows(source, catalog.inDirection("input"));
  if (!ofRows) return undefined;
  const commands = `\`ccfsim send ${ofRows.name}\` or \`ccfsim encode ${ofRows.name}\``;
  return refuse("it is rows of CSV or JSON, which the host does not read.", `Make records of them with ${commands}`);
}
