import type { Command } from "commander";
import type { Folders } from "../../config/folders.js";
import { seconds } from "./control-options.js";
import { envOption, functionsOption, wholeNumberBetween } from "./options.js";

export interface SftpFlags {
  host: string;
  port: number;
  signon?: string;
  userSuffix?: string;
  identity?: string;
  hostKey?: string;
  knownHosts?: string;
  functions?: Folders;
  timeout: number;
}

/** The options of the commands that log on over SFTP. */
export function withSftpOptions(command: Command): Command {
  const options = [
    envOption("--signon <id>", "such as 2001; the password comes from CCFSIM_PASSWORD or a prompt"),
    envOption("--host <address>", "the host's name or address").default("127.0.0.1"),
    envOption("--port <port>", "its SFTP port")
      .env("CCFSIM_SFTP_PORT")
      .argParser(wholeNumberBetween(1, 65_535))
      .default(2222),
    envOption("--user-suffix <text>", "follows the signon in the user name, as +NAME does for a sandbox"),
    envOption("--identity <file>", "log on with this private key"),
    envOption("--host-key <fingerprint>", "accept only this host key, as SHA256:…"),
    envOption("--known-hosts <file>", "keep the keys of hosts here, trusting each on first use"),
    functionsOption(),
  ];
  for (const option of options) command.addOption(option);
  return command.option("--timeout <seconds>", "give up when the host is silent for this long", seconds, 120);
}
