import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connect } from "../../src/store/database/driver.js";
import { Store } from "../../src/store/store.js";
import { scratchFolder } from "../support/host.js";

test("a closed store leaves one file with all that was committed, which opens again at once", () => {
  const folder = scratchFolder();
  // Holding on to them keeps the garbage collector from closing anything for us.
  const stores = [];
  for (const committed of [0, 1, 2]) {
    const store = new Store(folder);
    stores.push(store);
    expect(store.mailbox.lastSequence("2001", "2026-03-10")).toBe(committed);
    expect(store.sql.get("PRAGMA journal_mode")).toEqual({ journal_mode: "wal" });
    store.mailbox.append("2001", "2026-03-10", "record", "COMMITTED");
    store.begin();
    store.mailbox.append("2001", "2026-03-10", "record", "LEFT OPEN");
    store.close();
    expect(readdirSync(folder)).toEqual(["ccfsim.db"]);
  }
});

test("a folder that is refused is not left locked", () => {
  const folder = scratchFolder();
  const database = connect(join(folder, "ccfsim.db"));
  database.exec("PRAGMA user_version = 999");
  database.close();
  for (const _ of [1, 2]) expect(() => new Store(folder)).toThrow("schema version 999");
});
