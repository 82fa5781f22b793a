import { toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { SourceDocument } from "../../config/source-document.js";
import { readRows } from "../../scenario/read-rows.js";
import { valuesAt } from "../../scenario/row-paths.js";
import { dateResolver, putRows } from "../../scenario/seed-state.js";
import type { Collection } from "../../store/collection.js";
import {
  COLLECTIONS,
  type CollectionName,
  collectionNamed,
  type Row,
  type RowInput,
  rowKeysOf,
} from "../../store/collections/index.js";
import { fullId } from "../../store/collections/parts.js";
import type { HostCore } from "../core.js";

/** Keys, dotted to reach into mappings and lists, and the values that a row must have. */
export type RowFilter = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Page {
  offset?: number;
  limit?: number;
}

export class StateControl {
  constructor(private readonly core: HostCore) {}

  /** Rows in key order, shaped as in a scenario. */
  list<Name extends CollectionName>(name: Name, where: RowFilter = {}, page: Page = {}): Promise<Row<Name>[]> {
    const { offset = 0, limit = Number.POSITIVE_INFINITY } = page;
    return this.core.read(() => {
      const rows: object[] = [];
      let skipped = 0;
      for (const row of this.matching(name, where)) {
        if (rows.length >= limit) break;
        if (skipped++ >= offset) rows.push(row);
      }
      return rows as Row<Name>[];
    });
  }

  /** Adds rows, or replaces those with the same key: all of them or none. T is today. */
  put<Name extends CollectionName>(name: Name, rows: RowInput<Name> | RowInput<Name>[] | Buffer): Promise<Row<Name>[]> {
    const { store, catalog, schedules, limits } = this.core;
    return this.core.transact((now) => {
      const document = Buffer.isBuffer(rows)
        ? SourceDocument.fromBytes(collectionNamed(name), rows, limits)
        : SourceDocument.fromValue(collectionNamed(name), rows);
      const values = Array.isArray(document.value) ? document.value : [document.value];
      const exists = (other: "participants" | "securities", key: string): boolean =>
        Boolean(store.state[other].get(key));
      const checked = readRows(document, name, values, [], { catalog, exists });
      document.throwProblems("The request");
      const stored = putRows(store, name, checked, dateResolver(schedules.calendar, toEastern(now).date));
      return structuredClone(stored) as Row<Name>[];
    });
  }

  /** Removes the rows that match, and gives them. */
  remove<Name extends CollectionName>(name: Name, where: RowFilter): Promise<Row<Name>[]> {
    return this.core.transact(() => {
      const rows = [...this.matching(name, where)];
      if (Object.values(where).every((value) => value === undefined)) {
        throw new InputError(`Say which rows to remove, for example by ${COLLECTIONS[name].key.join(" and ")}.`);
      }
      for (const row of rows) this.collection(name).remove(row);
      return rows as Row<Name>[];
    });
  }

  private collection(name: CollectionName): Collection<object> {
    return this.core.store.state[collectionNamed(name)] as Collection<object>;
  }

  private *matching(name: CollectionName, where: RowFilter): Generator<object> {
    const collection = this.collection(name);
    const keys = rowKeysOf(name);
    const wanted = Object.entries(where).filter(([, value]) => value !== undefined);
    for (const [key] of wanted) {
      if (!keys.includes(key.split(".")[0] ?? ""))
        throw new InputError(`${name} has no key ${quote(key)}${didYouMean(key, keys)}`);
    }
    for (const row of collection.rows()) {
      const has = (key: string, value: string): boolean =>
        valuesAt(row, key).some((found) => [value, fullId(value)].includes(String(found)));
      if (wanted.every(([key, value]) => has(key, String(value)))) yield row;
    }
  }
}
