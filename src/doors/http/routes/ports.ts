import type { Api } from "../api.js";
import { operation } from "../operation.js";

export interface DoorPorts {
  sftp: number;
  /** A sandbox has one only with ports of its own. */
  mdh?: number;
  /** Follows the signon in an SFTP user name. */
  userSuffix: string;
  /** The SSH host keys' fingerprints, and their lines for a known_hosts file. */
  hostKeys: { fingerprint: string; publicKey: string }[];
}

const doors = operation({
  operationId: "getDoors",
  summary: "How to reach this host over SFTP and MDH",
  description: "The ports are those that the server listens on. A container may publish them as others.",
  returns: "Doors",
});

export function doorRoutes(api: Api, hostKeys: DoorPorts["hostKeys"]): void {
  api.get(
    "/api/doors",
    { schema: doors },
    ({ site }): DoorPorts => ({ ...site.ports, userSuffix: site.userSuffix, hostKeys }),
  );
}
