import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { NOW, position, scratchFolder, send, testHost } from "../support/host.js";
import { CLI, ccfsim } from "../support/programs.js";
import { transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";

const at = (host, env = {}) => ({ env: { CCFSIM_URL: host.url, ...env } });

async function otherServer(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

test("clock shows, sets, advances and paces the host's time, and will not go back", async () => {
  const host = await testHost();
  const clock = async (...args) => (await ccfsim(["clock", ...args], at(host))).stdout.trimEnd().split("\n").at(-1);
  expect(await clock()).toBe(`Tuesday ${NOW}, frozen`);
  expect(await clock("set", "11:15")).toBe("Tuesday 2026-03-10T11:15:00-04:00, frozen");
  expect(await clock("advance", "1h30m")).toBe("Tuesday 2026-03-10T12:45:00-04:00, frozen");
  expect(JSON.parse(await clock("advance", "4bd", "--json")).now).toBe("2026-03-16T12:45:00-04:00");
  expect(await ccfsim(["clock", "set", NOW], at(host))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("only moves forward"),
  });
  expect(await clock("rate", "60")).toMatch(/running at 60x$/);
  expect(host.clock.read().rate).toBe(60);
});

test("reset undoes a tender, and needs the token of a host that has one", async () => {
  const host = await testHost({ token: "sesame" });
  await host.transmit("RTP5", transmission([tender()]).join("\n"));
  const held = async () => (await host.state.list("positions", { cusip: TARGET }))[0].quantity;
  expect(await ccfsim(["reset"], at(host))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs a token"),
  });
  expect(await held()).toBe(49_900);
  const { stdout } = await ccfsim(["reset", "--now", "2026-03-11T07:00"], at(host, { CCFSIM_TOKEN: "sesame" }));
  expect(stdout).toBe("Reset to Wednesday 2026-03-11T07:00:00-04:00, frozen\n");
  expect(await held()).toBe(50_000);
});

test("journal filters entries, explains errors, and spells out a record's control codes", async () => {
  const host = await testHost();
  await send(host, transmission([tender()]));
  await send(host, transmission([tender("VH", 100, { 32: "\x1b[2J\x9b31m" })], { id: 2 }));
  expect(await position(host, TARGET)).toBe(49_900);
  const words = await ccfsim(["journal", "--outcome", "rejected"], at(host));
  expect(words.stdout).toMatch(/^#2 .* RTP5 +rejected/);
  expect(words.stdout).toContain('record 2, target (columns 32-43) "\\x1b[2J');
  const json = await ccfsim(["journal", "--json"], at(host));
  const entries = json.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(entries).toEqual(JSON.parse(JSON.stringify(await host.journal.list())));
  expect(words.stdout + json.stdout).not.toMatch(/[^\n\P{Cc}]/u);
});

test("journal --follow prints entries as they come, also after a reset, and ends with 3 when the host stops", async () => {
  const host = await testHost();
  await send(host, transmission([tender()]));
  const child = spawn(process.execPath, [CLI, "journal", "--follow", "--url", host.url]);
  onTestFinished(() => void child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  const outcomes = expect.poll(
    () =>
      output
        .match(/^#\d+|accepted {2}|refused/gm)
        ?.join(" ")
        .replace(/ +/g, " ")
        .trim(),
    { timeout: 30_000 },
  );
  await outcomes.toBe("#1 accepted");
  await send(host, transmission([tender()]));
  await outcomes.toBe("#1 accepted #2 refused");
  await host.reset();
  await send(host, transmission([tender()]));
  await outcomes.toBe("#1 accepted #2 refused #3 accepted");
  const [[status]] = await Promise.all([once(child, "close"), host.stop()]);
  expect(status).toBe(3);
});

test("health finds a TLS host by the variables that set it up, and trusts no other certificate", async () => {
  const certs = scratchFolder();
  const host = await testHost({ tls: true, certs, token: "sesame" });
  const beside = await ccfsim(["health"], { env: { CCFSIM_HTTP_PORT: String(host.ports.http), CCFSIM_CERTS: certs } });
  expect(beside).toMatchObject({ status: 0, stdout: expect.stringContaining(`is up at ${host.url}`) });
  const elsewhere = at(host, { CCFSIM_CERTS: scratchFolder() });
  expect(await ccfsim(["health"], elsewhere)).toMatchObject({ status: 3, stderr: expect.stringContaining("--ca") });
  expect((await ccfsim(["health", "--ca", join(certs, "tls.crt")], elsewhere)).status).toBe(0);
});

test("health --wait outlasts a host's start", async () => {
  const placeholder = await otherServer((_, response) => response.writeHead(503).end());
  const { port } = placeholder.server.address();
  const waiting = ccfsim(["health", "--wait", "--json"], at(placeholder));
  await once(placeholder.server, "request");
  await once(placeholder.server.close(), "close");
  await testHost({ httpPort: port });
  expect(JSON.parse((await waiting).stdout)).toMatchObject({ status: "ok", now: NOW });
});

test.each([
  ["another program", (_, response) => response.end("{}"), "is not a ccfsim host"],
  ["a program that never answers", () => {}, "no answer within 1 s"],
])("health exits with 3 for %s", async (_, handler, message) => {
  const result = await ccfsim(["health", "--timeout", "1"], at(await otherServer(handler)));
  expect(result).toMatchObject({ status: 3, stdout: "", stderr: expect.stringContaining(message) });
});
