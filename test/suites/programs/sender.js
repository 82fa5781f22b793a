// Sends tenders over SFTP. Its argument is its habit: never-reads, new-id or same-id.
import { readFileSync } from "node:fs";
import Client from "ssh2-sftp-client";

const habit = process.argv[2];
const { CCFSIM_HOST: host, CCFSIM_SFTP_PORT: port, CCFSIM_SIGNON: username, CCFSIM_PASSWORD: password } = process.env;
const file = readFileSync(new URL("../../../examples/rtp5-clean.txt", import.meta.url), "latin1");

async function attempt(id) {
  const client = new Client("sender", { error() {}, end() {}, close() {} });
  await client.connect({ host, port, username, password });
  await client.put(Buffer.from(file.slice(0, 21) + id + file.slice(24), "latin1"), "/in/RTP5/today");
  if (habit === "never-reads") process.exit(0);
  const reply = (await client.get("/reply/RTP5/today")).toString("latin1");
  process.exit(reply.includes("CCFSUM") && reply.trimEnd().split("\n").length === 1 ? 0 : 1);
}

await attempt("001").catch(() => attempt(habit === "new-id" ? "002" : "001"));
