import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const OUT = "dist/cli";

// Plain JavaScript that `serve` needs before it can answer. The library uses the installed copies.
const INLINED = ["commander", "fastify", "fastify-type-provider-zod", "luxon", "pino", "zod"];
// fastify would load these only if we did not give it compilers of our own.
const NEVER_LOADED = ["@fastify/ajv-compiler", "@fastify/fast-json-stringify-compiler"];

/** Finding and linking some 800 small modules was half of the command's start-up, so it gets a few large ones. */
export async function bundleCli() {
  const dependencies = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);
  rmSync(OUT, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ["src/cli/main.ts"],
    outdir: OUT,
    bundle: true,
    splitting: true,
    external: [...dependencies.filter((name) => !INLINED.includes(name)), ...NEVER_LOADED],
    platform: "node",
    format: "esm",
    target: "node20",
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    // The inlined CommonJS packages call `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
  chmodSync(join(OUT, "main.js"), 0o755);
  writeFileSync(join(OUT, "LICENSES.txt"), licensesOf(Object.keys(metafile.inputs)));
}

function licensesOf(inputs) {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
  return `The files in this folder include these packages.\n\n${notices.join("\n\n")}`;
}
