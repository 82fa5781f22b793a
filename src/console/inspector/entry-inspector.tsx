import type { VNode } from "preact";
import type { JournalEntry } from "../../store/journal-entry.js";
import { download } from "../api.js";
import { correctInCompose } from "../compose/correct.js";
import { leadingError } from "../errors.js";
import { shortDate, timeOf, zoneOf } from "../format.js";
import { useAction, useLoad } from "../hooks.js";
import { OutcomeBadge } from "../parts/badge.js";
import { Button } from "../parts/button.js";
import { DataTable } from "../parts/data-table.js";
import { Await, Problem } from "../parts/states.js";
import { href, type Route, wholeNumber } from "../route.js";
import { ErrorList } from "./error-list.js";
import { RecordBrowser } from "./record-browser.js";
import { Warnings } from "./warnings.js";

const TITLES = { request: "Request", reply: "Reply" };

export function EntryInspector({ id, query }: { id: number } & Pick<Route, "query">): VNode {
  const loaded = useLoad<JournalEntry>(`api/journal/${id}`, { live: false });
  return <Await loaded={loaded}>{(entry) => <Entry entry={entry} query={query} />}</Await>;
}

function Entry({ entry, query }: { entry: JournalEntry } & Pick<Route, "query">): VNode {
  const { id, at, kind, door, signon, name, outcome, details, errors } = entry;
  const leading = leadingError(errors);
  const action = useAction();
  const parts = (["request", "reply"] as const).filter((part) => entry.bytes[part] !== undefined);
  const sources = parts.map((part) => ({
    title: kind === "block" ? "Block" : TITLES[part],
    path: `api/journal/${id}/${part}/records`,
    onDownload: () => action.run(() => download(`api/journal/${id}/${part}`, `entry-${id}-${part}.dat`)),
  }));
  const facts = [door.toUpperCase(), signon && `signon ${signon}`, details.encoding, details.framing];
  const correctable = kind === "transmission" && parts.includes("request") && outcome !== "accepted";
  const correct = (): Promise<void> =>
    correctInCompose(`api/journal/${id}/request/records`, {
      signon,
      // Sending an accepted record again would apply it twice.
      only: outcome === "partial" ? "rejects" : undefined,
      chosen: (query.part ? undefined : wholeNumber(query.record)) ?? leading?.record,
    });

  const shift = kind === "block" ? 1 : 0;
  return (
    <>
      <div class="heading">
        <div>
          <h1>
            {kind === "block" ? `Block ${details.block}` : `${entry.function ?? ""} ${kind}`}{" "}
            {name && <span class="name">{name}</span>} <OutcomeBadge outcome={outcome} kind={kind} />
          </h1>
          <p>
            {entry.summary}{" "}
            <span class="muted">
              {[`${shortDate(at)} ${timeOf(at)} ${zoneOf(at)}`, ...facts].filter(Boolean).join(" · ")}
            </span>
          </p>
        </div>
        {details.connection !== undefined && <a href={href(`journal/${id}`)}>See the conversation</a>}
        {correctable && (
          <Button class="primary" off={action.busy} onClick={() => action.run(correct)}>
            Correct in Compose
          </Button>
        )}
      </div>
      <Problem error={action.error} />
      <Warnings warnings={entry.warnings} />
      {sources.length === 0 && <ErrorList errors={errors} />}
      {sources.length > 0 && (
        <RecordBrowser
          sources={sources}
          start={leading && parts.includes("request") ? Math.max(1, leading.record + shift) : 1}
          effects={entry.effects}
          before={shift}
          query={query}
        />
      )}
      {sources.length === 0 && Object.keys(details).length > 0 && (
        <div class="card">
          <DataTable label="Details" rows={[details]} />
        </div>
      )}
    </>
  );
}
