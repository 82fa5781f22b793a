import { InputError } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import type { OpenDoor } from "../../doors/door.js";

/** Where sandboxes get ports of their own: from a range, or else from the system. */
export class PortPool {
  /** The longest unused comes first, so that a late client of one sandbox is unlikely to find another there. */
  private readonly free: Set<number> | undefined;

  /** `range` is FROM-TO. */
  constructor(private readonly range: string | undefined) {
    this.free = range === undefined ? undefined : new Set(portsIn(range));
  }

  /** Opens a door on the next port that no other program has. Closing the door gives the port back. */
  async open(openAt: (port: number) => Promise<OpenDoor>): Promise<OpenDoor> {
    const { free } = this;
    if (!free) return openAt(0);
    for (const port of [...free]) {
      if (!free.delete(port)) continue;
      try {
        const door = await openAt(port);
        return { port, close: () => door.close().then(() => void free.add(port)) };
      } catch (error) {
        free.add(port);
        if (!(error instanceof InputError && error.details.portInUse)) throw error;
      }
    }
    throw new InputError(
      `No port is free in ${this.range} (--sandbox-ports). A sandbox with ports of its own needs two.`,
      "unavailable",
    );
  }
}

function portsIn(range: string): number[] {
  const [from = 0, to = 0] = /^(\d+)-(\d+)$/.exec(range)?.slice(1).map(Number) ?? [];
  if (from < 1 || to <= from || to > 65_535) {
    throw new InputError(
      `The sandboxes' ports (--sandbox-ports) must be a range of two or more, such as 7000-7099, not ${quote(range)}.`,
    );
  }
  return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}
