import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { ACCEPTANCE_SCENARIO, commodity, draftWith, update } from "../support/acceptances.js";
import { balance, confirmation } from "../support/balances.js";
import { post, testHost } from "../support/host.js";
import { dial } from "../support/mdh.js";
import { demoHost } from "../support/output.js";
import { ROOT } from "../support/programs.js";
import { ebcdic, fixed, lines, linesOf, rdw } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";
import { damagedBytes, damagedValues, fuzz, ODD_TEXTS } from "./mutations.js";
import { call, tenders } from "./requests.js";
import { TIMEOUT } from "./size.js";

test.each(["RTP5", "POR5", "AMO5", "MMU5"])("every damaged %s file gets a reply", TIMEOUT, async (name) => {
  const host = await demoHost();
  const forms = ["clean", "faulty"].flatMap((kind) => {
    const records = linesOf(readFileSync(join(ROOT, "examples", `${name.toLowerCase()}-${kind}.txt`)));
    const padded = fixed(records, Math.max(...records.map(({ length }) => length)));
    const wide = Buffer.from(`\ufeff${lines(records, "\r\n")}`, "utf16le");
    return [
      lines(records),
      lines(records),
      lines(records, "\r\n"),
      padded,
      ebcdic(padded),
      rdw(records.map(ebcdic)),
      wide,
    ];
  });
  const start = await host.snapshots.take();
  await fuzz(damagedBytes(forms), 150, async (file) => {
    // Even an InputError would be wrong here, since a file always gets a reply.
    const { bytes, entry } = await host.transmit(name, file).catch((error) => Promise.reject(new Error(error.stack)));
    expect(bytes.length).toBeGreaterThan(80);
    // Otherwise the files that follow would be refused for their used ID.
    if (entry.outcome !== "refused") await host.snapshots.restore(start.id);
  });
});

test("every damaged MDH conversation is answered or closed, and the host logs no failure", TIMEOUT, async () => {
  const logged: string[] = [];
  const logger = pino({ level: "error" }, { write: (line) => void logged.push(line) });
  const host = await testHost({ scenario: { ...ACCEPTANCE_SCENARIO, mmiBalances: [balance()] }, logger });
  const start = await host.snapshots.take();
  const conversations = [];
  for (const isEbcdic of [false, true]) {
    for (const [name, records, login] of [
      ["RTP1", [tender(), tender("PH"), tender("WH")], {}],
      ["POR1", [confirmation()], { signon: "00002002", password: "BIRCH1" }],
      ["MMU1", update(draftWith([commodity({ percent: 100 })])), { signon: "00002002", password: "BIRCH1" }],
    ] as const) {
      const line = await dial(host, { ...login, ebcdic: isEbcdic });
      const logon = line.logon();
      line.userNumber = "01";
      const input = [line.request(name), line.input(name, [...records]), line.end(name)];
      const blocks = [logon, ...input, line.request("MDLS"), line.dataRequest(), line.logoff()];
      conversations.push(Buffer.concat(blocks.map((block) => line.frame(block))));
    }
  }
  let inputsAnswered = 0;
  await fuzz(damagedBytes(conversations), 120, async (bytes) => {
    await host.snapshots.restore(start.id);
    const line = await dial(host);
    line.socket.end(bytes);
    await line.closed;
    if (Buffer.concat(line.chunks).includes("06103000")) inputsAnswered++;
    if (logged.length > 0) throw new Error(JSON.parse(logged.splice(0)[0]).err.stack);
  });
  expect(inputsAnswered).toBeGreaterThan(0);
});

const COMPOSED = {
  signon: "2001",
  transmissionId: 1,
  records: [{ values: { quantity: 5, conditionalQuantity: { raw: "12X" } } }],
};

const BODIES = {
  "POST /api/compose/RTP5": [COMPOSED],
  "POST /api/compose/RTP5/preview": [COMPOSED],
  "PUT /api/clock": [{ now: "2026-03-10T11:00", rate: 0 }],
  "POST /api/clock/advance": [{ by: "PT2H" }, { businessDays: 1 }],
  "POST /api/reset": [{ now: "2026-03-11T09:00" }],
  "POST /api/reloads": [{ function: "ELPA", date: "T-2", as: "SPEC1", signon: "2001" }],
  "POST /api/faults": [
    { match: { door: "http", function: "ELPA", signon: "2001" }, times: 1, effect: { late: "PT2H" } },
    { effect: { wrongCount: 7 } },
    { match: { record: 2 }, effect: { recordError: "AZZZIABZ" } },
  ],
  "POST /api/state/positions": [[{ participant: "2001", cusip: TARGET, quantity: 5 }]],
  "POST /api/state/signons": [{ id: "G123", password: "GROUP1", actsFor: ["2001"], functions: ["ELPA"] }],
};

async function expectNoFailure(...request: Parameters<typeof call>) {
  const { status, json } = await call(...request);
  if (status >= 500) throw new Error(`${json.detail}, from ${request[1]} ${request[2] ?? ""}`);
  return status;
}

test("no damaged request body gets a 500, or leads to one", TIMEOUT, async () => {
  const host = await testHost();
  const start = await host.snapshots.take();
  const requests = Object.entries(BODIES).map(([route, bodies]) => {
    const asText = damagedBytes(bodies.map((body) => JSON.stringify(body)));
    return fc.tuple(fc.constant(route), fc.oneof(damagedValues(bodies), damagedValues(bodies), asText).map(String));
  });
  await fuzz(fc.oneof(...requests), 200, async ([route, body]) => {
    if ((await expectNoFailure(host, route, body)) >= 400) return;
    await expectNoFailure(host, "GET /api/files/ELPA?signon=2001").finally(() => host.snapshots.restore(start.id));
  });
});

test("no odd path or query gets a 500 from any route that the API describes", TIMEOUT, async () => {
  const host = await testHost();
  await post(host, tenders(2));
  const usual = { function: "ELPA", name: "RTP5", collection: "positions", id: "1", signon: "2001" };
  const { paths } = (await call(host, "GET /openapi.json")).json;
  const urls = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [] }]) => {
      const known = parameters.filter(({ name }) => name !== "wait");
      if (known.length === 0 || method === "head") return [];
      const values = known.map(({ name, schema }) =>
        fc.oneof(
          { arbitrary: fc.constant(usual[name]), weight: known.length },
          { arbitrary: fc.constantFrom(...ODD_TEXTS), weight: 2 },
          { arbitrary: fc.constantFrom(...(schema.enum ?? ["1"])), weight: 1 },
        ),
      );
      return fc.tuple(...values).map((chosen) => {
        let url = `${method.toUpperCase()} ${path}?`;
        for (const [i, { name, in: where }] of known.entries()) {
          const value = encodeURIComponent(chosen[i] ?? "");
          if (where === "path") url = url.replace(`{${name}}`, value);
          else if (chosen[i] !== undefined) url += `${name}=${value}&`;
        }
        return url;
      });
    }),
  );
  await fuzz(fc.oneof(...urls), 300, (url) => expectNoFailure(host, url));
});
