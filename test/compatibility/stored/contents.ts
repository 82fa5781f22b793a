import { createHash } from "node:crypto";
import SftpClient from "ssh2-sftp-client";
import type { RunningHost } from "../../../src/index.js";

export const PASSWORDS = { 2001: "ALDER1", 2002: "BIRCH1", 2003: "CEDAR1", 2004: "DOGWD1" };

const digest = (bytes: Buffer) => `${bytes.length} ${createHash("sha256").update(bytes).digest("hex").slice(0, 16)}`;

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
  const { format: _, ...state } = await host.scenario.export();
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
      contents.files[`${signon} ${name}`] = digest(await host.files.bytes(name, { signon }));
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
