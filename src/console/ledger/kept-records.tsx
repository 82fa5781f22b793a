import type { VNode } from "preact";
import type { CycleRecords } from "../../host/views/cycle-records.js";
import { withQuery } from "../api.js";
import { useFunctions } from "../directory.js";
import { RecordTable } from "../files/record-table.js";
import { counted, shortDate } from "../format.js";
import { useLoad } from "../hooks.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { recordsHref } from "./file-links.js";

const PAGE = 100;

export function KeptRecords({ query }: Pick<Route, "query">): VNode {
  const { file = "", date = "", event, participant, cusip, reference } = query;
  const offset = wholeNumber(query.offset) ?? 0;
  const filter = { event, participant, cusip, reference };
  const path = `api/cycles/${encodeURIComponent(file)}/${encodeURIComponent(date)}`;
  const loaded = useLoad<CycleRecords>(withQuery(path, { ...filter, offset, limit: PAGE }), { live: false });
  const title = useFunctions().data?.find(({ name }) => name === file)?.title;
  const about = Object.values(filter).filter(Boolean).join(", ").replace("/", " ");
  return (
    <Await loaded={loaded}>
      {(cycle) => (
        <section class="card" aria-label="The file">
          <div class="card-head wraps">
            <div>
              <h2>
                {cycle.function} of {shortDate(cycle.date)} <span class="muted">{title}</span>
              </h2>
              <p class="muted">
                {counted(cycle.total, "record")} {about ? `about ${about}` : "for all signons together"}.{" "}
                {about && <a href={recordsHref(cycle)}>Show the whole file</a>}
              </p>
            </div>
            <Pager
              offset={offset}
              size={PAGE}
              shown={cycle.records.length}
              total={cycle.total}
              more={offset + PAGE < cycle.total}
              onMove={(to) => amend({ offset: to })}
            />
          </div>
          {cycle.total === 0 ? (
            <Empty title="There was nothing to report" />
          ) : (
            <RecordTable name={cycle.function} records={cycle.records} />
          )}
        </section>
      )}
    </Await>
  );
}
