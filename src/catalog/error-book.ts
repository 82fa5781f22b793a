import type { ErrorDefinition } from "./definitions.js";

/** A function's errors, by code and by name. */
export type ErrorBook = ReadonlyMap<string, ErrorDefinition>;

export function errorBook(errors: readonly ErrorDefinition[]): ErrorBook {
  return new Map(errors.flatMap((error) => [error.code, error.name ?? error.code].map((key) => [key, error] as const)));
}
