import { setTimeout } from "node:timers/promises";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { readValue } from "../../config/read-value.js";
import { quote } from "../../config/schema-parts.js";
import { checkHasSample } from "../../formats/samples/output-samples.js";
import type { InputRecord } from "../../input/input-record.js";
import { faultProblems, MOST_FAULTS, readFault } from "../../scenario/faults/fault-check.js";
import {
  describeEffect,
  type EffectName,
  type Fault,
  type FaultEffect,
  type FaultFilter,
  type FaultInput,
  faultFilterSchema,
} from "../../scenario/faults/fault-schema.js";
import type { Door } from "../../store/journal-entry.js";
import type { HostCore } from "../core.js";
import type { Journal } from "../journal/journal.js";
import { findSignon } from "../signons.js";
import type { Warnings } from "../startup/warnings.js";

/** Something that is happening at a door, which a fault may match. */
export interface Occasion {
  door: Door;
  /** As the client names it: RTP5 over SFTP, and RTP1 over MDH. */
  function?: string;
  signon?: string;
  record?: number;
}

/** Tells a door to cut its connection without an answer. */
export class DroppedConnection extends InputError {
  constructor(when: string) {
    super(`A fault dropped the connection ${when}.`, "unavailable");
  }
}

type Effect<Name extends EffectName> = NonNullable<FaultEffect[Name]>;

/** Failures that a test has asked for. They are kept in memory, and end with a reset. */
export class Faults {
  private faults: Fault[] = [];
  private lastId = 0;
  private delays = new AbortController();
  /** Firings that wait for the journal. A fault that hits every record of a file takes one entry. */
  private readonly unwritten = new Map<string, { count: number }>();

  constructor(
    private readonly core: HostCore,
    private readonly journal: Journal,
    private readonly warnings: Pick<Warnings, "announce">,
  ) {
    const end = (): void => {
      this.faults = [];
      this.delays.abort();
      this.delays = new AbortController();
    };
    core.events.on("reset", end).on("stop", end);
  }

  /** Those that can still fire. */
  list(filter: FaultFilter = {}): Fault[] {
    return structuredClone(this.picked(filter));
  }

  get any(): boolean {
    return this.faults.length > 0;
  }

  add(input: FaultInput): Fault {
    const { catalog, store } = this.core;
    const fault = readFault(input, catalog);
    const definition = catalog.find(fault.match.function ?? "");
    if (definition && fault.effect.sample) checkHasSample(definition, fault.effect.sample);
    if (this.faults.length >= MOST_FAULTS)
      throw new InputError(`A host holds at most ${MOST_FAULTS} faults.`, "too-large");
    const added = { id: ++this.lastId, ...fault, fired: 0 };
    this.faults.push(added);
    // The signon may yet be added, or be given the function.
    for (const { message } of faultProblems(fault, catalog, [...store.state.signons.rows()])) {
      this.warnings.announce([`Fault ${added.id} cannot fire as things stand: ${message}`]);
    }
    return structuredClone(added);
  }

  remove(id: number): void {
    if (!this.faults.some((fault) => fault.id === id)) throw new InputError(`There is no fault ${id}.`, "not-found");
    this.faults = this.faults.filter((fault) => fault.id !== id);
  }

  clear(filter: FaultFilter = {}): void {
    const picked = this.picked(filter);
    this.faults = this.faults.filter((fault) => !picked.includes(fault));
  }

  /** The effect that would fire, without firing it. */
  peek<Name extends EffectName>(
    kind: Name,
    occasion: Occasion,
    applies?: (effect: Effect<Name>) => boolean,
  ): Effect<Name> | undefined {
    return this.find(kind, occasion, applies)?.effect[kind] as Effect<Name> | undefined;
  }

  /** Fires the first fault of this kind that matches: counts it, journals it and gives its effect. Safe anywhere. */
  fire<Name extends EffectName>(
    kind: Name,
    occasion: Occasion,
    applies?: (effect: Effect<Name>) => boolean,
  ): Effect<Name> | undefined {
    const fault = this.find(kind, occasion, applies);
    if (!fault) return undefined;
    if (++fault.fired === fault.times) this.remove(fault.id);
    this.record(fault, occasion);
    const definition = this.functionOf(occasion);
    if (definition) this.core.coverage.of(definition.name).met.faults.add(kind);
    return fault.effect[kind] as Effect<Name>;
  }

  /** Rejects the record if a fault says so. */
  inspect(record: InputRecord, occasion: Occasion): void {
    const code = this.any && this.fire("recordError", { ...occasion, record: record.number });
    if (!code) return;
    const { catalog } = this.core;
    const own = this.functionOf(occasion);
    const error = [...(own?.errors ?? []), ...catalog.allErrors].find((candidate) => candidate.code === code);
    if (error) record.rejectWith(error, "a fault raised it");
  }

  /** Waits out a delay fault, if one matches. Never call it inside `read` or `transact`. */
  async delay(occasion: Occasion): Promise<void> {
    const milliseconds = this.fire("delayMs", occasion);
    if (milliseconds === undefined) return;
    await setTimeout(milliseconds, undefined, { signal: this.delays.signal }).catch(() => {
      throw new InputError("The host was reset or stopped during a delay.", "conflict");
    });
  }

  private functionOf({ function: name = "" }: Occasion): FunctionDefinition | undefined {
    return this.core.catalog.find(name) ?? this.core.catalog.findByMdhName(name);
  }

  private picked(filter: FaultFilter): Fault[] {
    const wanted = readValue(faultFilterSchema, filter, "The filter");
    const keys = (Object.keys(wanted) as (keyof FaultFilter)[]).filter((key) => wanted[key] !== undefined);
    const picked = this.faults.filter(({ match }) => keys.every((key) => match[key] === wanted[key]));
    if (picked.length > 0) return picked;
    const { catalog, store } = this.core;
    const names = catalog.signonFunctions;
    if (wanted.function !== undefined && !names.includes(wanted.function)) {
      throw new InputError(`No function is named ${quote(wanted.function)}${didYouMean(wanted.function, names)}`);
    }
    if (wanted.signon !== undefined && !findSignon(store, wanted.signon)) {
      throw new InputError(`No signon is named ${quote(wanted.signon)}.`);
    }
    return [];
  }

  private find<Name extends EffectName>(
    kind: Name,
    occasion: Occasion,
    applies?: (effect: Effect<Name>) => boolean,
  ): Fault | undefined {
    return this.faults.find(({ match, effect }) => {
      const keys = Object.keys(match) as (keyof Occasion)[];
      const matches = keys.every((key) => match[key] === undefined || match[key] === occasion[key]);
      return matches && effect[kind] !== undefined && (applies?.(effect[kind] as Effect<Name>) ?? true);
    });
  }

  private record({ id, effect }: Fault, { record, ...where }: Occasion): void {
    const key = JSON.stringify([id, where]);
    const firings = this.unwritten.get(key) ?? { count: 0 };
    if (firings.count++ > 0) return;
    this.unwritten.set(key, firings);
    const { generation } = this.core;
    this.core
      .transact((now) => {
        this.unwritten.delete(key);
        if (generation !== this.core.generation) return;
        const times = firings.count > 1 ? ` ${firings.count} times, first` : "";
        const place = record === undefined ? "" : `${times} on record ${record}`;
        const summary = `Fault ${id} fired${place}: ${describeEffect(effect)}.`;
        const details = { fault: id, firings: firings.count };
        this.journal.write({ ...where, kind: "fault", outcome: "fired", summary, details }, now);
      })
      .catch((error: unknown) => this.core.log.warn({ err: error }, "could not journal a fault"));
  }
}
