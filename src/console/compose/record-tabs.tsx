import type { VNode } from "preact";
import type { LayoutInfo } from "../../host/function-directory.js";
import { isOwn } from "../errors.js";
import { words } from "../format.js";
import { Button } from "../parts/button.js";
import { type Draft, type DraftRecord, MOST_RECORDS, newRecord } from "./draft.js";

interface RecordTabsProps {
  draft: Draft;
  layouts: LayoutInfo[];
  participant: string;
  onChange(draft: Draft): void;
}

/** The draft's records in order. A new one goes after the one in the form, and takes over the fields that they share. */
export function RecordTabs({ draft, layouts, participant, onChange }: RecordTabsProps): VNode {
  const { records, current } = draft;
  function add(layout: LayoutInfo): void {
    const fresh = newRecord(layout, participant);
    const shared = ["testOrProduction", "addressee", "cusip", "signon"].filter((key) =>
      layout.fields.some(({ name }) => name === key),
    );
    const carried = Object.entries(records[current]?.values ?? {}).filter(([key]) => shared.includes(key));
    const added: DraftRecord = { ...fresh, values: { ...fresh.values, ...Object.fromEntries(carried) } };
    onChange({ ...draft, records: records.toSpliced(current + 1, 0, added), current: current + 1 });
  }
  return (
    <div class="stack tight">
      <nav class="side" aria-label="Records">
        {records.map(({ layout, errors = [], applied }, index) => (
          <button
            key={index}
            type="button"
            aria-current={index === current}
            onClick={() => onChange({ ...draft, current: index })}
          >
            <span class="muted figures">{index + 1}</span> {words(layout)}{" "}
            {errors.some(isOwn) && <span class="badge bad">rejected</span>}
            {applied && <span class="badge good">accepted</span>}
          </button>
        ))}
      </nav>
      {layouts.map((layout) => (
        <Button key={layout.name} class="small" off={records.length >= MOST_RECORDS} onClick={() => add(layout)}>
          Add {words(layout.name).toLowerCase()}
        </Button>
      ))}
    </div>
  );
}

/** What can be done to the record in the form. */
export function RecordActions({ draft, onChange }: Pick<RecordTabsProps, "draft" | "onChange">): VNode {
  const { records, current } = draft;
  const record = records[current] as DraftRecord;
  const others = records.toSpliced(current, 1);
  const moveTo = (to: number): void => onChange({ ...draft, records: others.toSpliced(to, 0, record), current: to });
  const copy = { layout: record.layout, values: record.values };
  return (
    <div class="row tight">
      <Button class="small" aria-label="Move up" off={current === 0} onClick={() => moveTo(current - 1)}>
        ↑
      </Button>
      <Button class="small" aria-label="Move down" off={current === others.length} onClick={() => moveTo(current + 1)}>
        ↓
      </Button>
      <Button
        class="small"
        off={records.length >= MOST_RECORDS}
        onClick={() => onChange({ ...draft, records: records.toSpliced(current + 1, 0, copy), current: current + 1 })}
      >
        Duplicate
      </Button>
      <Button
        class="small"
        off={others.length === 0}
        onClick={() => onChange({ ...draft, records: others, current: Math.max(0, current - 1) })}
      >
        Remove
      </Button>
    </div>
  );
}
