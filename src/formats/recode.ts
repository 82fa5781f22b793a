import { bytesToText, type Encoding, textToBytes } from "../records/code-page.js";
import { fieldText, isBinary, type Layout } from "../records/layout.js";

/** A record for another code page: its characters stay, and so do the bytes of its packed and binary fields. */
export function recode(text: string, layout: Layout | undefined, from: Encoding, to: Encoding): string {
  if (from === to || !layout?.fields.some(isBinary)) return text;
  const fields = layout.fields.map((field) =>
    isBinary(field) ? bytesToText(textToBytes(fieldText(text, field), from), to) : fieldText(text, field),
  );
  return fields.join("") + text.slice(layout.length);
}
