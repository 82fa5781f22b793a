import { expect, onTestFinished, test } from "vitest";
import { Host } from "../../src/host/host.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { SCENARIO } from "../support/host.js";
import { lines, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

test("entries that the journal drops take their bytes with them, except a reply that still waits", async () => {
  const host = await Host.open({ scenario: SCENARIO, limits: { journalEntries: 3 } });
  onTestFinished(() => host.stop());
  for (let id = 1; id <= 10; id++) {
    const ticket = host.transmissions.begin("sftp", "RTP5", "2001", id === 1 ? "first" : "later");
    await host.transmissions.submit(ticket, bufferSource(lines(transmission([tender()], { id }))));
  }
  expect((await host.journal.list()).map(({ id }) => id)).toEqual([8, 9, 10]);
  // A request and a reply for each entry, and the first reply.
  expect(host.core.store.sql.get("SELECT count(DISTINCT blob) AS blobs FROM blob_chunks")).toEqual({ blobs: 7 });
});
