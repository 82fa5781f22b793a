// Records what a release must keep. Run it once for each release, on a built copy, and never edit what it writes:
//   npx tsx test/compatibility/record.ts <folder of the build> <name of the release>
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { RELEASES_FOLDER } from "./releases.js";
import { contentsOf } from "./stored/contents.js";
import { functionBytesOf } from "./stored/function-bytes.js";
import { writeTraffic } from "./stored/traffic.js";
import { commandsOf } from "./surface/commands.js";
import { factsToText } from "./surface/facts.js";
import { routesOf } from "./surface/routes.js";
import { typesOf } from "./surface/types.js";
import { valuesOf } from "./surface/values.js";

const [build, release] = process.argv.slice(2);
if (!release) throw new Error("Give the folder of a built release, and its name.");
const root = resolve(build);
const library = await import(pathToFileURL(join(root, "dist/index.js")).href);
const folder = join(RELEASES_FOLDER, release);
mkdirSync(folder, { recursive: true });
const write = (name: string, contents: string | Buffer) => writeFileSync(join(folder, name), contents, { flag: "wx" });

const data = mkdtempSync(join(tmpdir(), "ccfsim-record-"));
await writeTraffic(library, root, data);
write("ccfsim.db.gz", gzipSync(readFileSync(join(data, "ccfsim.db")), { level: 9 }));
const host = await library.startHost({ data });
write("contents.json.gz", gzipSync(JSON.stringify(await contentsOf(host), null, 2)));
const types = typesOf(root);
write("types.tsv", factsToText(types));
write("values.tsv", factsToText(valuesOf(library, host, types)));
write("routes.tsv", factsToText(await routesOf(host.url)));
await host.stop();
rmSync(data, { recursive: true });
write("commands.tsv", factsToText(await commandsOf(root)));
write("function-bytes.json", `${JSON.stringify(await functionBytesOf(library), null, 2)}\n`);
