import { bytesToText, type Encoding, highValue, textToBytes } from "../records/code-page.js";
import { fieldText, isBinary, type Layout } from "../records/layout.js";
import { shapeOf } from "../records/shape.js";

/** A record for another code page: its characters stay, and so do high-values and its packed and binary bytes. */
export function recode(text: string, layout: Layout | undefined, from: Encoding, to: Encoding): string {
  if (from === to) return text;
  if (!layout?.fields.some(isBinary)) return keepHighValues(text, from, to);
  const fields = shapeOf(text, layout, from).fields.map((field) => {
    const contents = fieldText(text, field);
    return isBinary(field) ? bytesToText(textToBytes(contents, from), to) : keepHighValues(contents, from, to);
  });
  return fields.join("") + text.slice(layout.length);
}

export function keepHighValues(text: string, from: Encoding, to: Encoding): string {
  return text.replaceAll(highValue(from), highValue(to));
}
