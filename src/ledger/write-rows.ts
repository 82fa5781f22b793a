import { isDeepStrictEqual } from "node:util";
import { InputError } from "../config/input-error.js";
import { valuesAt } from "../scenario/row-paths.js";
import { COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import type { Position } from "../store/collections/tenders.js";
import { keyOf } from "../store/row-key.js";
import { admit, completed, conflictIn, mistakesIn } from "./admit.js";
import { appointAgents } from "./agents.js";
import { drawPast, isDrawnInto } from "./invent/inventor.js";
import { type AnyRow, kindOf } from "./kinds/index.js";
import { positionOf, post, TYPE } from "./post.js";
import type { Scene } from "./scene.js";
import { rowsOf } from "./timeline.js";

/** Takes a mistake in the row at `index`. The caller must then undo everything. */
export type Report = (index: number, key: string, message: string) => void;

/** An operator's write. The rows have been read by their schema, and their dates are ISO. */
export function writeRows(scene: Scene, name: CollectionName, rows: readonly object[], report: Report): void {
  const collection = rowsOf(scene.store, name);
  if (isDrawnInto(name)) drawPast(scene);
  for (const [index, { generated: _, ...given }] of (rows as AnyRow[]).entries()) {
    const stored = kindOf(name) && collection.get(keyOf(given, COLLECTIONS[name].key));
    const row = completed(name, given, stored, scene);
    if (stored && isSameRow(row, stored)) continue;
    const conflict = stored && conflictIn(name, row, stored, scene);
    if (conflict) throw new InputError(`${name}[${index}].${conflict.join(": ")}.`, "conflict");
    for (const mistake of mistakesIn(name, row, scene)) report(index, ...mistake);
    takeOverSecurities(scene, name, row);
    if (stored) kindOf(name)?.replacing?.(row, stored, scene);
    if (name === "positions") adjust(scene, row as Position);
    admit(name, row, scene);
  }
  appointAgents(scene.store);
}

export function removeRows(scene: Scene, name: CollectionName, rows: readonly object[]): void {
  for (const row of rows as AnyRow[]) {
    const [step] = row.done ?? [];
    if (step) {
      const key = keyOf(row, COLLECTIONS[name].key);
      throw new InputError(`${key} cannot be removed from ${name}, as its step "${step}" has happened.`, "conflict");
    }
    takeOverSecurities(scene, name, row);
    if (name === "positions") adjust(scene, { ...(row as Position), quantity: 0 });
    rowsOf(scene.store, name).remove(row);
  }
}

function isSameRow(row: AnyRow, { generated: _, ...stored }: AnyRow): boolean {
  // As it would be stored, which leaves out the keys that are undefined.
  return isDeepStrictEqual(JSON.parse(JSON.stringify(row)), JSON.parse(JSON.stringify(stored)));
}

function adjust(scene: Scene, { participant, cusip, quantity }: Position): void {
  const change = quantity - positionOf(scene.store.state, participant, cusip);
  const adjustment = { participant, cusip, type: TYPE.delivery, reference: "ADJUSTMENT", adjustment: true };
  if (change !== 0) post(scene, { ...adjustment, quantity: change });
}

/** An invented security that a user's row names is the user's from then on. Nothing invented moves or deletes it. */
function takeOverSecurities(scene: Scene, name: CollectionName, row: AnyRow): void {
  const { securities } = scene.store.state;
  const paths = Object.entries(COLLECTIONS[name].references ?? {}).filter(([, other]) => other === "securities");
  const cusips = name === "securities" ? [row.cusip] : paths.flatMap(([path]) => valuesAt(row, path));
  for (const cusip of cusips) {
    const security = typeof cusip === "string" ? securities.get(cusip) : undefined;
    if (!security?.generated) continue;
    drawPast(scene);
    const { generated: _, ...own } = security;
    securities.put(own);
  }
}
