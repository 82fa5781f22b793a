import type * as Library from "../../../src/index.js";
import { type Facts, note } from "./facts.js";

// The declarations say which members are public. This finds the ones that are there when a program runs.
function membersOf(value: object | null): string[] {
  if (value === null || value === Object.prototype || value === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))];
}

/** The exports, and those members of a host and the clients that `types` declares. */
export function valuesOf(library: typeof Library, host: Library.RunningHost, types: Facts) {
  const facts: Facts = { exports: Object.keys(library) };
  const noteMembers = (place: string, value: object) =>
    note(facts, place, ...membersOf(value).filter((name) => types[place]?.includes(name)));
  noteMembers("RunningHost", host);
  for (const [name, part] of Object.entries(host)) {
    if (typeof part === "object" && !Array.isArray(part)) noteMembers(`RunningHost.${name}`, part);
  }
  for (const name of ["CcfClient", "MdhClient"] as const) {
    noteMembers(name, library[name].prototype);
    noteMembers(`typeof ${name}`, library[name]);
  }
  return facts;
}
