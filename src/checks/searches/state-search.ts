import type { StateCheck } from "../../scenario/checks.js";
import { valuesAt } from "../../scenario/row-paths.js";
import { COLLECTIONS } from "../../store/collections/index.js";
import type { Viewpoint } from "../checked-host.js";
import { whereConditions } from "../condition.js";
import type { Search } from "../search.js";

export function stateSearch({ collection, where }: StateCheck, { host }: Viewpoint): Search<object> {
  return {
    noun: [`row of ${collection}`, `rows of ${collection}`],
    conditions: whereConditions(where, (row: object) => row),
    scan: async (visit) => (await host.state.list(collection)).forEach(visit),
    label: (row) =>
      `the row with ${COLLECTIONS[collection].key.map((key) => `${key} ${valuesAt(row, key)}`).join(", ")}`,
  };
}
