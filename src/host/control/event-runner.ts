import { type Instant, toEastern } from "../../calendar/eastern.js";
import { pauseAt } from "../../input/pace.js";
import { adoptFolder } from "../../ledger/open-ledger.js";
import { nextStepAfter, runSteps, type StepDone } from "../../ledger/run-steps.js";
import { sceneAt } from "../../ledger/scene.js";
import type { HostCore } from "../core.js";
import type { Journal } from "../journal/journal.js";
import type { ScheduledWork, WorkDone } from "../scheduled-work.js";

/** Carries out the ledger's steps as the clock reaches them, and journals those of users' rows. */
export class EventRunner implements ScheduledWork {
  constructor(
    private readonly core: HostCore,
    private readonly journal: Journal,
  ) {}

  resume(settledAt: Instant): void {
    adoptFolder(sceneAt(this.core, settledAt));
  }

  nextDue(instant: Instant): Instant {
    return nextStepAfter(this.core, instant);
  }

  async run(from: Instant, to: Instant): Promise<WorkDone[]> {
    const done: WorkDone[] = [];
    let count = 0;
    for (const step of runSteps(this.core, from, to)) {
      if (step) done.push(this.record(step));
      const pause = pauseAt(++count);
      if (pause) await pause;
    }
    return done;
  }

  private record({ at, collection, key, step, summary, dropped }: StepDone): WorkDone {
    const outcome = dropped ? "rejected" : "accepted";
    this.journal.write({ door: "clock", kind: "event", outcome, summary, details: { collection, key, step } }, at);
    const { iso, date } = toEastern(at);
    return { at: iso, function: collection, date, event: { key, step, dropped, summary } };
  }
}
