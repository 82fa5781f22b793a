import { readFile } from "node:fs/promises";
import { InputError } from "../../../config/input-error.js";
import { packagePath } from "../../../config/package-files.js";
import type { Api } from "../api.js";

const FILES = [
  { url: "/", name: "index.html", type: "text/html" },
  { url: "/console.js", name: "console.js", type: "text/javascript" },
  { url: "/console.css", name: "console.css", type: "text/css" },
  { url: "/icon.svg", name: "icon.svg", type: "image/svg+xml" },
];

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

export function consoleRoutes(api: Api): void {
  for (const { url, name, type } of FILES) {
    api.get(url, { schema: { hide: true } }, async (_request, reply) => {
      const bytes = await readFile(packagePath("dist", "console", name)).catch(() => {
        throw new InputError("The console has not been built. Run `npm run build`.", "unavailable");
      });
      return reply.type(`${type}; charset=utf-8`).header("content-security-policy", POLICY).send(bytes);
    });
  }
}
