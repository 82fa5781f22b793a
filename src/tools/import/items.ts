import { LONGEST_RECORD } from "../../catalog/function-file-schema.js";
import { CopybookError, type Warn } from "./copybook-error.js";
import type { Entry } from "./entries.js";
import { type FieldKind, fieldKind } from "./field-type.js";

/** An entry in its place. */
export interface Item extends Entry {
  parent?: Item;
  children: Item[];
  /** Its level-88 entries. */
  conditions: Entry[];
  at: number;
  /** Of one occurrence. */
  length: number;
  /** Absent for a group. */
  kind?: FieldKind;
  /** The item whose room it shares. */
  base?: Item;
  /** With all that redefine it, and with all its occurrences. */
  room: number;
  counter?: Item;
}

/** An item for each level-01 record. Entries that stand under none form one of their own. */
export function recordsOf(entries: Entry[], warn: Warn): Item[] {
  const records: Item[] = [];
  let last: Item | undefined;
  for (const entry of entries) {
    if (entry.level === 88) {
      if (!last) throw new CopybookError(entry.line, "a level 88 must follow the item that it is about");
      if (entry.picture !== undefined) throw new CopybookError(entry.line, "a level 88 cannot have a picture");
      last.conditions.push(entry);
      continue;
    }
    if (entry.level > 1 && !last) records.push(itemOf({ line: entry.line, level: 1, name: "RECORD" }));
    let parent = last ?? records[0];
    while (parent && parent.level >= entry.level) parent = parent.parent;
    last = itemOf(entry, parent);
    (parent?.children ?? records).push(last);
  }
  return records.map((record) => laidOut(record, warn));
}

function itemOf(entry: Entry, parent?: Item): Item {
  const { usage = parent?.usage, sign = parent?.sign, synchronized = parent?.synchronized } = entry;
  return { ...entry, usage, sign, synchronized, parent, children: [], conditions: [], at: 1, length: 0, room: 0 };
}

/** A record that is a single field or a list gets a group around it. */
function laidOut(given: Item, warn: Warn): Item {
  const isPlainGroup = given.children.length > 0 && given.occurs === undefined;
  const record = isPlainGroup ? given : itemOf({ line: given.line, level: 1, name: given.name });
  if (!isPlainGroup) record.children.push(Object.assign(given, { parent: record, redefines: undefined }));
  place(record, 1, warn);
  const items = descendants(record);
  for (const item of items) {
    checkAlignment(item);
    if (item.dependingOn) item.counter = counterOf(item, item.dependingOn, items, record);
  }
  return record;
}

export function descendants({ children }: Item): Item[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}

export function ancestors({ parent }: Item): Item[] {
  return parent ? [parent, ...ancestors(parent)] : [];
}

export function extentOf({ length, occurs = 1 }: Item): number {
  return length * occurs;
}

function place(item: Item, at: number, warn: Warn): void {
  const { line, name = "FILLER", children } = item;
  item.at = at;
  if (children.length > 0 && item.picture !== undefined) {
    throw new CopybookError(line, `${name} has a picture, and also the item of line ${children[0]?.line} below it`);
  }
  if (children.length === 0) item.kind = fieldKind(item, warn);
  let next = at + (item.kind?.length ?? 0);
  let stretch: Item[] = [];
  for (const child of children) {
    if (child.redefines === undefined) stretch = [];
    else if (stretch.some((form) => form.name === child.redefines)) child.base = stretch[0];
    else throw new CopybookError(child.line, `${child.redefines} is not the item just before this one at its level`);
    stretch.push(child);
    place(child, child.base?.at ?? next, warn);
    const first = child.base ?? child;
    first.room = Math.max(first.room, extentOf(child));
    next = first.at + first.room;
  }
  item.length = next - at;
  if (at - 1 + extentOf(item) > LONGEST_RECORD) {
    throw new CopybookError(line, `${name} takes the record over the limit of ${LONGEST_RECORD} bytes`);
  }
}

/** Compilers differ in the slack bytes that they add, so SYNC is read only where it adds none. */
function checkAlignment(item: Item): void {
  const { line, name = "FILLER", synchronized, usage = "", at, length, kind } = item;
  if (!synchronized || !kind || !["binary", "float", "double"].includes(usage)) return;
  const steps = ancestors(item).flatMap((group) => (group.occurs === undefined ? [] : group.length));
  if ([at - 1, ...steps].every((offset) => offset % length === 0)) return;
  throw new CopybookError(
    line,
    `${name} is SYNC and needs slack bytes; write them as a FILLER, as your compiler lays them out`,
  );
}

function counterOf(list: Item, [name, ...qualifiers]: string[], items: Item[], record: Item): Item {
  const fail = (message: string): never => {
    throw new CopybookError(list.line, message);
  };
  if (list.occurs === undefined) fail("DEPENDING ON needs OCCURS");
  const isRepeated = (item: Item): boolean => ancestors(item).some(({ occurs }) => occurs !== undefined);
  if (isRepeated(list) || list.at + extentOf(list) <= record.length) {
    fail("what follows this list moves with its count, and a field must have a fixed position");
  }
  const found = items.filter(
    (item) => item.name === name && qualifiers.every((group) => ancestors(item).some((each) => each.name === group)),
  );
  const [counter] = found;
  if (!counter) return fail(`its counter ${name} is not in the record`);
  if (found.length > 1) fail(`several items are named ${name}; say which with OF`);
  const isWhole = counter.kind && !["text", "filler"].includes(counter.kind.type) && !counter.kind.decimals;
  if (!isWhole || counter.occurs !== undefined || isRepeated(counter) || counter.at >= list.at) {
    fail(`its counter ${name} must be a single whole number that stands before it`);
  }
  return counter;
}
