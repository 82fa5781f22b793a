import * as z from "zod";
import { oddCharacter, visible } from "./characters.js";
import { didYouMean, suggestion } from "./nearest.js";

/*
 * Pieces for the schemas of users' files. YAML scalars arrive as the text that was written, while JSON and library
 * callers give numbers and booleans, so each piece takes both.
 */

type Scalar = string | number | boolean;
export type ScalarSchema<Value> = z.ZodType<Value, Scalar>;

const anyScalar = z.union([z.string(), z.number(), z.boolean()], {
  error: (issue) => (issue.input == null ? "is required" : "must be a single value, not a list or a mapping"),
});

/** A scalar that `convert` reads. If it gives undefined, the mistake says what was expected. */
export function scalar<Value>(
  convert: (written: string) => Value | undefined,
  expected: string | ((written: string) => string),
  /** What editors can check without running `convert`. */
  jsonSchema: object = {},
): ScalarSchema<Value> {
  const described = typeof expected === "string" ? { description: expected } : {};
  return anyScalar.meta({ ...described, ...jsonSchema }).transform((input, context) => {
    const written = String(input);
    const value = convert(written);
    if (value !== undefined) return value;
    const odd = (): string => oddCharacter(written, (plain) => convert(plain) !== undefined);
    const message = typeof expected === "string" ? `${quote(written)} is not ${expected}${odd()}` : expected(written);
    context.issues.push({ code: "custom", input, message });
    return z.NEVER;
  });
}

export function quote(written: string): string {
  return visible(JSON.stringify(written.length > 60 ? `${written.slice(0, 60)}…` : written));
}

export const text: ScalarSchema<string> = scalar((written) => written, "text");

export function matching(pattern: RegExp, expected: string): ScalarSchema<string> {
  return scalar((written) => (pattern.test(written) ? written : undefined), expected, { pattern: pattern.source });
}

export const flag: ScalarSchema<boolean> = scalar(
  (written) => (/^(true|yes|false|no)$/i.test(written) ? /^(true|yes)$/i.test(written) : undefined),
  "true or false",
);

export function wholeNumber(least: number, most: number): ScalarSchema<number> {
  return scalar(
    (written) => {
      const value = /^\d+$/.test(written) ? Number(written) : Number.NaN;
      return value >= least && value <= most ? value : undefined;
    },
    `a whole number from ${least} to ${most}`,
    { minimum: least, maximum: most },
  );
}

/** Decimal text, which keeps an amount exact. */
export function decimal(digits: number, decimals: number): ScalarSchema<string> {
  const pattern = new RegExp(`^\\d{1,${digits}}(\\.\\d{1,${decimals}})?$`);
  return matching(pattern, `an amount of up to ${digits} digits and ${decimals} decimals`);
}

export function notOneOf(written: string, choices: readonly string[]): string {
  return `${quote(written)} is not one of ${choices.join(", ")}${suggestion(written, choices)}`;
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): ScalarSchema<Choice> {
  return scalar(
    (written) => choices.find((choice) => choice === written),
    (written) => notOneOf(written, choices),
    // An editor reads an unquoted 52 as a number.
    { enum: [...choices, ...choices.filter((choice) => /^\d+$/.test(choice)).map(Number)] },
  );
}

/**
 * A mapping that refuses an unknown key and names a close one or the valid ones, a line for each. `adviceOn` can do
 * better for a key that belongs elsewhere.
 */
export function mapping<Shape extends z.ZodRawShape>(
  shape: Shape,
  adviceOn?: (key: string) => string | undefined,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code === "unrecognized_keys") {
        return issue.keys
          .map((key) => `unknown key${adviceOn?.(key) ?? didYouMean(key, Object.keys(shape))}`)
          .join("\n");
      }
      return issue.input == null ? undefined : "must be a mapping of keys to values";
    },
  });
}

export function list<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item, { error: (issue) => (issue.input == null ? undefined : "must be a list") });
}

/** Every stored format carries a version, so that a later release knows how to read it. */
export function formatVersion(current: number): z.ZodDefault<ScalarSchema<number>> {
  return scalar(
    (written) => (/^[1-9]\d*$/.test(written) && Number(written) <= current ? Number(written) : undefined),
    (written) => `this ccfsim reads formats up to ${current}, not ${quote(written)}; a newer ccfsim may read it`,
  ).default(1);
}
