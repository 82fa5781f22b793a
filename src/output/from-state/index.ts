import type { Producer } from "../producer.js";

/** The files whose contents follow the host's state, by function. */
export const FROM_STATE: Readonly<Record<string, Producer>> = {};
