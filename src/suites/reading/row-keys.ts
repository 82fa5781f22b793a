import * as z from "zod";
import { COLLECTIONS, type CollectionName } from "../../store/collections/index.js";

interface Shape {
  properties?: Record<string, Shape>;
  items?: Shape;
  anyOf?: Shape[];
}

/** Every dotted path that reaches a value in a collection's rows. */
export function rowPathsOf(name: CollectionName): string[] {
  return pathsIn(z.toJSONSchema(COLLECTIONS[name].schema, { io: "input" }) as Shape);
}

function pathsIn({ properties = {}, items, anyOf = [] }: Shape): string[] {
  const own = Object.entries(properties).flatMap(([key, shape]) => [
    key,
    ...pathsIn(shape).map((rest) => `${key}.${rest}`),
  ]);
  return [...own, ...(items ? [items] : anyOf).flatMap(pathsIn)];
}
