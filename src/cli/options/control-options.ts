import type { Command } from "commander";
import type { ControlClient } from "../../client/control/control-client.js";
import { InputError } from "../../config/input-error.js";
import { envOption, wholeNumberBetween } from "./options.js";

export interface ControlFlags {
  url?: string;
  token?: string;
  ca?: string;
  timeout: number;
  json?: boolean;
}

export const seconds: (text: string) => number = wholeNumberBetween(1, 86_400);

/** The options of every command that talks to a running host's API. */
export function withControlOptions(command: Command, timeoutSeconds = 120): Command {
  return command
    .option("--json", "print JSON")
    .addOption(envOption("--url <url>", "the host's HTTP door (default: this machine, port 8080)"))
    .addOption(envOption("--token <token>", "the host's bearer token"))
    .addOption(envOption("--ca <file>", "a certificate to trust (default: the one that serve keeps on this machine)"))
    .option("--timeout <seconds>", "give up on an answer after this long", seconds, timeoutSeconds);
}

export async function controlClient({ url, token, ca, timeout }: ControlFlags): Promise<ControlClient> {
  const { ControlClient } = await import("../../client/control/control-client.js");
  // Beside a host, as in its container, the variables that set it up also find it.
  const { CCFSIM_HTTP_PORT: port, CCFSIM_CERTS: certs } = process.env;
  if (!url && port && !/^\d+$/.test(port)) throw new InputError("CCFSIM_HTTP_PORT must be a port number.");
  return new ControlClient({ url, port: Number(port || 8080), token, ca, certs, timeoutSeconds: timeout });
}
