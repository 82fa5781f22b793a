import type { VNode } from "preact";
import { withQuery } from "../api.js";
import { words } from "../format.js";
import { useLoad } from "../hooks.js";
import { type DataRow, DataTable } from "../parts/data-table.js";
import { Choice, Form } from "../parts/form.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { Explained } from "../terms/explained.js";

const PAGE = 100;
const SECRETS = ["password", "sftpPassword", "publicKeys"];

interface CollectionProps extends Pick<Route, "query"> {
  name: string;
  about: string;
  /** In place of the plain table. */
  table?(rows: DataRow[]): VNode;
}

export function Collection({ name, about, query, table }: CollectionProps): VNode {
  const offset = wholeNumber(query.offset) ?? 0;
  const where = query.key && query.value ? { [query.key]: query.value } : {};
  const loaded = useLoad<DataRow[]>(withQuery(`api/state/${name}`, { ...where, offset, limit: PAGE + 1 }));
  const [sample] = useLoad<DataRow[]>(`api/state/${name}?limit=1`).data ?? [];
  const keys = Object.keys(sample ?? {}).filter((key) => !SECRETS.includes(key) && typeof sample?.[key] !== "object");
  const rows = (loaded.data ?? [])
    .slice(0, PAGE)
    .map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => !SECRETS.includes(key))));
  function shown(): VNode {
    if (rows.length === 0) return <Empty title={sample ? "No row matches" : "There are none yet"} />;
    return table ? table(rows) : <DataTable label={words(name)} rows={rows} />;
  }
  return (
    <div class="card">
      <div class="card-head wraps">
        <div>
          <h2>{words(name)}</h2>
          <p class="muted">
            <Explained>{about}</Explained>
          </p>
        </div>
        {sample && (
          <Form class="row inline" onSubmit={({ value }) => amend({ key: query.key ?? keys[0], value, offset: null })}>
            <Choice
              label="Where"
              options={keys.map((key) => [key, words(key)])}
              value={query.key ?? keys[0]}
              onChange={(key) => amend({ key, offset: null })}
            />
            <label>
              is
              <input key={query.value} name="value" type="search" size={12} defaultValue={query.value} />
            </label>
            <button type="submit">Filter</button>
          </Form>
        )}
      </div>
      <Await loaded={loaded}>{shown}</Await>
      <div class="card-foot">
        <Pager
          offset={offset}
          size={PAGE}
          shown={rows.length}
          more={(loaded.data?.length ?? 0) > PAGE}
          onMove={(to) => amend({ offset: to })}
        />
      </div>
    </div>
  );
}
