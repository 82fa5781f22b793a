import type { ErrorDefinition, FunctionDefinition } from "./definitions.js";

export const PAST_CUTOFF = "pastCutoff";

/** A function's errors, by code and by name. */
export type ErrorBook = ReadonlyMap<string, ErrorDefinition>;

export function errorBook(errors: readonly ErrorDefinition[]): ErrorBook {
  return new Map(errors.flatMap((error) => [error.code, error.name ?? error.code].map((key) => [key, error] as const)));
}

/** Puts a function's `cutoffError` in the place of the usual one, which stays only if a field's edit raises it. */
export function withCutoffError(
  errors: ErrorDefinition[],
  { cutoffError, layouts }: FunctionDefinition,
): ErrorDefinition[] {
  if (!cutoffError) return errors;
  const declared = layouts.flatMap(({ fields }) => fields.flatMap(({ edits = {} }) => Object.values(edits)));
  return errors.flatMap((error) => {
    if (error.code === cutoffError) return { ...error, name: PAST_CUTOFF };
    if (error.name !== PAST_CUTOFF) return error;
    return declared.includes(error.code) ? { ...error, name: undefined } : [];
  });
}
