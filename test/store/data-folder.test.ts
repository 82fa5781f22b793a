import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Store } from "../../src/store/store.js";
import { scratchFolder } from "../support/host.js";
import { CLI, ccfsim, FREE_PORTS, needsPrograms, run, serve } from "../support/programs.js";

const KB = 1024;

function usedFolder() {
  const folder = scratchFolder();
  const store = new Store(folder);
  store.begin();
  for (let i = 0; i < 3000; i++) store.mailbox.append("2001", "2026-03-10", "record", "X".repeat(200));
  store.commit();
  store.close();
  return { folder, file: join(folder, "ccfsim.db") };
}

const modesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, statSync(join(folder, name)).mode & 0o777]));

test.each([
  ["32 KB zeroed at its start", (bytes) => bytes.fill(0, 0, 32 * KB)],
  ["32 KB zeroed among its tables", (bytes) => bytes.fill(0, 96 * KB, 128 * KB)],
  ["32 KB zeroed among its rows", (bytes) => bytes.fill(0, 640 * KB, 672 * KB)],
  ["its end cut off", (bytes) => bytes.subarray(0, 512 * KB)],
])("a database with %s is refused at the start, and left as it is", async (_, damage) => {
  const { folder, file } = usedFolder();
  const bytes = damage(readFileSync(file));
  writeFileSync(file, bytes);
  const { status, stderr } = await ccfsim(["serve", ...FREE_PORTS, "--data", folder]);
  expect(stderr).toMatch(/^ccfsim: The database in the data folder .* is damaged \(.+\)\. Restore the folder.*\n$/);
  expect([status, readFileSync(file).equals(bytes)]).toEqual([2, true]);
});

test("a large commit stays in the log until the next transaction, which cuts the log back", () => {
  const folder = scratchFolder();
  const store = new Store(folder);
  onTestFinished(() => store.close());
  function megabytesAfterWriting(kilobytes: number) {
    store.begin();
    store.mailbox.append("2001", "2026-03-10", "record", "X".repeat(kilobytes * KB));
    store.commit();
    return ["ccfsim.db", "ccfsim.db-wal"].map((name) => Math.round(statSync(join(folder, name)).size / KB / KB));
  }
  expect(megabytesAfterWriting(20 * KB)).toEqual([0, 20]);
  expect(megabytesAfterWriting(1)).toEqual([20, 16]);
});

test.for(["folder", "file"])("a read-only %s is refused at the start", async (part, context) => {
  const used = usedFolder();
  chmodSync(used[part], 0o500);
  onTestFinished(() => chmodSync(used[part], 0o700));
  const command = [process.execPath, CLI, "serve", ...FREE_PORTS, "--data", used.folder];
  if (process.getuid?.() === 0) {
    // Root writes anywhere, until it gives that right up.
    needsPrograms(context, "setpriv");
    command.unshift("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
  }
  const { status, stderr } = await run(command[0], command.slice(1));
  expect(stderr).toMatch(/^ccfsim: The data folder .* is read-only for this user \(.+\)\. Make it .* writable.*\n$/);
  expect(status).toBe(2);
});

test("only their owner can read a new database and its log, or those that an earlier host left open to all", async () => {
  const folder = scratchFolder();
  for (const _ of ["new", "left open"]) {
    const host = await serve(["--data", folder]);
    expect(modesIn(folder)).toEqual({ "ccfsim.db": 0o600, "ccfsim.db-wal": 0o600 });
    await host.stop("SIGKILL");
    for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o644);
  }
});

test("a second host in the same process is refused, and the first keeps its lock", async () => {
  const folder = scratchFolder();
  const store = new Store(folder);
  onTestFinished(() => store.close());
  expect(() => new Store(folder)).toThrow("in use by another host");
  expect((await ccfsim(["serve", ...FREE_PORTS, "--data", folder])).stderr).toContain("in use by another host");
});

test("a commit to a data folder waits for the drive, on macOS too", () => {
  const store = new Store(scratchFolder());
  onTestFinished(() => store.close());
  expect(store.sql.get("PRAGMA synchronous")).toEqual({ synchronous: 2 });
  expect(store.sql.get("PRAGMA fullfsync")).toEqual({ fullfsync: 1 });
});
