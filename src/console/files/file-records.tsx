import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { DecodedDetail } from "../../formats/rows/write-json.js";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { getBytes, withQuery } from "../api.js";
import { counted, shortDate } from "../format.js";
import { useAction, useLoad } from "../hooks.js";
import { ChosenFile } from "../inspector/drop-target.js";
import { Button } from "../parts/button.js";
import { Pager } from "../parts/pager.js";
import { Await, Problem } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { DownloadButtons } from "./download-buttons.js";
import { EmptyFile } from "./empty-file.js";
import { RecordTable } from "./record-table.js";

const PAGE = 100;

export function FileRecords({ name, signon, query }: { name: string; signon: string } & Pick<Route, "query">): VNode {
  const offset = wholeNumber(query.offset) ?? 0;
  const path = `api/files/${name}`;
  const loaded = useLoad<FileInfo & { records: DecodedDetail[] }>(
    withQuery(path, { signon, format: "json", peek: true, offset, limit: PAGE }),
  );
  const { inspect } = useContext(ChosenFile);
  const action = useAction();
  const { data } = loaded;
  const inspectBytes = async (): Promise<void> =>
    inspect(new File([await getBytes(withQuery(path, { signon, peek: true }))], name));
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
            <span class="muted">Download</span>
            <DownloadButtons file={data} action={action} />
          </div>
        )}
      </div>
      <Problem error={action.error} />
      <Await loaded={loaded}>
        {(file) =>
          file.records.length === 0 ? (
            <EmptyFile file={file} />
          ) : (
            <RecordTable name={file.function} records={file.records} />
          )
        }
      </Await>
    </section>
  );
}
