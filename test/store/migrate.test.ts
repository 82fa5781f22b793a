import { expect, test } from "vitest";
import { connect } from "../../src/store/database/driver.js";
import { migrate } from "../../src/store/migrate.js";

const first = "CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('kept')";
const second = "ALTER TABLE notes ADD COLUMN size INTEGER DEFAULT 4";

function atFirstVersion() {
  const database = connect(":memory:");
  migrate(database, "It", [first]);
  return database;
}

test("an older database takes only the steps that it lacks, and keeps its rows", () => {
  const database = atFirstVersion();
  migrate(database, "It", [first, second]);
  expect(database.prepare("SELECT * FROM notes").all()).toEqual([{ text: "kept", size: 4 }]);
});

test("a step that fails leaves the database as it was", () => {
  const database = atFirstVersion();
  expect(() => migrate(database, "It", [first, second, "nonsense"])).toThrow();
  expect([
    database.prepare("PRAGMA user_version").get().user_version,
    database.prepare("SELECT * FROM notes").all(),
  ]).toEqual([1, [{ text: "kept" }]]);
});

test("a newer database is refused", () => {
  expect(() => migrate(atFirstVersion(), "It", [])).toThrow("It has schema version 1, and this ccfsim reads up to 0");
});
