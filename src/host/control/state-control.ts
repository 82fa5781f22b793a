import { type Instant, toEastern } from "../../calendar/eastern.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { InputError } from "../../config/input-error.js";
import { drawPast, isDrawnInto } from "../../ledger/invent/inventor.js";
import { sceneAt } from "../../ledger/scene.js";
import { removeRows, writeRows } from "../../ledger/write-rows.js";
import { readRows } from "../../scenario/read-rows.js";
import { type RowFilter, rowTest } from "../../scenario/row-filter.js";
import { dateResolver, withIsoDates } from "../../scenario/seed-state.js";
import type { Collection } from "../../store/collection.js";
import {
  COLLECTIONS,
  type CollectionName,
  collectionNamed,
  type Row,
  type RowInput,
} from "../../store/collections/index.js";
import { keyOf } from "../../store/row-key.js";
import type { HostCore } from "../core.js";
import type { Warnings } from "../startup/warnings.js";

export type { RowFilter };

export interface Page {
  offset?: number;
  limit?: number;
}

export class StateControl {
  constructor(
    private readonly core: HostCore,
    private readonly warnings: Pick<Warnings, "announce">,
  ) {}

  /** Rows in key order, shaped as in a scenario. */
  list<Name extends CollectionName>(name: Name, where: RowFilter = {}, page: Page = {}): Promise<Row<Name>[]> {
    const { offset = 0, limit = Number.POSITIVE_INFINITY } = page;
    return this.core[isDrawnInto(name) ? "transact" : "read"]((now) => {
      const rows: object[] = [];
      let skipped = 0;
      for (const row of this.matching(name, where, now)) {
        if (rows.length >= limit) break;
        if (skipped++ >= offset) rows.push(row);
      }
      return rows as Row<Name>[];
    });
  }

  /** Adds rows, or replaces those with the same key: all of them or none. T is today. */
  put<Name extends CollectionName>(name: Name, rows: RowInput<Name> | RowInput<Name>[] | Buffer): Promise<Row<Name>[]> {
    const { store, catalog, schedules, limits } = this.core;
    return this.core.transact(async (now) => {
      const document = Buffer.isBuffer(rows)
        ? SourceDocument.fromBytes(collectionNamed(name), rows, limits)
        : SourceDocument.fromValue(collectionNamed(name), rows);
      const values = Array.isArray(document.value) ? document.value : [document.value];
      const exists = (other: "participants" | "securities", key: string): boolean =>
        Boolean(store.state[other].get(key));
      const checked = readRows(document, name, values, [], { catalog, exists });
      document.throwProblems("The request");
      const scene = sceneAt(this.core, now);
      const dated = withIsoDates(name, checked, schedules.calendar, scene.today);
      writeRows(scene, name, dated, (index, key, message) => document.report([index, ...key.split(".")], message));
      document.throwProblems("The request");
      await this.core.runDue(now);
      this.warnings.announce(document.warnings);
      const stored = dated.map((row) => this.collection(name).get(keyOf(row, COLLECTIONS[name].key)));
      return JSON.parse(JSON.stringify(stored)) as Row<Name>[];
    });
  }

  /** Removes the rows that match, and gives them. */
  remove<Name extends CollectionName>(name: Name, where: RowFilter): Promise<Row<Name>[]> {
    return this.core.transact((now) => {
      const rows = [...this.matching(name, where, now)];
      if (Object.values(where).every((value) => value === undefined)) {
        throw new InputError(`Say which rows to remove, for example by ${COLLECTIONS[name].key.join(" and ")}.`);
      }
      removeRows(sceneAt(this.core, now), name, rows);
      return rows as Row<Name>[];
    });
  }

  private collection(name: CollectionName): Collection<object> {
    return this.core.store.state[collectionNamed(name)] as Collection<object>;
  }

  private *matching(name: CollectionName, where: RowFilter, now: Instant): Generator<object> {
    const collection = this.collection(name);
    const matches = rowTest(name, where, dateResolver(this.core.schedules.calendar, toEastern(now).date));
    if (isDrawnInto(name)) drawPast(this.core);
    for (const row of collection.rows()) if (matches(row)) yield row;
  }
}
