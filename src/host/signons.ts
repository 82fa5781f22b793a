import { createHash, timingSafeEqual } from "node:crypto";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { fullId } from "../store/collections/parts.js";
import type { Signon } from "../store/collections/signons.js";
import type { Store } from "../store/store.js";
import type { HostCore } from "./core.js";

/** Compares in the same time whatever the two hold. */
export function sameSecret(given: string, expected: string): boolean {
  const digest = (secret: string): Buffer => createHash("sha256").update(secret).digest();
  return timingSafeEqual(digest(given), digest(expected));
}

/** The signon with this ID, in its full or its short form. */
export function findSignon(store: Store, id: string): Signon | undefined {
  return store.state.signons.get(fullId(id.toUpperCase()) ?? "");
}

export function signonNamed(store: Store, id: string): Signon {
  const signon = findSignon(store, id);
  if (signon) return signon;
  const ids = Array.from(store.state.signons.rows(), (known) => known.id);
  throw new InputError(`No signon is named ${quote(id)}${didYouMean(fullId(id) ?? id, ids) || "."}`, "not-found");
}

export class Signons {
  constructor(private readonly core: HostCore) {}

  /** Does not wait for its turn. Signons change only in work that never pauses, so no change is seen half made. */
  find(id: string): Signon | undefined {
    return findSignon(this.core.store, id);
  }
}
