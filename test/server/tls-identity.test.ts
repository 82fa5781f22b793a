import { X509Certificate } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "selfsigned";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadTlsIdentity } from "../../src/server/tls-identity.js";
import { scratchFolder } from "../support/host.js";

const DAY = 86_400_000;
const SERVER_AUTH = "1.3.6.1.5.5.7.3.1";

function daysLater(days: number) {
  vi.setSystemTime(Date.now() + days * DAY);
  onTestFinished(() => void vi.useRealTimers());
}

test("the certificate is one that macOS takes, and is kept until it runs out", async () => {
  const folder = scratchFolder();
  const { cert } = await loadTlsIdentity(folder);
  const { validFrom, validTo, keyUsage } = new X509Certificate(cert);
  expect(Date.parse(validTo) - Date.parse(validFrom)).toBeLessThanOrEqual(825 * DAY);
  expect(keyUsage).toEqual([SERVER_AUTH]);
  daysLater(700);
  expect((await loadTlsIdentity(folder)).cert).toBe(cert);
  daysLater(200);
  const renewed = (await loadTlsIdentity(folder)).cert;
  expect(Date.parse(new X509Certificate(renewed).validTo)).toBeGreaterThan(Date.now() + 800 * DAY);
  expect(readFileSync(join(folder, "tls.crt"), "utf8").trim()).toBe(renewed);
});

test("a user's own certificate is never replaced", async () => {
  const folder = scratchFolder();
  const own = await generate([{ name: "commonName", value: "dtc.test" }], { keyType: "ec" });
  writeFileSync(join(folder, "tls.pem"), `${own.private}\n${own.cert}`);
  daysLater(900);
  expect((await loadTlsIdentity(folder)).cert).toBe(own.cert.trim());
});
