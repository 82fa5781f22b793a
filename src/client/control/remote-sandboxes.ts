import { decodeDocument, encodingWarnings } from "../../config/documents/decode-document.js";
import { processWarning } from "../../config/process-warning.js";
import type { SandboxInfo } from "../../doors/sandbox-info.js";
import type { SandboxRequest } from "../../doors/site.js";
import type { ControlClient } from "./control-client.js";
import { sendDocument } from "./send-document.js";

/** The sandboxes of the server that a client leads to. */
export class RemoteSandboxes {
  private readonly server: ControlClient;

  constructor(client: ControlClient) {
    this.server = client.ofServer();
  }

  /** A scenario's path is read here, and not on the server. */
  create({ scenario, ...settings }: SandboxRequest): Promise<SandboxInfo> {
    const post = async (text?: string): Promise<SandboxInfo> =>
      this.reached(await this.server.call("POST", "api/sandboxes", { ...settings, scenario: text }));
    if (scenario === undefined) return post();
    return sendDocument("scenario", scenario, (bytes) => {
      // The server gets text, and so cannot tell.
      for (const warning of encodingWarnings(typeof scenario === "string" ? scenario : "scenario", bytes)) {
        processWarning(warning);
      }
      return post(decodeDocument(bytes));
    });
  }

  async list(): Promise<SandboxInfo[]> {
    return (await this.server.call<SandboxInfo[]>("GET", "api/sandboxes")).map((sandbox) => this.reached(sandbox));
  }

  async delete(name: string): Promise<SandboxInfo> {
    return this.reached(await this.server.call("DELETE", `api/sandboxes/${encodeURIComponent(name)}`));
  }

  /** Behind a proxy, the server does not know the URL by which we reach it. */
  private reached(sandbox: SandboxInfo): SandboxInfo {
    return { ...sandbox, url: `${this.server.url}/sandbox/${sandbox.name}` };
  }
}
