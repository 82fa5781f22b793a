// The released variables that belong to no flag of the command, so that surface.test.ts cannot find them in its help.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ssh2 from "ssh2";
import { expect, test } from "vitest";
import { NOW, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { ccfsim } from "../support/programs.js";

test.each(["CCFSIM_PASSWORD", "CCFSIM_SFTP_PASSWORD", "CCFSIM_PASSPHRASE"])("%s logs get on", async (variable) => {
  const folder = scratchFolder();
  const key = ssh2.utils.generateKeyPairSync("ecdsa", {
    bits: 256,
    passphrase: "ALDER1",
    cipher: "aes256-cbc",
    rounds: 1,
  });
  writeFileSync(join(folder, "key"), key.private);
  const signons = [{ id: "00002001", password: "ALDER1", publicKeys: [key.public] }];
  const host = await testHost({ scenario: { ...SCENARIO, signons } });
  const identity = variable === "CCFSIM_PASSPHRASE" ? ["--identity", "key"] : [];
  const args = ["get", "ELPA", "--signon", "2001", "--port", String(host.ports.sftp), ...identity];
  const { status, stderr } = await ccfsim(args, { cwd: folder, env: { [variable]: "ALDER1", XDG_DATA_HOME: folder } });
  expect(status, stderr).toBe(0);
});

test("CCFSIM_HTTP_PORT finds the host", async () => {
  const host = await testHost();
  const { stdout } = await ccfsim(["clock", "--json"], { env: { CCFSIM_HTTP_PORT: String(host.ports.http) } });
  expect(JSON.parse(stdout).now).toBe(NOW);
});

test("CCFSIM_CERTS finds the certificate to trust", async () => {
  const certs = scratchFolder();
  const host = await testHost({ certs, tls: true });
  const { stdout } = await ccfsim(["clock", "--json", "--url", host.url], { env: { CCFSIM_CERTS: certs } });
  expect(JSON.parse(stdout).now).toBe(NOW);
});
