import { readFileSync } from "node:fs";
import { join } from "node:path";
import type * as Library from "../../../src/index.js";
import { PASSWORDS, withSftp } from "./contents.js";

const SENDERS = { RTP5: "2001", AMO5: "2001", POR5: "2002", MMU5: "2002" };

/** Two days' work on the demo, through every door. Faults and snapshots are not stored, but a fault's entry is. */
export async function writeTraffic(library: typeof Library, root: string, data: string) {
  const example = (name: string) => readFileSync(join(root, "examples", name.toLowerCase()));
  const scenario = Buffer.from(
    readFileSync(join(root, "scenarios/demo.yaml"), "utf8").replace(/perDay: \d+/, "perDay: 4"),
  );
  const host = await library.startHost({ data, scenario, now: "2026-03-10T10:30" });
  const sendFaulty = (name: string, signon: string) =>
    withSftp(host, signon, (sftp) => sftp.put(example(`${name}-faulty.txt`), `/in/${name}/faulty.txt`));

  for (const [name, signon] of Object.entries(SENDERS)) await sendFaulty(name, signon);
  await host.state.put("participants", { id: "00002007", name: "GINKGO LLC" });
  await host.clock.advance({ businessDays: 1 });
  for (const name of Object.keys(SENDERS)) await host.transmit(name, example(`${name}-clean.txt`));
  host.faults.add({ times: 1, effect: { recordError: "AZZZIABZ" } });
  await sendFaulty("RTP5", "2001");

  for (const [name, signon] of [
    ["RTP", "2001"],
    ["MMU", "2002"],
  ]) {
    const mdh = await library.MdhClient.connect(host, { signon, password: PASSWORDS[signon], encoding: "cp037" });
    await mdh.send(`${name}1`, example(`${name}5-faulty.txt`));
    await mdh.mailbox({ maximum: 1 });
    await mdh.logOff();
  }
  // A line that is cut inside a function leaves its last 06 for the next logon.
  const cut = await library.MdhClient.connect(host, { signon: "2001", password: PASSWORDS[2001] });
  host.faults.add({ times: 1, match: { door: "mdh", function: "RTP1" }, effect: { drop: "after-commit" } });
  await cut.send("RTP1", example("rtp5-clean.txt")).catch(() => cut.close());

  await host.clock.set({ now: "2026-03-11T23:30" });
  await host.files.reload({ signon: "2001", function: "STDEPI", date: "T-1", as: "SPEC0" });
  for (const signon of ["2001", "2002"]) await reloadClosedFiles(host, signon);
  // Reading makes the host produce and store each file and mailbox, so that none is invented again on opening.
  for (const signon of Object.keys(PASSWORDS)) {
    await host.files.list({ signon });
    await host.mailbox(signon);
  }
  await withSftp(host, "2001", (sftp) => sftp.get("/out/SPEC0"));
  await host.stop();
}

/** No hour has every file open, so the others are held as reloads. */
async function reloadClosedFiles(host: Library.RunningHost, signon: string) {
  const { files, kept } = await host.files.list({ signon });
  const closed = Object.entries(kept).filter(([name]) => !files.some((file) => file.name === name));
  for (const [index, [name, dates]] of closed.entries()) {
    await host.files.reload({ signon, function: name, date: dates.at(-1), as: `SPEC${index + 1}` });
  }
}
