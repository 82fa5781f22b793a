import { type Instant, toEastern } from "../calendar/eastern.js";
import type { ErrorDefinition, FunctionDefinition } from "../catalog/definitions.js";
import { describeLayout, type LayoutInfo } from "../catalog/layout-info.js";
import type { HostCore } from "./core.js";

export { describeLayout, type LayoutInfo };

export interface FunctionInfo {
  name: string;
  direction: "input" | "output";
  title: string;
  about?: string;
  mdhName?: string;
  recordLength: number;
  open: boolean;
  /** Of the window that is open, or else of the next one. */
  opensAt: string;
  closesAt: string;
  layouts: LayoutInfo[];
  errors: Omit<ErrorDefinition, "name">[];
}

export class FunctionDirectory {
  constructor(private readonly core: HostCore) {}

  list(): FunctionInfo[] {
    const now = this.core.clock.now();
    return this.core.catalog.functions.map((definition) => this.describe(definition, now));
  }

  get(name: string): FunctionInfo {
    return this.describe(this.core.catalog.named(name), this.core.clock.now());
  }

  private describe(definition: FunctionDefinition, now: Instant): FunctionInfo {
    const { name, direction, title, about, mdhName, recordLength } = definition;
    const { opensAt, closesAt } = this.core.schedules.timetable.currentOrNext(name, now);
    return {
      ...{ name, direction, title, about, mdhName, recordLength },
      open: opensAt <= now,
      opensAt: toEastern(opensAt).iso,
      closesAt: toEastern(closesAt).iso,
      layouts: definition.layouts.map(describeLayout),
      errors: this.core.catalog.errorsOf(definition).map(({ name: _, ...error }) => error),
    };
  }
}
