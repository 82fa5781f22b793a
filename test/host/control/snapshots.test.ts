import supertest from "supertest";
import { expect, test } from "vitest";
import { NOW, position, scratchFolder, send, testHost } from "../../support/host.js";
import { lines, transmission } from "../../support/records.js";
import { exchange, sftpTo } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";

test.each(["memory", "a data folder"])(
  "a snapshot in %s brings back state, replies, used IDs and clock, again and again",
  async (where) => {
    const host = await testHost({ data: where === "memory" ? undefined : scratchFolder() });
    const api = supertest(host.url);
    const reply = await exchange(await sftpTo(host), lines(transmission([tender()])));
    const { id } = (await api.post("/api/snapshots").expect(200)).body;
    for (let round = 0; round < 2; round++) {
      expect((await send(host, transmission([tender()], { id: 2 }))).code).toBe(" ");
      await host.clock.advance({ businessDays: 3 });
      await api.post(`/api/snapshots/${id}/restore`).expect({ now: NOW, rate: 0 });
      expect([await position(host, TARGET), (await host.journal.list()).length]).toEqual([49_900, 1]);
      expect(await (await sftpTo(host)).get("/reply/RTP5/file.txt")).toEqual(reply);
      expect((await send(host, transmission([tender()]))).code).toBe("111");
    }
    await api.delete(`/api/snapshots/${id}`).expect([]);
    await api.post(`/api/snapshots/${id}/restore`).expect(404);
  },
);
