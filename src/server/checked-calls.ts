import type * as z from "zod";
import { InputError } from "../config/input-error.js";
import { readValue } from "../config/read-value.js";

type Method = (...values: unknown[]) => unknown;
type NamedParameters = Record<string, z.ZodType>;

/** Gives a method that checks its arguments first. `name` is the call as a user writes it. */
export type Signature = (name: string, method: Method) => Method;

/** For a method that answers at once, and so throws. */
export function takes(parameters: NamedParameters = {}): Signature {
  const entries = Object.entries(parameters);
  return (name, method) =>
    (...values) => {
      const call = `${name}(${Object.keys(parameters).join(", ")})`;
      if (values.slice(entries.length).some((value) => value !== undefined)) {
        throw new InputError(`${call} was given too many arguments.`);
      }
      return method(...entries.map(([key, schema], i) => readValue(schema, values[i], `In ${call}, "${key}"`)));
    };
}

/** For a method that gives a promise, and so rejects. */
export function asyncTakes(parameters: NamedParameters = {}): Signature {
  return (name, method) => {
    const checked = takes(parameters)(name, method);
    return async (...values) => checked(...values);
  };
}

/** A stand-in for the service that checks these calls. The host itself goes on using the service. */
export function checkCalls<Service extends object>(
  name: string,
  service: Service,
  signatures: { [Key in keyof Service]?: Signature },
): Service {
  const prototype: object = Object.getPrototypeOf(service);
  const standIn = Object.create(service);
  const members = { ...Object.getOwnPropertyDescriptors(prototype), ...Object.getOwnPropertyDescriptors(service) };
  for (const [key, { value }] of Object.entries(members)) {
    if (typeof value !== "function" || Object.hasOwn(Object.prototype, key)) continue;
    const method: Method = value.bind(service);
    standIn[key] = signatures[key as keyof Service]?.(`${name}.${key}`, method) ?? method;
  }
  return standIn;
}
