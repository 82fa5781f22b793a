import { expect, test } from "vitest";
import { NOW, testHost } from "../support/host.js";
import { CLI, ccfsim, run, serve } from "../support/programs.js";
import { call, makeSandbox } from "../support/sandboxes.js";

test("the variables of --env lead a shell's commands to the sandbox, and never to the server's host", async () => {
  const host = await testHost({ scenario: undefined, now: NOW, token: "sesame" });
  const script = `
    ccfsim() { "$NODE" "$CLI" "$@"; }
    eval "$(ccfsim sandbox create job-7 --env)"
    ccfsim send RTP5 examples/rtp5-clean.txt --host-key "$KEY" >/dev/null
    ccfsim journal
    ccfsim mdh MDLS
    ccfsim sandbox delete`;
  const login = { CCFSIM_SIGNON: "2001", CCFSIM_PASSWORD: "ALDER1", KEY: host.hostKeys[0].fingerprint };
  const env = { ...login, CCFSIM_URL: host.url, CCFSIM_TOKEN: "sesame", NODE: process.execPath, CLI };
  const { stdout, stderr } = await run("sh", ["-c", script], { env });
  expect(stdout).toMatch(/sftp.*RTP5.*Deleted the sandbox job-7\.\n$/is);
  expect(stderr).toContain("CCFSIM_MDH_PORT");
  expect(await host.journal.list({ signon: "2001" })).toEqual([]);
  expect(await host.sandboxes.list()).toEqual([]);
});

test("sandboxes are made and listed, and a mistake exits with 2", async () => {
  const host = await testHost();
  const sandbox = (...words: string[]) => ccfsim(["sandbox", ...words, "--url", host.url]);
  const made = await sandbox("create", "a", "--own-ports", "--now", "2026-04-01T09:00", "--idle-minutes", "5");
  const [{ ports, url, idleMinutes }] = await host.sandboxes.list();
  expect(made.stdout).toBe(
    `Made the sandbox a.\n  HTTP   ${url}\n  SFTP   port ${ports.sftp}\n  MDH    port ${ports.mdh}\n`,
  );
  expect([idleMinutes, (await call({ url }, "GET", "/api/clock")).body.now]).toEqual([5, "2026-04-01T09:00:00-04:00"]);
  expect((await sandbox("list")).stdout).toMatch(new RegExp(`\na +${ports.sftp} +${ports.mdh} +${url}\n$`));
  expect(await sandbox("create", "a")).toMatchObject({ status: 2, stderr: expect.stringContaining("already named a") });
  expect(await sandbox("delete")).toMatchObject({ status: 2, stderr: expect.stringContaining("Say which sandbox") });
});

test("serve reads its limits on sandboxes from variables", async () => {
  const server = await serve([], { env: { CCFSIM_MAX_SANDBOXES: "1" } });
  await makeSandbox(server);
  await expect(makeSandbox(server)).rejects.toThrow("limit of 1 sandboxes");
  expect((await server.stop()).status).toBe(0);
  await expect(serve([], { env: { CCFSIM_SANDBOX_PORTS: "7000" } })).rejects.toThrow("must be a range");
});
