import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import type { StartOptions } from "../../src/index.js";
import { position, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { fileBytes } from "../support/output.js";
import { run, SSH_OPTIONS } from "../support/programs.js";
import { lines, readReply, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";

export const FILE = lines(transmission([tender("VH", 100), tender("VH", 0)]));

/** A host, and a folder with day.txt to upload. The folder is the client's home too, so the user's own is not touched. */
export async function job(options: StartOptions = {}) {
  const host = await testHost(options);
  const folder = scratchFolder();
  const port = String(host.ports.sftp);
  const read = (name: string) => readFileSync(join(folder, name));
  const write = (name: string, bytes: Buffer | string) => writeFileSync(join(folder, name), bytes);
  write("day.txt", FILE);
  write("known_hosts", host.hostKeys.map(({ publicKey }) => `[127.0.0.1]:${port} ${publicKey}\n`).join(""));
  const homes = ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "LFTP_HOME", "CURL_HOME"];
  const env = { ...Object.fromEntries(homes.map((name) => [name, folder])), SSH_AUTH_SOCK: "", SSHPASS: "ALDER1" };
  const client = (program: string, args: string[], input?: string) => run(program, args, { cwd: folder, env, input });
  // OpenSSH finds its home in the password file, so it is also told to use no key of the user's.
  const openSsh = (program: string, args: string[], input?: string) => {
    const options = ["-oBatchMode=no", "-oIdentityFile=none", "-oPubkeyAuthentication=no", `-oPort=${port}`];
    return client("sshpass", ["-e", program, ...SSH_OPTIONS, ...options, ...args], input);
  };
  return {
    ...{ host, port, folder, read, write, client, openSsh },
    sftp: (commands: string, ...args: string[]) => openSsh("sftp", [...args, "-b", "-", "2001@127.0.0.1"], commands),
    curl: (path: string, ...args: string[]) =>
      client("curl", ["-q", "-sSk", "--noproxy", "*", "-u", "2001:ALDER1", ...args, `sftp://127.0.0.1:${port}${path}`]),

    lftp(commands: string) {
      const start = [
        `set sftp:connect-program "ssh -a -x ${SSH_OPTIONS.join(" ")} -oIdentityFile=none -oPubkeyAuthentication=no"`,
        "set cmd:fail-exit yes; set net:max-retries 1",
        `open -u 2001,ALDER1 sftp://127.0.0.1:${port}`,
      ];
      return client("lftp", ["--norc", "-c", [...start, commands].join("; ")]);
    },

    /** The host is the remote `dtc:`. */
    async rclone(...args: string[]) {
      if (!existsSync(join(folder, "rclone.conf"))) {
        const pass = (await client("rclone", ["obscure", "ALDER1"])).stdout.trim();
        const settings = { type: "sftp", host: "127.0.0.1", port, user: "2001", pass, known_hosts_file: "known_hosts" };
        write("rclone.conf", ["[dtc]", ...Object.entries(settings).map((pair) => pair.join(" = "))].join("\n"));
      }
      return client("rclone", ["--config", "rclone.conf", "--retries", "1", ...args]);
    },

    /** Makes the key `id`, and adds it to the signon. */
    async newKey(...args: string[]) {
      await client("ssh-keygen", ["-q", "-N", "", "-C", "test", "-f", "id", ...args]);
      await host.state.put("signons", { ...SCENARIO.signons[0], publicKeys: [read("id.pub").toString()] });
    },

    /** day.txt was applied once and listed, its reply is in `reply`, and ELPA is in `elpa`. */
    async expectDone(result: { status: number | null; stdout: string; stderr: string }) {
      expect(result, result.stderr).toMatchObject({ status: 0, stdout: expect.stringMatching(/\b550\b.*day\.txt/) });
      const entries = await host.journal.list({ kind: "transmission" });
      expect(entries).toMatchObject([{ name: "day.txt", outcome: "partial", warnings: [] }]);
      expect(await position(host, TARGET)).toBe(49_900);
      expect(read("reply").length).toBe(2 * 275);
      expect(readReply(read("reply"))).toMatchObject({ code: "X", valid: 2, invalid: 1, areas: ["DABB9AAH"] });
      expect(read("elpa").toString()).toMatch(
        /^HDR2001ELPA .*\n12001ALDER SEC .*\n12002BIRCH BANK.*\nTLR2001ELPA .*\n$/,
      );
      expect(read("elpa")).toEqual(await fileBytes(host, "ELPA"));
    },
  };
}
