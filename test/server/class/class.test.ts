import { mkdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { type StartOptions, startHost } from "../../../src/index.js";
import { scratchFolder, testHost } from "../../support/host.js";
import { lines, transmission } from "../../support/records.js";
import { exchange, sftpTo } from "../../support/sftp.js";
import { tender } from "../../support/tenders.js";

const TOKEN = "sesame";
const PATIENTLY = { timeout: 20_000 };
const REPAIR = "repair-a-tender";
const START = `POST api/exercises/${REPAIR}/start`;
const MENDED = {
  signon: "2001",
  records: [
    {
      values: {
        addressee: "00002001",
        functionType: "VH",
        activity: "52",
        target: "99000BAA5",
        sequence: 1,
        contra: "99000B990",
        participant: "00002001",
        transactionType: "V",
        quantity: 250_000,
        contactName: "DESK",
        contactPhone: "2125550100",
        acknowledgment: "A",
        condition1: "Y",
      },
    },
  ],
};

function caller(url: string, bearer: string) {
  return async (route: string, body?: object) => {
    const [method, path] = route.split(" ");
    const headers = { authorization: `Bearer ${bearer}` };
    const response = await fetch(`${url}/${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    return {
      status: response.status,
      body: /json/.test(response.headers.get("content-type")) ? JSON.parse(text) : text,
    };
  };
}

/** A server, and its class: the one that its data folder holds, or a new one. */
async function classAt(options: StartOptions = { token: TOKEN }) {
  const host = await testHost(options);
  const trainer = caller(host.url, TOKEN);
  await trainer("POST api/class");
  const board = async () => (await trainer("GET api/class")).body;
  const key = (await board()).link.split("key=")[1];
  const byLink = caller(host.url, key);
  const as = ({ id, ticket }) => caller(`${host.url}/sandbox/${id}`, ticket);
  const joinAs = async (name: string) => (await byLink("POST api/class/trainees", { name })).body;
  return { host, trainer, board, key, byLink, as, joinAs };
}

describe("a class", { timeout: 60_000 }, () => {
  test("the link and a ticket open nothing else: no other sandbox, not the server's host, not the board", async () => {
    const { host, key, joinAs, as, board } = await classAt();
    const [ann, ben] = [await joinAs("Ann"), await joinAs("Ben")];
    const { paths } = await (await fetch(`${host.url}/openapi.json`)).json();
    const routes = Object.entries(paths)
      .filter(([path]) => /^\/(api|metrics)/.test(path))
      .flatMap(([path, methods]) =>
        Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.slice(1).replace(/\{\w+\}/g, ben.id)}`),
      );
    async function opened(url: string, bearer: string, tried = routes) {
      const found = [];
      for (const route of tried) {
        const { status, body } = await caller(url, bearer)(route);
        if (status !== 401 && !/at the server's URL/.test(body.detail)) found.push(route);
      }
      return found;
    }
    expect(routes).toContain("GET api/class");
    expect(await opened(host.url, key)).toEqual(["POST api/class/trainees", "POST api/class/return"]);
    expect(await opened(`${host.url}/sandbox/${ben.id}`, key)).toEqual([]);
    expect(await opened(host.url, ann.ticket)).toEqual([]);
    expect(await opened(`${host.url}/sandbox/${ben.id}`, ann.ticket)).toEqual([]);
    const trainers = routes.filter((route) => /api\/(class|sandboxes)/.test(route));
    expect(await opened(`${host.url}/sandbox/${ann.id}`, ann.ticket, trainers)).toEqual([]);
    expect(await as(ann)("GET api/trainee")).toEqual({ status: 200, body: { name: "Ann" } });
    expect((await board()).trainees).toHaveLength(2);
  });

  test("the board counts attempts and hints, and tells of work that no console has seen", async () => {
    const { host, joinAs, as, board } = await classAt();
    const [ann] = [await joinAs("Ann"), await joinAs("Ben")];
    const row = async () => (await board()).trainees[0];
    expect((await host.sandboxes.list()).map(({ idleMinutes }) => idleMinutes)).toEqual([null, null]);
    await as(ann)(START);
    await as(ann)("POST api/reset");
    await as(ann)("POST api/reset");
    const hints = [];
    for (let i = 0; i < 3; i++) hints.push((await as(ann)("POST api/exercise/hints")).status);
    expect(hints).toEqual([200, 200, 409]);

    await as(ann)("POST api/compose/RTP5", MENDED);
    const score = { exercise: REPAIR, solved: true, goalsMet: 2, goals: 2, attempts: 3, hintsUsed: 2 };
    await expect.poll(async () => (await row()).scores, PATIENTLY).toEqual([score]);
    // The exercise begins with a reject, which is not hers.
    expect((await row()).latestReject).toBeUndefined();

    await as(ann)("POST api/reset");
    const sftp = await sftpTo(host, { username: `2001+${ann.id}` });
    await exchange(sftp, lines(transmission([tender("VH", 1, { 29: "99" })], { id: 7 })));
    await expect
      .poll(async () => (await row()).latestReject, PATIENTLY)
      .toMatch(/^RTP5: .*rejected.*Record 2: .*activity/i);
    await as(ann)("DELETE api/exercise");
    expect((await row()).scores).toEqual([{ ...score, attempts: 4 }]);
    expect(await row()).not.toHaveProperty("current");
    expect((await board()).trainees[1].scores).toEqual([]);
  });

  test("the CSV has what a trainee did a moment ago", async () => {
    const { trainer, joinAs, as } = await classAt();
    const ann = as(await joinAs("Ann"));
    await ann(START);
    await ann("POST api/compose/RTP5", MENDED);
    expect((await trainer("GET api/class?format=csv")).body).toMatch(/^Ann,repair-a-tender,.*,solved,2,2,/m);
  });

  test("a name is text in the CSV, and a bad or taken one makes no sandbox", async () => {
    const { host, trainer, byLink, joinAs, as } = await classAt();
    const names = ['=SUM(1,2)"', "Zoë; @x", "李明"];
    const places = [await joinAs(names[0]), await joinAs(" Zoe\u0308;\n @x "), await joinAs(names[2])];
    await as(places[1])(START);
    const refusals = [
      [" ", 400, "a letter or a digit"],
      ["a".repeat(61), 400, "at most 60"],
      ["a\u202eb", 400, "no control characters"],
      ["ZOË; @X", 409, "Somebody has joined as"],
    ] as const;
    for (const [name, status, cause] of refusals) {
      const answer = await byLink("POST api/class/trainees", { name });
      expect(answer).toMatchObject({ status, body: { detail: expect.stringContaining(cause) } });
    }
    expect(await host.sandboxes.list()).toHaveLength(3);

    const rows = parse((await trainer("GET api/class?format=csv")).body, { columns: true });
    expect(rows).toHaveLength(3 * (await trainer("GET api/exercises")).body.length);
    expect(rows.filter(({ exercise }) => exercise === REPAIR)).toMatchObject([
      { trainee: `'${names[0]}`, status: "not begun", attempts: "0" },
      {
        trainee: names[1],
        title: "Repair a rejected tender",
        status: "begun",
        goalsMet: "0",
        goals: "2",
        attempts: "1",
      },
      { trainee: names[2] },
    ]);
    const twins = await Promise.all([1, 2].map(() => byLink("POST api/class/trainees", { name: "Twin" })));
    expect(twins.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  test.each([
    [{ token: TOKEN }, 401],
    [{}, 403],
  ])("closing ends the link and the sandboxes, and keeps the board (%o)", async (options, refusal) => {
    const { host, trainer, byLink, joinAs, as, board } = await classAt(options);
    const ann = await joinAs("Ann");
    await as(ann)(START);
    await as(ann)("POST api/compose/RTP5", MENDED);
    const { body } = await trainer("DELETE api/class");
    expect(body).toMatchObject({ open: false, trainees: [{ name: "Ann", scores: [{ solved: true }] }] });
    expect(JSON.stringify(body)).not.toContain("link");
    expect((await as(ann)("GET api/clock")).body.detail).toContain("its class was closed");
    expect(await host.sandboxes.list()).toEqual([]);

    await trainer("POST api/class");
    expect((await byLink("POST api/class/trainees", { name: "Ben" })).status).toBe(refusal);
    expect((await board()).trainees).toEqual([]);
  });

  test("a trainee whose sandbox was deleted gets another, and one who was removed does not", async () => {
    const { host, trainer, byLink, joinAs, as } = await classAt({ token: TOKEN, maxSandboxes: 1 });
    const ann = await joinAs("Ann");
    expect((await joinAs("Ben")).detail).toContain("--max-sandboxes");
    await as(ann)(START);
    await host.sandboxes.delete(ann.id);
    expect((await byLink("POST api/class/return", { ticket: ann.ticket })).body).toEqual(ann);
    expect((await as(ann)("GET api/exercise")).body.id).toBe(REPAIR);
    expect((await trainer(`DELETE api/class/trainees/${ann.id}`)).body.trainees).toEqual([]);
    expect((await byLink("POST api/class/return", { ticket: ann.ticket })).status).toBe(404);
    expect(await host.sandboxes.list()).toEqual([]);
  });

  test("with a data folder, places and results outlast the server's reset and a restart", async () => {
    const options = { token: TOKEN, data: scratchFolder() };
    const first = await classAt(options);
    const ann = await first.joinAs("Ann");
    await first.trainer(START);
    await first.trainer("POST api/compose/RTP5", MENDED);
    await first.trainer("GET api/exercise");
    await first.as(ann)(START);
    await first.as(ann)("POST api/exercise/hints");
    await first.trainer("POST api/reset");
    await first.as(ann)("POST api/compose/RTP5", MENDED);
    await first.host.stop();
    expect(statSync(join(options.data, "training.json")).mode & 0o777).toBe(0o600);

    const { key, trainer, as } = await classAt(options);
    const solved = { exercise: REPAIR, solved: true, goalsMet: 2, goals: 2 };
    expect(key).toBe(first.key);
    expect((await as(ann)("GET api/exercise")).body).toMatchObject({ id: REPAIR, solved: false, hintsUsed: 1 });
    expect((await as(ann)("GET api/scores")).body).toEqual([{ ...solved, attempts: 1, hintsUsed: 1 }]);
    expect((await trainer("GET api/scores")).body).toEqual([{ ...solved, attempts: 2, hintsUsed: 0 }]);
  });

  test("a join that cannot be stored leaves no trainee and no sandbox", async () => {
    const data = scratchFolder();
    const { host, joinAs, board } = await classAt({ data });
    mkdirSync(join(data, "training.json.new"));
    expect((await joinAs("Ann")).status).toBe(500);
    expect([(await board()).trainees, await host.sandboxes.list()]).toEqual([[], []]);
    rmdirSync(join(data, "training.json.new"));
    expect((await joinAs("Ann")).name).toBe("Ann");
  });

  test("a file of format 1 opens, even if an exercise has gone; a newer or damaged one is refused and left", async () => {
    const data = scratchFolder();
    const file = join(data, "training.json");
    const scores = [{ exercise: "withdrawn", solved: true, goalsMet: 1, goals: 1, attempts: 2, hintsUsed: 0 }];
    const ann = { name: "Ann", id: "ann-1", ticket: "t", results: { current: "withdrawn", scores } };
    const kept = JSON.stringify({ format: 1, own: { scores: [] }, key: "k", trainees: [ann] });
    for (const [text, cause] of [
      [kept.replace('"format":1', '"format":2'), /training\.json.*a newer ccfsim/s],
      [kept.slice(0, 50), /training\.json.*not JSON/s],
    ] as const) {
      writeFileSync(file, text);
      await expect(startHost({ data })).rejects.toThrow(cause);
      expect(readFileSync(file, "utf8")).toBe(text);
    }
    writeFileSync(file, kept);
    const { as, trainer } = await classAt({ data, token: TOKEN, scenario: undefined });
    expect((await as(ann)("GET api/scores")).body).toEqual(scores);
    expect((await trainer("GET api/class?format=csv")).body).toContain("Ann,withdrawn,,solved,1,1,2,0,");
  });
});
