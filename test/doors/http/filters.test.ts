import supertest from "supertest";
import { afterAll, beforeEach, expect, test } from "vitest";
import { startHost } from "../../../src/index.js";
import { SCENARIO } from "../../support/host.js";
import { lines, transmission } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

const host = await startHost({ scenario: SCENARIO });
const api = supertest(host.url);
beforeEach(() => host.reset());
afterAll(() => host.stop());

const idsIn = ({ body }) => (Array.isArray(body) ? body : body.entries).map(({ id }) => id);

test("faults are listed and cleared by what their match names", async () => {
  const [ours, theirs, everyones] = [{ signon: "2001", function: "RTP5" }, { signon: "2002" }, {}].map(
    (match) => host.faults.add({ match, effect: { cf2err: "110" } }).id,
  );
  expect(idsIn(await api.get("/api/faults?function=rtp5"))).toEqual([ours]);
  expect(idsIn(await api.delete("/api/faults?signon=2001&door=sftp"))).toEqual([ours, theirs, everyones]);
  await api.delete("/api/faults").send({ signon: "2001" }).expect(400);
  await api.delete("/api/faults?sigon=2001").expect(400);
  expect(idsIn(await api.delete("/api/faults?signon=2001"))).toEqual([theirs, everyones]);
  await api.delete("/api/faults").expect([]);
});

test.each([
  ["/api/faults?signon=2009", 'No signon is named "00002009"'],
  ["/api/faults?function=RPT5", 'No function is named "RPT5"'],
  ["/api/journal?function=RPT5&wait=60", 'no function is named "RPT5"'],
  ["/api/journal?signon=ALDER&wait=60", '"ALDER" is not a signon\'s ID'],
  ["/api/journal?signon=", '"" is not a signon\'s ID'],
  ["/api/journal?signon=2009", 'no signon is named "00002009"'],
  ["/api/journal?function=RTP1&door=sftp", "As a file it is named RTP5"],
  ["/api/journal?function=MDLS&kind=download", "MDLS comes only by MDH"],
  ["/api/journal?function=ELPA&kind=transmission", "ELPA is an output function"],
  ["/api/journal?kind=block&door=sftp", "the kind block comes by mdh"],
  ["/api/journal?kind=event&door=http", "the kind event comes by clock"],
  ["/api/journal?door=clock&function=RTP5", "belongs to no function"],
  ["/api/postings?participant=2009", "00002009 is not in participants"],
  ["/api/journal?kind=fault&outcome=accepted", "always fired"],
  ["/api/journal?kind=transmission&outcome=sent", "only with the kind download or block"],
  ["/api/journal?after=5&before=3", "both after 5 and before 3"],
  ["/api/journal?file=x", "The query has a mistake:\n  file: unknown key"],
  ["/api/journal?limit=many", "limit: must be a number"],
  ["/api/journal?limit=20001", "limit: must be at most 20000"],
  ["/api/journal?door=ftp", 'door: "ftp" is not one of sftp, mdh, http'],
  ["/api/journal?door=sftp&door=mdh", '"door" more than once'],
  ["/api/journal/first", "The path has a mistake:\n  id: must be a number"],
  ["/api/mailbox", "signon: is required"],
  ["/api/functions?direction=input", 'takes no query, but was given "direction"'],
  ["/api/scenario?fromat=yaml", 'did you mean "format"'],
  ["/api/files/ELPA?signon=2001&format=csv&encoding=cp037", "CSV has no envelope"],
])("GET %s is refused", async (path, detail) => {
  expect((await api.get(path).expect(400)).body.detail).toContain(detail);
});

test.each([
  ["/api/clock/advance", { businessDays: "one" }, "The body has a mistake:\n  businessDays: must be a number"],
  ["/api/clock/advance", undefined, "The body has a mistake:\n  is required"],
  ["/api/snapshots", { name: "before" }, "takes no body"],
  ["/api/reset?now=2026-03-11T10:00", undefined, "takes no query"],
  ["/api/transmissions/RTP5?singon=2001", "PSW", 'did you mean "signon"'],
])("POST %s with %j is refused", async (path, body, detail) => {
  expect((await api.post(path).send(body).expect(400)).body.detail).toContain(detail);
});

test("the journal can be asked about a stranger who has called, or who may yet", async () => {
  await api.get("/api/journal?signon=G009&wait=0.01").expect({ entries: [] });
  const file = lines(transmission([tender()]));
  const { entry } = await host.transmit("RTP5", file, { signon: "2009" });
  expect(idsIn(await api.get(`/api/journal?signon=${entry.signon}`))).toEqual([entry.id]);
});

test("limit counts within last", async () => {
  const ids = [];
  for (let i = 0; i < 3; i++) ids.push((await host.transmit("RTP5", "no records")).entry.id);
  expect(idsIn(await api.get("/api/journal?last=2&limit=1"))).toEqual([ids[1]]);
});

test("a peek gives the file, and leaves the journal and the faults alone", async () => {
  host.faults.add({ times: 1, effect: { wrongCount: 77 } });
  const { body } = await api.get("/api/files/ELPA?signon=2001&format=json&peek=true").expect(200);
  const bytes = await host.files.bytes("ELPA", { signon: "2001", peek: true });
  expect([body.recordCount, await host.journal.list(), host.faults.list()]).toMatchObject([77, [], [{ fired: 0 }]]);
  expect((await api.get("/api/files/ELPA?signon=2001&peek=false")).body).toEqual(bytes);
  expect(host.faults.list()).toEqual([]);
});
