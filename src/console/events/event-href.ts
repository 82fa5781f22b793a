import { href } from "../route.js";

/** Where an event can be seen and changed. `key` is its key's values with a blank between them. */
export function eventHref(collection: string, key: string): string {
  if (collection === "offers") return href("state/offers", { key: "target", value: key.split(" ")[0] });
  return href(`events/${collection}`, { row: key });
}
