import { InputError } from "../../config/input-error.js";
import type { CheckedFault } from "../../scenario/faults/fault-schema.js";
import type { Setting } from "../../store/settings.js";
import type { HostCore } from "../core.js";
import type { Warnings } from "../startup/warnings.js";
import type { Faults } from "./faults.js";

interface Armed {
  faults: { id: number; fault: CheckedFault }[];
  /** The journal's later entries tell how often each has fired. */
  afterEntry: number;
}

const ARMED: Setting<Armed> = { name: "scenarioFaults" };

/** A scenario's faults. Unlike others they belong to the state, so a restore or a restart brings back what was left. */
export class ScenarioFaults {
  constructor(
    private readonly core: HostCore,
    private readonly faults: Faults,
    private readonly warnings: Warnings,
  ) {
    core.events.on("reset", () => {
      this.arm(this.unspent()).catch((error: unknown) => core.log.warn({ err: error }, "could not store the faults"));
    });
  }

  /** They take effect at once, and are stored when the promise resolves. */
  async arm(given: CheckedFault[]): Promise<void> {
    const { core } = this;
    const { store, generation } = core;
    if (given.length === 0 && !store.settings.get(ARMED)) return;
    const faults = given.flatMap((fault) => this.add(fault));
    const afterEntry = store.journal.list({ last: 1 })[0]?.id ?? 0;
    await core.transact(() => {
      if (generation === core.generation) store.settings.set(ARMED, { faults, afterEntry });
    });
  }

  /** Those that can still fire, each with the times that it has left. */
  standing(): CheckedFault[] {
    const ids = new Set(this.core.store.settings.get(ARMED)?.faults.map(({ id }) => id));
    return this.faults
      .list()
      .filter(({ id }) => ids.has(id))
      .flatMap(({ id: _, fired, ...fault }) => afterFiring(fault, fired));
  }

  /** As `standing`, for a state that has just been taken up. */
  private unspent(): CheckedFault[] {
    const { settings, journal } = this.core.store;
    const armed = settings.get(ARMED);
    if (!armed) return [];
    const fired = new Map<unknown, number>();
    for (const { details } of journal.list({
      kind: "fault",
      after: armed.afterEntry,
      limit: Number.MAX_SAFE_INTEGER,
    })) {
      fired.set(details?.fault, (fired.get(details?.fault) ?? 0) + Number(details?.firings));
    }
    return armed.faults.flatMap(({ id, fault }) => afterFiring(fault, fired.get(id) ?? 0));
  }

  private add(fault: CheckedFault): Armed["faults"] {
    try {
      return [{ id: this.faults.add(fault).id, fault }];
    } catch (error) {
      // Its signon or its function may have gone since the scenario was checked.
      if (!(error instanceof InputError)) throw error;
      this.warnings.add(`A fault of the scenario was left out. ${error.message}`);
      return [];
    }
  }
}

function afterFiring(fault: CheckedFault, fired: number): CheckedFault[] {
  if (fault.times === undefined) return [fault];
  return fired < fault.times ? [{ ...fault, times: fault.times - fired }] : [];
}
