import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./programs.js";

export function codeBlocks(page: string, language?: string) {
  return [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```(\w*)\n([\s\S]*?)^```/gm)]
    .filter((match) => match[1] === (language ?? match[1]))
    .map((match) => match[2]);
}

/** The one fenced block of a page that contains `marker`. */
export function codeBlock(page: string, marker: string) {
  const found = codeBlocks(page).filter((block) => block.includes(marker));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with ${marker}`);
  return found[0];
}

/** The docs use the usual ports, and a test's host has free ones. */
export function onPorts(commands: string, ports: { sftp: number; http: number; mdh?: number }) {
  const usual = { 2222: ports.sftp, 6262: ports.mdh, 8080: ports.http };
  return commands.replace(/\b(2222|6262|8080)\b/g, (port) => String(usual[port]));
}
