import type * as z from "zod";
import { processWarning } from "../config/process-warning.js";
import { readKnownKeys } from "../config/read-value.js";

type Method = (...values: unknown[]) => unknown;
type NamedParameters = Record<string, z.ZodType>;

/** Gives a method that checks its arguments first. `name` is the call as a user writes it. */
export type Signature = (name: string, method: Method) => Method;

/** An unknown key is only a warning, because a program that passes one along must keep working. */
export function readArgument(schema: z.ZodType, value: unknown, subject: string): unknown {
  return readKnownKeys(schema, value, subject, processWarning);
}

/** For a method that answers at once, and so throws. */
export function takes(parameters: NamedParameters = {}): Signature {
  const entries = Object.entries(parameters);
  return (name, method) =>
    (...values) => {
      const call = `${name}(${Object.keys(parameters).join(", ")})`;
      if (values.slice(entries.length).some((value) => value !== undefined)) {
        processWarning(`${call} was given too many arguments.`);
      }
      return method(...entries.map(([key, schema], i) => readArgument(schema, values[i], `In ${call}, "${key}"`)));
    };
}

/** For a method that gives a promise, and so rejects. */
export function asyncTakes(parameters: NamedParameters = {}): Signature {
  return (name, method) => {
    const checked = takes(parameters)(name, method);
    return async (...values) => checked(...values);
  };
}

/** Gives a method's replacement. `service` is "host" for the host's own methods. */
export type Wrap = (method: Method, service: string, key: string) => Method;

/** A copy of a library's host in which every method is wrapped, those of its services too. */
export function wrapCalls<Controls extends object>(host: Controls, services: readonly string[], wrap: Wrap): Controls {
  const wrapped = Object.entries(host).map(([key, value]) => {
    if (typeof value === "function") return [key, wrap(value as Method, "host", key)];
    return [key, services.includes(key) ? standIn(key, value, wrap) : value];
  });
  return Object.fromEntries(wrapped);
}

/** The host itself goes on using the service. */
function standIn(name: string, service: object, wrap: Wrap): object {
  const prototype: object = Object.getPrototypeOf(service);
  const copy = Object.create(service);
  const members = { ...Object.getOwnPropertyDescriptors(prototype), ...Object.getOwnPropertyDescriptors(service) };
  for (const [key, { value }] of Object.entries(members)) {
    if (typeof value !== "function" || Object.hasOwn(Object.prototype, key)) continue;
    copy[key] = wrap(value.bind(service), name, key);
  }
  return copy;
}
