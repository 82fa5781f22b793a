import { toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { CLOCK, type HostCore } from "../core.js";

export interface SnapshotInfo {
  id: number;
  /** The clock's reading when it was taken. */
  now: string;
}

/** Copies of the whole state, journal and clock included. They are kept in memory and outlast a reset. */
export class Snapshots {
  private readonly kept = new Map<number, { info: SnapshotInfo; image: Buffer }>();
  private lastId = 0;

  constructor(private readonly core: HostCore) {}

  list(): SnapshotInfo[] {
    return [...this.kept.values()].map(({ info }) => ({ ...info }));
  }

  take(): Promise<SnapshotInfo> {
    const { store, clock, limits } = this.core;
    return this.core.transact((now) => {
      if (this.kept.size >= limits.snapshots) {
        throw new InputError(`A host keeps at most ${limits.snapshots} snapshots. Delete one first.`, "too-large");
      }
      store.settings.set(CLOCK, { now, rate: clock.rate });
      const info = { id: ++this.lastId, now: toEastern(now).iso };
      this.kept.set(info.id, { info, image: store.serialize() });
      store.settings.set(CLOCK, clock.read());
      return { ...info };
    });
  }

  /** Like a reset, it ends connections and faults. A snapshot can be restored any number of times. */
  async restore(id: number): Promise<void> {
    const image = this.imageOf(id);
    await this.core.replaceState(() => this.core.store.restore(image));
  }

  remove(id: number): void {
    this.imageOf(id);
    this.kept.delete(id);
  }

  private imageOf(id: number): Buffer {
    const snapshot = this.kept.get(id);
    if (!snapshot) throw new InputError(`There is no snapshot ${id}.`, "not-found");
    return snapshot.image;
  }
}
