import { RemoteSandboxes } from "../../../client/control/remote-sandboxes.js";
import { InputError } from "../../../config/input-error.js";
import type { SandboxInfo } from "../../../doors/sandbox-info.js";
import { type ControlFlags, controlClient } from "../../options/control-options.js";
import { printAnswer } from "../../reports/print.js";
import { textTable } from "../../reports/text-table.js";

interface CreateFlags extends ControlFlags {
  scenario?: string;
  now?: string;
  ownPorts?: boolean;
  idleMinutes?: number;
  env?: boolean;
}

export async function createSandbox(name: string | undefined, flags: CreateFlags): Promise<void> {
  const { scenario, now, ownPorts, idleMinutes } = flags;
  const sandboxes = new RemoteSandboxes(await controlClient(flags));
  const sandbox = await sandboxes.create({ name, scenario, now, ownPorts, idleMinutes });
  await printAnswer(sandbox, flags.json, flags.env ? variablesOf(sandbox) : descriptionOf(sandbox));
}

export async function listSandboxes(flags: ControlFlags): Promise<void> {
  const sandboxes = await new RemoteSandboxes(await controlClient(flags)).list();
  const rows = sandboxes.map(({ name, ports, url }) => [name, String(ports.sftp), String(ports.mdh ?? "-"), url]);
  const table = textTable([["Name", "SFTP", "MDH", "URL"], ...rows]).trimEnd();
  await printAnswer(sandboxes, flags.json, rows.length > 0 ? table.split("\n") : ["The server has no sandboxes."]);
}

export async function deleteSandbox(given: string | undefined, flags: ControlFlags): Promise<void> {
  const client = await controlClient(flags);
  const name = given ?? client.sandbox;
  if (!name) throw new InputError("Say which sandbox to delete, by its name or by its URL in --url or CCFSIM_URL.");
  await printAnswer(await new RemoteSandboxes(client).delete(name), flags.json, [`Deleted the sandbox ${name}.`]);
}

function descriptionOf({ name, url, token, ports, userSuffix }: SandboxInfo): string[] {
  const hasOwnPorts = ports.mdh !== undefined;
  return [
    `Made the sandbox ${name}.`,
    `  HTTP   ${url}`,
    `  SFTP   port ${ports.sftp}${hasOwnPorts ? "" : `, with ${userSuffix} after the signon`}`,
    ...(hasOwnPorts ? [`  MDH    port ${ports.mdh}`] : []),
    ...(token ? [`  Token  ${token}`] : []),
  ];
}

function variablesOf({ url, token, ports, userSuffix }: SandboxInfo): string[] {
  const variables = {
    URL: url,
    TOKEN: token,
    HOST: new URL(url).hostname.replace(/^\[|\]$/g, ""),
    SFTP_PORT: ports.sftp,
    USER_SUFFIX: userSuffix,
    // If this were left out, `ccfsim mdh` would reach the server's own host.
    MDH_PORT: ports.mdh ?? "none",
  };
  return Object.entries(variables).flatMap(([name, value]) =>
    value === undefined ? [] : `export CCFSIM_${name}='${String(value).replaceAll("'", "'\\''")}'`,
  );
}
