// The SQLite drivers differ in what they do with a NUL and with bytes. The store must not.
import { expect, onTestFinished, test } from "vitest";
import { Store } from "../../src/store/store.js";
import { RecoveryTable } from "../../src/store/tables/recovery-table.js";

const DAY = "2026-03-10";
const TEXT = "LOW\0VALUES é";
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

function filledStore() {
  const store = new Store();
  onTestFinished(() => store.close());
  store.begin();
  store.mailbox.append("2001", DAY, "error", TEXT);
  new RecoveryTable(store.sql).put("2001", "0\0", TEXT);
  const blob = store.blobs.create();
  for (const [sequence, chunk] of [EVERY_BYTE, Buffer.alloc(0)].entries()) store.blobs.addChunk(blob, sequence, chunk);
  for (const name of ["a", "a\0b"])
    store.replies.put({ signon: "2001", function: "RTP5", name, at: 1773153000000, size: 1, uploadSize: 1, blob });
  return store;
}

function expectWhole(store) {
  expect(store.mailbox.read("2001", DAY, 1, 9, false)).toMatchObject([{ text: TEXT }]);
  expect(store.mailbox.list("2001", DAY, 0, 9)).toMatchObject([{ text: TEXT }]);
  expect(store.mailbox.list("2001\0", DAY, 0, 9)).toEqual([]);
  expect(new RecoveryTable(store.sql).of("2001")).toEqual([{ userNumber: "0\0", block: TEXT }]);
  expect(store.replies.list("2001", "RTP5")).toMatchObject([{ name: "a", at: 1773153000000 }, { name: "a\0b" }]);
  expect([...store.blobs.chunks(1)]).toStrictEqual([EVERY_BYTE, Buffer.alloc(0)]);
  expect(store.sql.get("SELECT typeof(text) AS type FROM mailbox")).toEqual({ type: "text" });
}

test("text keeps what follows a NUL, and bytes come back as buffers", () => {
  expectWhole(filledStore());
});

test("an image holds what the open transaction has written, and can be restored twice", () => {
  const store = filledStore();
  const image = store.serialize();
  store.rollback();
  for (const _ of [1, 2]) {
    store.mailbox.append("2001", DAY, "error", "LATER");
    store.restore(image);
    expectWhole(store);
  }
});

test("keys that differ only after a NUL are paged through once each, before and after a restore", () => {
  const store = filledStore();
  const { positions } = store.state;
  const cusips = Array.from({ length: 4500 }, (_, n) => `\0${1000 + n}`);
  for (const cusip of cusips) positions.add({ participant: "2001", cusip, quantity: 1 });
  const image = store.serialize();
  for (const _ of [1, 2]) {
    expect([...positions.rows()].map(({ cusip }) => cusip)).toEqual(cusips);
    expect([...store.history.rowsAt("positions", 0)].map(({ cusip }) => cusip)).toEqual(cusips);
    expect(positions.highestKey("2001")).toBe("2001 \u00005499");
    store.restore(image);
  }
});
