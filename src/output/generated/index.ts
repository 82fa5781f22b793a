import type { Producer } from "../producer.js";

/** The files whose contents are invented from the scenario's seed, by function. */
export const GENERATED: Readonly<Record<string, Producer>> = {};
