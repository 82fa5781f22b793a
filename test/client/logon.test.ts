import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import ssh2 from "ssh2";
import { expect, onTestFinished, test } from "vitest";
import { SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { clientOf, ROW } from "./rows.js";

test("a new host's key is trusted once and kept, and another key on its port is refused with the way out", async () => {
  const knownHosts = join(scratchFolder(), "new", "known_hosts");
  const first = await testHost({ certs: scratchFolder() });
  const { sftp } = first.ports;
  const client = clientOf({ ports: { sftp } }, { knownHosts });
  expect((await client.send("RTP5", [ROW])).warnings).toEqual([expect.stringContaining(first.hostKeys[0].fingerprint)]);
  expect(readFileSync(knownHosts, "utf8")).toBe(`[127.0.0.1]:${sftp} ${first.hostKeys[0].publicKey}\n`);
  expect((await client.send("RTP5", [ROW])).warnings).toEqual([]);

  await first.stop();
  const second = await testHost({ certs: scratchFolder(), sftpPort: sftp });
  await expect(client.send("RTP5", [ROW])).rejects.toThrow(/not the one in .*known_hosts.* delete line 1 /);
  expect(await second.journal.list({ kind: "transmission" })).toEqual([]);
  writeFileSync(knownHosts, "");
  expect((await client.send("RTP5", [ROW])).outcome).toBe("accepted");
});

test("a host with this machine's own key needs no entry and no notice", async () => {
  const knownHosts = join(scratchFolder(), "known_hosts");
  const { ports } = await testHost();
  expect((await clientOf({ ports }, { knownHosts }).send("RTP5", [ROW])).warnings).toEqual([]);
  expect(existsSync(knownHosts)).toBe(false);
});

test("the fingerprint of any of the host's keys is accepted, and no other", async () => {
  const { ports, hostKeys } = await testHost();
  const pinned = (fingerprint) => clientOf({ ports, hostKeys: [{ fingerprint }] }).send("RTP5", [ROW]);
  expect(hostKeys).toHaveLength(3);
  for (const { fingerprint } of hostKeys) expect((await pinned(fingerprint)).outcome).toBe("accepted");
  await expect(pinned(`SHA256:${"A".repeat(43)}`)).rejects.toThrow(
    `has the key ${hostKeys[0].fingerprint}, not SHA256:AAA`,
  );
  await expect(pinned("ab:cd")).rejects.toThrow("is not a host key's fingerprint");
});

test("a key or an SFTP password logs on, while the PSW record carries the signon's password", async () => {
  const keys = ssh2.utils.generateKeyPairSync("ecdsa", {
    bits: 256,
    passphrase: "open",
    cipher: "aes256-ctr",
    rounds: 1,
  });
  const signon = { id: "00002001", password: "ALDER1", sftpPassword: "a longer secret", publicKeys: [keys.public] };
  const host = await testHost({ scenario: { ...SCENARIO, signons: [signon] } });
  const send = (options) => clientOf(host, options).send("RTP5", [ROW]);
  expect((await send({ privateKey: keys.private, passphrase: "open" })).outcome).toBe("accepted");
  expect((await send({ sftpPassword: "a longer secret" })).outcome).toBe("accepted");
  expect((await send({ sftpPassword: "a longer secret", password: "WRONG" })).code).toBe("105");
  await expect(send({ privateKey: keys.private })).rejects.toThrow(/Cannot use the private key: .*passphrase/);
  await expect(send({})).rejects.toMatchObject({ kind: "forbidden", message: expect.not.stringContaining("ALDER1") });
});

test("a port that accepts and says nothing ends in a timeout", async () => {
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const client = clientOf({ ports: { sftp: server.address().port } }, { timeoutSeconds: 0.2 });
  await expect(client.send("RTP5", [ROW])).rejects.toThrow("did not answer within 0.2 s. Nothing was applied.");
});
