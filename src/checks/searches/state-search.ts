import type { StateCheck } from "../../scenario/checks.js";
import { valuesAt } from "../../scenario/row-paths.js";
import { COLLECTIONS } from "../../store/collections/index.js";
import type { Viewpoint } from "../checked-host.js";
import { whereConditions } from "../condition.js";
import type { Search } from "../search.js";

/** The host says which rows have each value, so that a `where` means what a filter means in the API. */
export function stateSearch({ collection, where }: StateCheck, { host }: Viewpoint): Search<object> {
  const label = (row: object): string =>
    `the row with ${COLLECTIONS[collection].key.map((key) => `${key} ${valuesAt(row, key)}`).join(", ")}`;
  const rowsWith: Set<string>[] = [];
  return {
    noun: [`row of ${collection}`, `rows of ${collection}`],
    conditions: whereConditions(where, (row: object) => row).map((condition, i) => ({
      ...condition,
      holds: (row) => rowsWith[i]?.has(label(row)) ?? false,
    })),
    async scan(visit) {
      for (const [key, value] of Object.entries(where)) {
        rowsWith.push(new Set((await host.state.list(collection, { [key]: value })).map(label)));
      }
      (await host.state.list(collection)).forEach(visit);
    },
    label,
  };
}
