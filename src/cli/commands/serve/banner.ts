import { relative } from "node:path";
import { packagePath, packageVersion } from "../../../config/package-files.js";
import type { Server } from "../../../server/open-server.js";
import { clockLine } from "../../reports/clock-line.js";
import { printable } from "../../reports/printable.js";

export interface BannerFlags {
  host?: string;
  scenario?: string;
  now?: string;
  data?: string;
  token?: string;
  sandboxesOnly?: boolean;
}

export async function bannerOf(server: Server, flags: BannerFlags): Promise<string> {
  const { host, address, ports, url, token, hostKeys } = server;
  const chosenForYou = flags.now === undefined && !host.resumed && (await host.scenario.outline()).now === undefined;
  // Only the demo's password is public.
  const isDemo = flags.scenario === undefined && !host.resumed;
  const isEverywhere = flags.host !== undefined && flags.host !== address;
  const [signon] = await host.state.list("signons", {}, { limit: 1 });
  const lines: [label: string, text: string | undefined][] = [
    ["SFTP", `${address}:${ports.sftp}  ${hostKeys[0]?.fingerprint}`],
    ["MDH", `${address}:${ports.mdh}`],
    ["", flags.sandboxesOnly ? "SFTP and MDH lead only to sandboxes" : undefined],
    ["HTTP", `${url}  the console; the API is at /docs`],
    ["", isEverywhere ? "These ports are open on every address of this machine" : undefined],
    ["Token", flags.token ? undefined : token],
    ["Signon", signon && (isDemo ? `${signon.id}, password ${signon.password}` : signon.id)],
    ["Time", clockLine(host.clock.read())],
    ["", chosenForYou ? "10:30 on the latest day that DTC and the banks were open; --now sets another" : undefined],
    ["State", flags.data ? `${host.resumed ? "resumed from" : "kept in"} ${flags.data}` : "in memory"],
    ...host.warnings.list().map((warning): [string, string] => ["Note", printable(warning)]),
  ];
  const table = lines.flatMap(([label, text]) => (text === undefined ? [] : `  ${label.padEnd(7)}${text}\n`)).join("");
  const title = `ccfsim ${packageVersion()}, a simulator of DTC's host. Not affiliated with DTCC.`;
  return `${title}\n\n${table}\nTry:\n  ${nextCommand(server, flags, isDemo)}\n\n`;
}

function nextCommand({ url, token, certificate }: Server, flags: BannerFlags, isDemo: boolean): string {
  const authorization = token && `-H "Authorization: Bearer ${flags.token ? "$CCFSIM_TOKEN" : token}"`;
  const curl = ["curl", certificate && "-k", authorization].filter(Boolean).join(" ");
  if (!isDemo) return `${curl} ${url}/api/journal`;
  const sample = packagePath("examples", "rtp5-faulty.txt");
  const nearby = relative(process.cwd(), sample);
  return `${curl} --data-binary '@${nearby.startsWith("..") ? sample : nearby}' ${url}/api/transmissions/RTP5`;
}
