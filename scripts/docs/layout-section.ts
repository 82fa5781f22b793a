import { aboutWithEdits } from "../../src/catalog/layout-info.js";
import { listedFields, onlyWhen, repeatsOf, traitsOf } from "../../src/records/describe.js";
import type { Field, Layout } from "../../src/records/layout.js";
import { table } from "./markdown.js";

function typeOf(field: Field): string {
  const { type, format, length, fill, country } = field;
  if (country) return `cusip between ${country} and ${fill === "zeros" ? "0" : "a blank"}`;
  if (type === "cusip" && length === 12) return `cusip between ${fill}`;
  if (type === "filler" && fill !== "blanks") return `filler of ${fill}`;
  return [format ? `${type} ${format}` : type, ...traitsOf(field)].join(", ");
}

function meaningOf(field: Field): string {
  const { codes = {}, default: usual } = field;
  const coded = Object.entries(codes).map(([code, meaning]) => `${code === "" ? "blank" : `\`${code}\``} ${meaning}`);
  return [aboutWithEdits(field), coded.join("; ") || (usual && `\`${usual}\``)].filter(Boolean).join(": ");
}

export function layoutSection(layout: Layout): string {
  const { name, about, length, ownLength = length } = layout;
  const rows = listedFields(layout).map((field) => {
    const when = onlyWhen(field, layout);
    return [
      field.position,
      field.length,
      field.type === "filler" ? "" : `\`${field.name}\``,
      typeOf(field),
      [when && `Only when ${when}`, meaningOf(field)].filter(Boolean).join(". "),
    ];
  });
  const repeats = repeatsOf(layout).map(
    (group) => ` \`${group.name}\` occurs ${group.times}, every ${group.length} bytes from ${group.position}.`,
  );
  const heading = `## Layout \`${name}\`\n\n${about ? `${about}. ` : ""}${ownLength} bytes.${repeats.join("")}`;
  return `${heading}\n\n${table(["At", "Length", "Field", "Type", "Meaning"], rows)}`;
}
