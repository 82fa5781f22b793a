import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { InspectedRecord, RecordPage } from "../../host/inspection/record-page.js";
import { withQuery } from "../api.js";
import { grouped } from "../format.js";
import { type Loaded, useLoad } from "../hooks.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { ErrorList } from "./error-list.js";
import { RecordDetail } from "./record-detail.js";
import { PAGE, RecordList } from "./record-list.js";

export interface Source {
  /** Also its name in the address. */
  title: string;
  /** Of its pages of records. */
  path: string;
  onDownload?(): void;
}

interface RecordBrowserProps {
  /** One file, or a request and its reply. */
  sources: Source[];
  /** The record to show until another is chosen. */
  start: number;
  /** What accepted records of the first source did. */
  effects?: { record: number; text: string }[];
  /** An MDH block stands before the records that it carries, which are counted from 1. */
  before?: number;
  query: Route["query"];
}

function usePage(source: Source | undefined, record = 1): Loaded<RecordPage> {
  const from = record - ((record - 1) % PAGE);
  return useLoad(source && withQuery(source.path, { from, limit: PAGE }), { live: false });
}

export function RecordBrowser({ sources, start, effects = [], before = 0, query }: RecordBrowserProps): VNode {
  const side = Math.max(
    0,
    sources.findIndex(({ title }) => title.toLowerCase() === query.part),
  );
  const number = wholeNumber(query.record) || start;
  // Each source keeps its own hook, so that a page stays in view while the next one loads.
  const [counterpart, setCounterpart] = useState<number>();
  const currents = sources.map((_, index) => (index === side ? number : counterpart));
  const pages = [usePage(sources[0], currents[0]), usePage(sources[1], currents[1])];
  const page = pages[side]?.data;
  const record = page?.records.find((candidate) => candidate.number === number);
  if (record && record.counterpart !== counterpart) setCounterpart(record.counterpart);
  const [shown, setShown] = useState<{ record: InspectedRecord; page: RecordPage; side: number }>();
  if (record && page && record !== shown?.record) setShown({ record, page, side });

  function titleOf(place: number, source: number): string {
    if (place <= before) return "The block";
    return `${sources.length > 1 ? `${sources[source]?.title} record` : "Record"} ${grouped(place - before)}`;
  }

  return (
    <>
      {[...new Set(pages.flatMap(({ data }) => data?.problem ?? []))].map((problem) => (
        <p key={problem} class="notice bad" role="alert">
          {problem}
        </p>
      ))}
      <ErrorList errors={pages[0]?.data?.errors ?? []} />
      <div class="panes">
        {sources.map(({ title, onDownload }, index) => (
          <RecordList
            key={title}
            {...{ title, onDownload }}
            uncounted={before}
            loaded={pages[index] ?? {}}
            current={currents[index]}
            selected={index === side}
            onSelect={(chosen) => amend({ part: index === 0 ? null : title.toLowerCase(), record: chosen })}
          />
        ))}
      </div>
      {shown && (
        <RecordDetail
          {...shown}
          title={titleOf(shown.record.number, shown.side)}
          effect={effects.find(({ record }) => shown.side === 0 && record + before === shown.record.number)?.text}
          hex={query.view === "hex"}
        />
      )}
    </>
  );
}
