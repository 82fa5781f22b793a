import type { CatalogField, CatalogLayout } from "../../src/catalog/definitions.js";
import { table } from "./markdown.js";

function typeOf({ type, decimals, point, format, length, fill, country }: CatalogField): string {
  if (format) return `${type} ${format}`;
  if (country) return `cusip between ${country} and ${fill === "zeros" ? "0" : "a blank"}`;
  if (type === "cusip" && length === 12) return `cusip between ${fill}`;
  if (type === "filler" && fill !== "blanks") return `filler of ${fill}`;
  return decimals > 0 ? `${type}, ${decimals} decimals${point ? " after a printed point" : ""}` : type;
}

function meaningOf({ about, codes = {}, default: usual }: CatalogField): string {
  const coded = Object.entries(codes).map(([code, meaning]) => `${code === "" ? "blank" : `\`${code}\``} ${meaning}`);
  return [about, coded.join("; ") || (usual && `\`${usual}\``)].filter(Boolean).join(": ");
}

export function layoutSection({ name, about, length, fields, groups }: CatalogLayout): string {
  const rows = fields
    .filter((field) => !field.group?.index)
    .map((field) => [
      field.position,
      field.length,
      field.type === "filler" ? "" : `\`${field.name}\``,
      typeOf(field),
      meaningOf(field),
    ]);
  const repeats = groups.map(
    (group) => ` \`${group.name}\` occurs ${group.occurs} times, every ${group.length} bytes from ${group.position}.`,
  );
  const heading = `## Layout \`${name}\`\n\n${about ? `${about}. ` : ""}${length} bytes.${repeats.join("")}`;
  return `${heading}\n\n${table(["At", "Length", "Field", "Type", "Meaning"], rows)}`;
}
