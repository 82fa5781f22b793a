import type { Details } from "../../formats/output-files/details.js";
import type { HostCore } from "../core.js";

/** Gives a host's coverage each file once, however often it is collected. */
export class CollectedFiles {
  private readonly given = new Set<string>();
  /** The generations of the state and of the coverage in which they were given. */
  private since = "";

  constructor(private readonly core: HostCore) {}

  /** Until the state is replaced, `key` must stand for the same records. */
  add(key: unknown[], copyOfDetails: () => Details): void {
    const { generation, coverage } = this.core;
    const since = `${generation} ${coverage.generation}`;
    if (since !== this.since) this.given.clear();
    this.since = since;
    const name = JSON.stringify(key);
    if (this.given.has(name)) return;
    coverage.addFile(copyOfDetails());
    this.given.add(name);
  }
}
