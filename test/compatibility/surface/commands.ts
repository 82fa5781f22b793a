import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Facts, note } from "./facts.js";

/** Every command's arguments and flags, with their variables, choices and defaults, as its help gives them. */
export async function commandsOf(root: string, path: string[] = [], facts: Facts = {}) {
  const { stdout } = await promisify(execFile)(process.execPath, [join(root, "dist/cli/main.js"), ...path, "--help"]);
  const help = stdout.replace(/\n {3,}/g, " ");
  const command = ["ccfsim", ...path].join(" ");
  note(facts, command, ...argumentCounts(help));
  for (const [, short, long, value, about] of help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [<[]\S+)?(.*)$/gm)) {
    const place = `${command} ${long}`;
    note(facts, place, value ? "takes a value" : "switch", ...(short ? [short] : []));
    note(facts, place, ...(/env: (\w+)/.exec(about)?.slice(1) ?? []));
    note(facts, place, ...(/choices: ((?:"[^"]*"(?:, )?)+)/.exec(about)?.[1].match(/"[^"]*"/g) ?? []));
    // A limit may be raised.
    if (!long.startsWith("--max-")) note(facts, place, ...(about.match(/default: ("[^"]*"|\d+)(?=[,)])/g) ?? []));
  }
  const lists = help.split("\n\n").filter((part) => !/^(Usage|Arguments|Examples?):/.test(part));
  for (const [, name] of lists.join("\n").matchAll(/^ {2}([a-z][\w-]*)/gm)) {
    if (name !== "help") await commandsOf(root, [...path, name], facts);
  }
  return facts;
}

function argumentCounts(help: string) {
  const words = help.split("\n")[0].match(/<[^>]+>|\[(?!options|command)[^\]]+\]/g) ?? [];
  const least = words.filter((word) => word.startsWith("<")).length;
  const counts = Array.from({ length: words.length - least + 1 }, (_, more) => `${least + more} arguments`);
  return words.some((word) => word.includes("...")) ? [...counts, "more arguments"] : counts;
}
