// The least that an SFTP server on ssh2 can do: it discards what it is sent, and serves one file from memory.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import ssh2 from "ssh2";

const [sftpPort, readyPort, downloadPath] = process.argv.slice(2);
const download = readFileSync(downloadPath);
const { OK, EOF } = ssh2.utils.sftp.STATUS_CODE;
const hostKeys = [ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }).private];

function serve(sftp) {
  sftp.on("OPEN", (id) => sftp.handle(id, Buffer.from("1")));
  for (const request of ["STAT", "LSTAT", "FSTAT"])
    sftp.on(request, (id) => sftp.attrs(id, { size: download.length, mode: 0o100644 }));
  sftp.on("READ", (id, _handle, offset, length) =>
    offset < download.length ? sftp.data(id, download.subarray(offset, offset + length)) : sftp.status(id, EOF),
  );
  for (const request of ["WRITE", "CLOSE"]) sftp.on(request, (id) => sftp.status(id, OK));
}

new ssh2.Server({ hostKeys }, (client) => {
  client.setNoDelay(true).on("error", () => {});
  client.on("authentication", (context) => context.accept());
  client.on("session", (accept) => accept().on("sftp", (acceptSftp) => serve(acceptSftp())));
}).listen(Number(sftpPort), "127.0.0.1", () => {
  createServer((_request, response) => response.end()).listen(Number(readyPort), "127.0.0.1");
});
