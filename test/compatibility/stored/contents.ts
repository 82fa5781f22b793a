import { createHash } from "node:crypto";
import SftpClient from "ssh2-sftp-client";
import type { RunningHost } from "../../../src/index.js";

export const PASSWORDS = { 2001: "ALDER1", 2002: "BIRCH1", 2003: "CEDAR1", 2004: "DOGWD1" };

const digest = (bytes: Buffer) => `${bytes.length} ${createHash("sha256").update(bytes).digest("hex").slice(0, 16)}`;

/** Columns 60 to 74 of DIREDA's cf2 envelope were blank, and have been corrected to the guide's zeros. */
const uncorrected = (bytes: Buffer) =>
  Buffer.from(
    bytes.toString("latin1").replace(/^((?:HDR|TLR).{10}DIREDA.{40})0{15}/gm, `$1${" ".repeat(15)}`),
    "latin1",
  );

export async function withSftp<Result>(
  host: RunningHost,
  username: string,
  work: (sftp: SftpClient) => Promise<Result>,
) {
  const sftp = new SftpClient("test", { error() {}, end() {}, close() {} });
  await sftp.connect({ host: host.address, port: host.ports.sftp, username, password: PASSWORDS[username] });
  return work(sftp).finally(() => sftp.end());
}

/** All that users can read from a host that has just opened a data folder. Bytes are given as size and hash. */
export async function contentsOf(host: RunningHost) {
  // First, since reading the rest adds entries.
  const journal = await host.journal.list();
  // A later release may export a later format.
  const { format: _, ...exported } = await host.scenario.export();
  // What `generate` invents is no longer only in files, but it is not what the user stored.
  const stored = (rows) => (Array.isArray(rows) ? rows.filter((row) => !row.generated) : rows);
  const state = Object.fromEntries(Object.entries(exported).map(([name, rows]) => [name, stored(rows)]));
  const contents = {
    clock: host.clock.read(),
    state,
    journal,
    journalBytes: {},
    mailboxes: {},
    replies: {},
    files: {},
  };
  for (const { id, bytes } of journal) {
    for (const part of ["request", "reply"] as const) {
      if (bytes[part]) contents.journalBytes[`${id} ${part}`] = digest(await host.journal.bytes(id, part));
    }
  }
  for (const signon of Object.keys(PASSWORDS)) {
    contents.mailboxes[signon] = await host.mailbox(signon);
    for (const { name } of (await host.files.list({ signon })).files) {
      contents.files[`${signon} ${name}`] = digest(uncorrected(await host.files.bytes(name, { signon })));
    }
    await withSftp(host, signon, async (sftp) => {
      for (const folder of await sftp.list("/reply")) {
        for (const { name } of await sftp.list(`/reply/${folder.name}`)) {
          const path = `/reply/${folder.name}/${name}`;
          contents.replies[`${signon} ${path}`] = digest((await sftp.get(path)) as Buffer);
        }
      }
    });
  }
  return contents;
}
