import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { InspectedRecord, RecordPage } from "../../host/inspection/record-page.js";
import { hasPlace, isOwn } from "../errors.js";
import { counted, grouped, printable } from "../format.js";
import type { Loaded } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Form } from "../parts/form.js";
import { Pager } from "../parts/pager.js";
import { Await } from "../parts/states.js";

export const PAGE = 50;
const WIDEST = 200;

interface RecordListProps {
  title: string;
  loaded: Loaded<RecordPage>;
  /** The record that is shown below, or its counterpart. */
  current: number | undefined;
  selected: boolean;
  /** How many lines at the top are no records. */
  uncounted: number;
  onSelect(record: number): void;
  onDownload?(): void;
}

function Line({ text, errors }: InspectedRecord): VNode {
  const shown = printable(text.slice(0, WIDEST));
  const parts: (string | VNode)[] = [];
  let done = 0;
  for (const { position, length } of errors.filter(hasPlace).toSorted((a, b) => a.position - b.position)) {
    const [from, to] = [Math.max(done, position - 1), position - 1 + length];
    if (to <= from) continue;
    parts.push(shown.slice(done, from), <span class="failing">{shown.slice(from, to)}</span>);
    done = to;
  }
  return <span class="text">{[...parts, shown.slice(done)]}</span>;
}

export function RecordList({
  title,
  loaded,
  current,
  selected,
  uncounted,
  onSelect,
  onDownload,
}: RecordListProps): VNode {
  const list = useRef<HTMLDivElement>(null);
  const { records = [], total = 0, rejected = 0, previousReject, nextReject } = loaded.data ?? {};
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("[data-current]");
    if (!row || !list.current) return;
    const { scrollTop, clientHeight } = list.current;
    const top = Math.min(Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight), row.offsetTop);
    list.current.scrollTop = top;
  }, [current, records]);

  const first = records[0]?.number ?? 1;
  const at = current ?? first - 1;
  const rejects = records.filter(({ errors }) => errors.length > 0).map(({ number }) => number);
  const before = rejects.findLast((number) => number < at) ?? previousReject;
  const after = rejects.find((number) => number > at) ?? nextReject;
  const moveTo = (record: number): void => onSelect(Math.min(Math.max(record, 1), total));
  const idOf = (record: number): string => `${title}-${record}`;

  function onKeyDown(event: KeyboardEvent): void {
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, Home: -total, End: total, Enter: 0 };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(at + step);
  }

  return (
    <section class="card pane" aria-label={title}>
      <div class="card-head">
        <h2>
          {title}{" "}
          {loaded.data && (
            <span class="muted">
              {counted(total - uncounted, "record")}
              {rejected > 0 && `, ${grouped(rejected)} with errors`}
            </span>
          )}
        </h2>
        {onDownload && (
          <Button class="small" aria-label={`Download the ${title.toLowerCase()}`} onClick={onDownload}>
            Download
          </Button>
        )}
      </div>
      <Await loaded={loaded}>
        {() =>
          total === 0 ? (
            <p class="empty">No record could be read.</p>
          ) : (
            <div
              ref={list}
              class={selected ? "records selected" : "records"}
              role="listbox"
              aria-label={`${title} records`}
              aria-activedescendant={records.some(({ number }) => number === current) ? idOf(at) : undefined}
              tabIndex={0}
              onKeyDown={onKeyDown}
            >
              {records.map((record) => (
                // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
                <div
                  key={record.number}
                  id={idOf(record.number)}
                  role="option"
                  aria-selected={selected && record.number === current}
                  data-current={record.number === current || undefined}
                  onClick={() => onSelect(record.number)}
                >
                  <span class="number">
                    {String(record.number - uncounted || "").padStart(String(first + records.length).length)}
                  </span>
                  <span class="flag">
                    {record.errors.length > 0 && (
                      <span role="img" aria-label="has errors" class={record.errors.some(isOwn) ? "own" : undefined} />
                    )}
                  </span>
                  <Line {...record} />
                </div>
              ))}
            </div>
          )
        }
      </Await>
      <div class="card-foot">
        {(rejected > 1 || (rejected > 0 && total > PAGE)) && (
          <div class="row tight">
            <Button class="small" aria-label="Previous reject" off={!before} onClick={() => moveTo(before ?? at)}>
              ↑
            </Button>
            <Button class="small" off={!after} onClick={() => moveTo(after ?? at)}>
              Next reject
            </Button>
          </div>
        )}
        {total > PAGE && (
          <Form onSubmit={({ record }) => moveTo(Number(record))}>
            <input
              name="record"
              type="number"
              class="small"
              min={1}
              required
              aria-label="Go to record"
              placeholder="Go to"
            />
          </Form>
        )}
        <Pager
          offset={first - 1}
          size={PAGE}
          shown={records.length}
          more={first + records.length <= total}
          onMove={(offset) => moveTo(offset + 1)}
        />
      </div>
    </section>
  );
}
