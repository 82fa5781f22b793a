import type { Command } from "commander";
import { suggestion } from "../../config/nearest.js";

const PREFIX = "CCFSIM_";
/** Those that stand for no flag. */
const OTHERS = ["CCFSIM_PASSWORD", "CCFSIM_SFTP_PASSWORD", "CCFSIM_PASSPHRASE", "CCFSIM_WORK"];
/** What Kubernetes sets in every pod beside a service that is named ccfsim. */
const OF_KUBERNETES = /^CCFSIM_(SERVICE_|PORT($|_))/;

/** Warnings for variables that are nearly ours. Other names are left alone, as users set their own. */
export function misspeltVariables(program: Command, environment: NodeJS.ProcessEnv): string[] {
  const known = [...new Set([...variablesOf(program), ...OTHERS])].map((name) => name.slice(PREFIX.length));
  const given = Object.keys(environment).filter((name) => name.startsWith(PREFIX) && !OF_KUBERNETES.test(name));
  return given.flatMap((variable) => {
    const name = variable.slice(PREFIX.length);
    const hint = known.includes(name) ? "" : suggestion(name, known);
    return hint ? `${variable} has no effect${hint.replace('"', `"${PREFIX}`)}` : [];
  });
}

function variablesOf({ options, commands }: Command): string[] {
  return [...options.flatMap(({ envVar }) => envVar ?? []), ...commands.flatMap(variablesOf)];
}
