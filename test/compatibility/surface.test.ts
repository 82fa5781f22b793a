// A program written against a release keeps working. Each test lists what has been lost, and allows additions.
import { beforeAll, describe, expect, test } from "vitest";
import * as library from "../../src/index.js";
import { testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";
import { held, releases } from "./releases.js";
import { commandsOf } from "./surface/commands.js";
import { type Facts, lost } from "./surface/facts.js";
import { routesOf } from "./surface/routes.js";
import { typesOf } from "./surface/types.js";
import { valuesOf } from "./surface/values.js";

let types: Facts;
beforeAll(() => {
  types = typesOf(ROOT);
});

describe.each(releases())("release %s", (release) => {
  const lostFrom = (name: string, facts: Facts) => lost(held(release, name).toString(), facts);

  test("keeps its exported types, with their members and options", () => {
    expect(lostFrom("types.tsv", types)).toEqual([]);
  });

  test("keeps its exported values, and the members of a host and the clients", async () => {
    expect(lostFrom("values.tsv", valuesOf(library, await testHost(), types))).toEqual([]);
  });

  test("keeps its commands, arguments, flags and variables", async () => {
    expect(lostFrom("commands.tsv", await commandsOf(ROOT))).toEqual([]);
  });

  test("keeps its routes and their keys", async () => {
    expect(lostFrom("routes.tsv", await routesOf((await testHost()).url))).toEqual([]);
  });
});
