import type { VNode } from "preact";
import type { CollectionName } from "../../store/collections/index.js";
import { send, withQuery } from "../api.js";
import { words } from "../format.js";
import { useAction, useLoad } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import { type DataRow, DataTable } from "../parts/data-table.js";
import { Choice, Form } from "../parts/form.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { amend, href, type Route, wholeNumber } from "../route.js";

const PAGE = 100;
const SECRETS = ["password", "sftpPassword", "publicKeys"];

const COLLECTIONS = {
  positions: "What each participant holds. A tender moves shares from an offer's target to its contra CUSIP.",
  offers: "The reorganization offers that RTP tenders into.",
  instructions: "Accepted tenders and protects, with their IDs and what remains of each.",
  mmiBalances: "The balances that paying agents confirm through POR.",
  acceptances: "The bankers' acceptances that MMU describes.",
  certificates: "Certificates in custody, which AMO5 asks about.",
  inquiries: "Accepted AMO5 inquiries.",
  securities: "The securities that the host knows.",
  participants: "The firms that the host knows.",
  signons: "Who can log on, and how their output is written. Passwords are not shown.",
} satisfies Partial<Record<CollectionName, string>>;

export function StateView({ route }: { route: Route }): VNode {
  const names = Object.keys(COLLECTIONS) as (keyof typeof COLLECTIONS)[];
  const name = names.find((candidate) => candidate === route.item) ?? "positions";
  const reset = useAction();
  return (
    <>
      <div class="heading">
        <h1>State</h1>
        <ConfirmButton
          question="Reset the host?"
          consequence="The state and the clock go back to the scenario's start. The journal and the faults are emptied, and connections end."
          verb="Reset"
          onClick={() => reset.run(() => send("POST", "api/reset"))}
        >
          Reset the host…
        </ConfirmButton>
      </div>
      <Problem error={reset.error} />
      <div class="with-side">
        <nav class="side" aria-label="Collections">
          {names.map((other) => (
            <a key={other} href={href(`state/${other}`)} aria-current={other === name ? "page" : undefined}>
              {words(other)}
            </a>
          ))}
        </nav>
        <Collection key={name} name={name} query={route.query} />
      </div>
    </>
  );
}

function Collection({ name, query }: { name: keyof typeof COLLECTIONS } & Pick<Route, "query">): VNode {
  const offset = wholeNumber(query.offset) ?? 0;
  const where = query.key && query.value ? { [query.key]: query.value } : {};
  const loaded = useLoad<DataRow[]>(withQuery(`api/state/${name}`, { ...where, offset, limit: PAGE + 1 }));
  const [sample] = useLoad<DataRow[]>(`api/state/${name}?limit=1`).data ?? [];
  const keys = Object.keys(sample ?? {}).filter((key) => !SECRETS.includes(key) && typeof sample?.[key] !== "object");
  const rows = (loaded.data ?? [])
    .slice(0, PAGE)
    .map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => !SECRETS.includes(key))));
  return (
    <div class="card">
      <div class="card-head">
        <div>
          <h2>{words(name)}</h2>
          <p class="muted">{COLLECTIONS[name]}</p>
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
              <input name="value" type="search" size={12} defaultValue={query.value} />
            </label>
            <button type="submit">Filter</button>
          </Form>
        )}
      </div>
      <Await loaded={loaded}>
        {() =>
          rows.length > 0 ? (
            <DataTable label={words(name)} rows={rows} />
          ) : (
            <Empty title={sample ? "No row matches" : "There are none yet"} />
          )
        }
      </Await>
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
