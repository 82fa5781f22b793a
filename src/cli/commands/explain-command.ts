import type { Command } from "commander";
import type { Explanation, Use } from "../../tools/explain.js";
import { withExamples } from "../options/options.js";
import { catalogFor, type ToolFlags, toolCommand } from "../options/tool-options.js";
import { printable } from "../reports/printable.js";
import { columnRange } from "../reports/text-table.js";

export function addExplainCommand(program: Command): void {
  const command = toolCommand(program, "explain", "say what an error code means, and how to fix it")
    .argument(
      "<code...>",
      "a pair, an error area, a field or error code, a CF2ERR number or a CCFSUM code; - reads standard input",
    )
    .option("--function <name>", "only what it means in this input function")
    .option("--json", "print JSON");
  withExamples(command, "ccfsim explain GAAA9AA1", "ccfsim explain DABB9ABDGABN9ADC", "ccfsim explain 111 X");
  command.action(async (codes: string[], flags: ToolFlags & { function?: string; json?: boolean }) => {
    const [catalog, { explain }, { text }] = await Promise.all([
      catalogFor(flags),
      import("../../tools/explain.js"),
      import("node:stream/consumers"),
    ]);
    const only = flags.function === undefined ? undefined : catalog.named(flags.function, "input");
    const found = explain(codes.join() === "-" ? await text(process.stdin) : codes.join(" "), catalog, only);
    process.stdout.write(flags.json ? `${JSON.stringify(found, null, 2)}\n` : found.map(inWords).join("\n"));
  });
}

function inWords({ code, kind, text, uses }: Explanation): string {
  const heading = kind === "error" ? code : `${kind.replace(/^./, (initial) => initial.toUpperCase())} ${code}`;
  const isHalf = kind === "field code" || kind === "error code";
  const lines = isHalf
    ? uses.map((use) => `  ${use.code}  ${use.functions.join(", ")}: ${use.text}`)
    : uses.flatMap(useLines);
  if (kind === "error" && uses.length === 0)
    lines.push("  Both halves are known, but the pair is not in the function's list of errors.");
  return [`${heading}  ${text}`.trimEnd(), ...lines].map((line) => `${printable(line)}\n`).join("");
}

function useLines({ functions, text, fields, fix, faultOnly }: Use): string[] {
  return [
    `  ${functions.length > 0 ? `${functions.join(", ")}: ` : ""}${text}`,
    ...fields.map((field) => `    Field: ${field.name}, at ${columnRange(field)}`),
    ...(fix ? [`    Fix:   ${fix}`] : []),
    ...(faultOnly ? ["    In ccfsim only a fault raises it."] : []),
  ];
}
