import type { Catalog } from "../catalog/catalog.js";
import type { CatalogLayout } from "../catalog/definitions.js";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";

export interface LayoutSet {
  /** A function, or the name of a set of layouts that functions share. */
  owner: string;
  layouts: readonly CatalogLayout[];
  /** The owner has more than one layout, even if only one was asked for. */
  several: boolean;
}

/** The layouts that belong to no function: the PSW, the trailer, the replies and the like. */
export function sharedLayouts({ files, functions }: Catalog): LayoutSet[] {
  return files.flatMap((file) => {
    const used = functions
      .filter((definition) => definition.file.name === file.name)
      .flatMap(({ layouts }) => layouts.map(({ name }) => name));
    const layouts = file.layouts.filter(({ name }) => !used.includes(name));
    return layouts.length > 0 ? [{ owner: file.name, layouts, several: true }] : [];
  });
}

export function allLayouts(catalog: Catalog): LayoutSet[] {
  const own = catalog.functions.map(({ name, layouts }) => ({ owner: name, layouts, several: layouts.length > 1 }));
  return [...own, ...sharedLayouts(catalog)];
}

/** By names as users type them: `rtp5`, `MMU5 draft` or `icm password`. */
export function findLayouts(catalog: Catalog, owner: string, layoutName?: string): LayoutSet {
  const sets = allLayouts(catalog);
  const wanted = catalog.findByMdhName(owner.toUpperCase())?.name ?? owner;
  const set =
    sets.find((candidate) => candidate.owner === wanted) ??
    sets.find((candidate) => candidate.owner.toUpperCase() === wanted.toUpperCase());
  if (!set)
    throw new InputError(
      `No function is named ${quote(owner)}${didYouMean(
        owner,
        sets.map((each) => each.owner),
      )}`,
      "not-found",
    );
  if (layoutName === undefined) return set;
  const layouts = set.layouts.filter(({ name }) => name.toLowerCase() === layoutName.toLowerCase());
  if (layouts.length > 0) return { ...set, layouts };
  throw new InputError(
    `${set.owner} has no layout ${quote(layoutName)}. It has ${set.layouts.map(({ name }) => name).join(", ")}.`,
    "not-found",
  );
}
