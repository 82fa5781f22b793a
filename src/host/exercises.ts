import type { HostCore } from "./core.js";
import type { Host } from "./host.js";

export class Exercises {
  constructor(
    readonly core: HostCore,
    readonly host: Host,
  ) {}
}
