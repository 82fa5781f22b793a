import type { Field, Group, Layout } from "./layout.js";
import { isSigned } from "./numbers.js";
import { presence } from "./shape.js";

/* A layout in words, for the manual and for `ccfsim functions`. */

/** One occurrence of each list stands for all, and the padding of a short layout is left out. */
export function listedFields({ fields, length, ownLength = length }: Layout): Field[] {
  return fields.filter(({ path, position }) => isFirst(path) && position <= ownLength);
}

function isFirst(path: Field["path"] = []): boolean {
  return path.every((key) => typeof key === "string" || key === 0);
}

/** What a field's type leaves unsaid. */
export function traitsOf(field: Field): string[] {
  const { type, decimals, point, sign, packed, fill } = field;
  return [
    packed && "packed",
    type === "binary" && isSigned(field) && "signed",
    field.signed === false && type !== "binary" && "unsigned",
    sign && `sign ${sign}`,
    decimals > 0 && `${decimals} decimals${point ? " after a printed point" : ""}`,
    decimals < 0 && `in units of 1${"0".repeat(-decimals)}`,
    fill.endsWith("-values") && type !== "filler" && `or ${fill}`,
  ].filter((trait) => typeof trait === "string");
}

/** When a record has a field of a redefined stretch. Undefined for any other field. */
export function onlyWhen(field: Field, layout: Layout): string | undefined {
  const conditions = field.conditions?.filter((condition) => "choice" in condition);
  return presence({ ...field, conditions }, layout) || undefined;
}

export function repeatsOf({ groups }: Layout): (Group & { times: string })[] {
  return groups
    .filter(({ path }) => isFirst(path))
    .map((group) => ({
      ...group,
      times: group.dependingOn ? `up to ${group.occurs} times, as ${group.dependingOn} says` : `${group.occurs} times`,
    }));
}
