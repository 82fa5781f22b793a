import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ssh2 from "ssh2";
import { expect, test } from "vitest";
import { scratchFolder, testHost } from "../support/host.js";
import { needsPrograms, run } from "../support/programs.js";
import { clientOf } from "./rows.js";

const OTHER = ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }).public;

async function setUp() {
  const { ports, hostKeys } = await testHost({ certs: scratchFolder() });
  const knownHosts = join(scratchFolder(), "known_hosts");
  async function verdict() {
    const before = readFileSync(knownHosts, "utf8");
    try {
      await clientOf({ ports }, { knownHosts }).get("ELPA");
      return readFileSync(knownHosts, "utf8") === before ? "known" : "new";
    } catch ({ message }) {
      return /revokes|delete line \d+/.exec(message)?.[0] ?? message;
    }
  }
  const keys = hostKeys.map(({ publicKey }) => publicKey);
  return { name: `[127.0.0.1]:${ports.sftp}`, keys, knownHosts, verdict };
}

test("key types, patterns, ports and markers are read as OpenSSH reads them", async () => {
  const { name, keys, knownHosts, verdict } = await setUp();
  const [ed25519, ecdsa, rsa] = keys;
  for (const [text, expected] of [
    [`${name} ${ecdsa} a comment\r\n`, "known"],
    [`other,${name}\t${rsa}`, "known"],
    [`${name} ${OTHER}\n${name} ${ecdsa}`, "known"],
    [`# ${name} ${OTHER}\n[127.0.?.*]:* ${OTHER}`, "delete line 2"],
    [`*,!${name} ${OTHER}`, "new"],
    [`127.0.0.1 ${ecdsa}`, "known"],
    [`127.0.0.1,[127.0.0.1]:1 ${OTHER}`, "new"],
    [`${name} ${ed25519}\n@revoked * ${ed25519}`, "revokes"],
    [`@cert-authority * ${ed25519}`, "new"],
  ]) {
    writeFileSync(knownHosts, text);
    expect(await verdict(), text).toBe(expected);
  }
});

test("entries that ssh-keygen has hashed count", async (context) => {
  needsPrograms(context, "ssh-keygen");
  const { name, keys, knownHosts, verdict } = await setUp();
  for (const [key, expected] of [
    [keys[1], "known"],
    [OTHER, "delete line 1"],
  ]) {
    writeFileSync(knownHosts, `${name} ${key}\n`);
    await run("ssh-keygen", ["-H", "-f", knownHosts]);
    expect(readFileSync(knownHosts, "utf8")).toMatch(/^\|1\|/);
    expect(await verdict()).toBe(expected);
  }
});

test("a file that the user names is held against this machine's own host too", async () => {
  const { ports } = await testHost();
  const knownHosts = join(scratchFolder(), "known_hosts");
  writeFileSync(knownHosts, `[127.0.0.1]:${ports.sftp} ${OTHER}\n`);
  await expect(clientOf({ ports }, { knownHosts }).get("ELPA")).rejects.toThrow("delete line 1");
});
