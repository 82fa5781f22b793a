// Checks the Dockerfile without Docker: replays it in a temporary folder, then serves from there as the image's user.
// Usage: npm run check:docker -- [--quick]
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Image, replayDockerfile } from "./packaging/replay-dockerfile.js";
import { passed, Workbench } from "./packaging/workbench.js";

const { quick } = parseArgs({ options: { quick: { type: "boolean", default: false } } }).values;
const PLANTED_KEY = "ssh_host_planted_key";

await Workbench.use(quick, async (bench) => {
  const context = bench.copySources("context");
  // A checkout that has run a host has keys here.
  writeFileSync(join(context, "certs", PLANTED_KEY), "");
  const baseNode = /^FROM node:(\d+)/m.exec(readFileSync(join(context, "Dockerfile"), "utf8"))?.[1];
  Object.assign(bench.env, bench.envWith(`node@${baseNode}`));
  const image = replayDockerfile(bench, context);
  cpSync(bench.run(["node", "-p", "process.execPath"], {}).trim(), join(image.root, "usr/local/bin/node"));
  const files = readdirSync(bench.folder, { recursive: true, encoding: "utf8" });
  assert.deepEqual(
    files.filter((file) => /ssh_host_|tls\.pem$/.test(file)),
    [`context/certs/${PLANTED_KEY}`],
  );
  passed("no stage holds a host key");
  // What the last stage did not copy must not be within its reach.
  for (const name of readdirSync(bench.folder)) {
    if (join(bench.folder, name) !== image.root) rmSync(join(bench.folder, name), { recursive: true });
  }
  await checkContainer(bench, image);
  console.log(`The steps ran on Node ${baseNode} and this machine's own tools. The image itself was not built.`);
});

async function checkContainer(bench: Workbench, image: Image): Promise<void> {
  const [uid, gid] = (image.user ?? "0").split(":").map(Number);
  assert.ok(uid && gid, "USER must give a user and a group by number, and neither may be root's.");
  assert.ok(image.volume && image.healthcheck, "The image needs a VOLUME and a HEALTHCHECK.");
  const volume = join(image.root, image.volume);
  const PATH = [join(image.root, "usr/local/bin"), "/usr/bin", "/bin"].join(":");
  const user = process.getuid?.() === 0 ? { uid, gid } : {};
  const cwd = join(image.root, image.workdir);

  for (const [start, tls] of [
    ["first start", "false"],
    ["restart with TLS", "true"],
  ]) {
    const settings = { ...image.env, PATH, HOME: "/nonexistent", CCFSIM_TOKEN: "check", CCFSIM_TLS: tls };
    const command = [...image.entrypoint, ...image.command];
    const { ports, stop } = await bench.serve(command, { ...user, cwd, env: settings }, join(volume, "ready.json"));
    const own = { CCFSIM_HTTP_PORT: String(ports.http), CCFSIM_SFTP_PORT: String(ports.sftp) };
    const inside = { ...user, cwd, env: { ...settings, ...own, CCFSIM_SIGNON: "2001", CCFSIM_PASSWORD: "ALDER1" } };
    const owner = statSync(join(volume, "ready.json")).uid;
    assert.notEqual(owner, 0);
    assert.match(bench.run(image.healthcheck, inside), tls === "true" ? /is up at https:/ : /is up at http:/);

    const tenders = { ...inside, input: readFileSync(join(image.root, "opt/ccfsim/examples/tenders.csv")) };
    const verdict = JSON.parse(bench.run([...image.entrypoint, "send", "RTP5", "-", "--json"], tenders));
    assert.equal(verdict.transmissionId, tls === "true" ? 2 : 1, "The volume must keep the state across a restart.");
    assert.ok(existsSync(join(volume, "certs", "ssh_host_ed25519_key")));
    assert.equal(await stop(), 0);
    bench.run(image.healthcheck, inside, 3);
    passed(`${start} as user ${owner}: healthy, takes a file, stops on SIGTERM, and is then unhealthy`);
  }
}
