import type { HostCore } from "./core.js";
import type { Host } from "./host.js";

export class Files {
  constructor(
    readonly core: HostCore,
    readonly host: Host,
  ) {}
}
