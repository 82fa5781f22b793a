import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { DecodedDetail } from "../../formats/rows/write-json.js";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { getBytes, withQuery } from "../api.js";
import { counted, shortDate, words } from "../format.js";
import { useAction, useLoad } from "../hooks.js";
import { ChosenFile } from "../inspector/drop-target.js";
import { Button } from "../parts/button.js";
import { DataTable } from "../parts/data-table.js";
import { Pager } from "../parts/pager.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";

const PAGE = 100;

export function FileRecords({ name, signon, query }: { name: string; signon: string } & Pick<Route, "query">): VNode {
  const offset = wholeNumber(query.offset) ?? 0;
  const path = `api/files/${name}`;
  // Each page is a download in the journal, so following the journal would never end.
  const loaded = useLoad<FileInfo & { records: DecodedDetail[] }>(
    withQuery(path, { signon, format: "json", offset, limit: PAGE }),
    { live: false },
  );
  const { inspect } = useContext(ChosenFile);
  const action = useAction();
  const { data } = loaded;
  const inspectBytes = async (): Promise<void> =>
    inspect(new File([await getBytes(withQuery(path, { signon }))], name));
  return (
    <section class="card" aria-label="The file">
      <div class="card-head">
        <h2>
          {name}{" "}
          {data && (
            <span class="muted">
              {data.function === name ? "Cut" : `${data.function}, cut`} on {shortDate(data.date)} ·{" "}
              {counted(data.recordCount, "record")}
            </span>
          )}
        </h2>
        {data && (
          <div class="row">
            <Pager
              offset={offset}
              size={PAGE}
              shown={data.records.length}
              total={data.recordCount}
              more={data.records.length === PAGE && offset + PAGE !== data.recordCount}
              onMove={(to) => amend({ offset: to })}
            />
            <Button class="small" onClick={() => action.run(inspectBytes)}>
              Inspect the bytes
            </Button>
          </div>
        )}
      </div>
      <Problem error={action.error} />
      <Await loaded={loaded}>
        {({ records }) => {
          if (records.length === 0) return <Empty title="The file has no details" />;
          const mixed = records.some(({ layout }) => layout !== records[0]?.layout);
          const rows = records.map(({ layout, fields }) => (mixed ? { layout: words(layout), ...fields } : fields));
          return <DataTable label={`${name} records`} rows={rows} />;
        }}
      </Await>
    </section>
  );
}
