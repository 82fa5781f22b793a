import { FieldError } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";

/** A file with semicolons comes from a place where a comma may be the decimal sign. */
export type NumberStyle = "decimal-point" | "unknown";

const GROUPED = /^([1-9]\d{0,2}([,. '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/** Plain decimal text. What is no number in any style is given back as it is, for the codec to refuse. */
export function readNumberCell(written: string, field: Field, style: NumberStyle): string {
  if (/^\d+$/.test(written)) return written;
  const signed = written
    .replace(/\s/g, " ")
    .replace("−", "-")
    .replace(/^\((.*)\)$|^(.*)-$/, "-$1$2");
  const [, before = "", after = "", text = ""] = /^([+-]?)\$? ?([+-]?)(.*)$/.exec(signed) ?? [];
  const sign = before + after;
  const lone = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (lone && (style === "unknown" || (lone === "." && field.decimals === 0))) {
    const [whole, fraction] = [text.replace(lone, ""), text.replace(lone, ".")];
    throw new FieldError(
      field,
      written,
      `could mean ${whole} or ${Number(fraction)}; write ${whole}, or give the fraction more or fewer than three places`,
    );
  }
  if (/^\d*\.\d*$/.test(text)) return sign + text;
  const [, grouped, , fraction] = GROUPED.exec(text) ?? [];
  if (grouped) return sign + grouped.replace(/\D/g, "") + (fraction ? `.${fraction}` : "");
  return /^\d+(,\d+)?$/.test(text) && !/^\d{4,},\d{3}$/.test(text) ? sign + text.replace(",", ".") : written;
}
