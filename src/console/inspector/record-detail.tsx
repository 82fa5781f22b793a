import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { InspectedRecord, RecordPage } from "../../host/inspection/record-page.js";
import { hasPlace } from "../errors.js";
import { words } from "../format.js";
import { Button } from "../parts/button.js";
import { fieldsIn } from "../record-values.js";
import { amend } from "../route.js";
import { ErrorList } from "./error-list.js";
import { FieldTable } from "./field-table.js";
import { RawRecord } from "./raw-record.js";

interface RecordDetailProps {
  title: string;
  record: InspectedRecord;
  page: RecordPage;
  effect: string | undefined;
  hex: boolean;
}

export function RecordDetail({ title, record, page, effect, hex }: RecordDetailProps): VNode {
  const [active, setActive] = useState<string>();
  const layout = page.layouts.find(({ name }) => name === record.layout);
  const pointing = { fields: fieldsIn(record.values, layout?.fields ?? []), active, onPoint: setActive };
  return (
    <section class="card" aria-label="The chosen record">
      <div class="card-head">
        <h2>
          {title}{" "}
          <span class="muted">
            {layout ? (layout.about ?? words(layout.name)) : "No layout fits"} · {record.text.length} bytes ·{" "}
            {page.encoding}
          </span>
        </h2>
        <div class="segments">
          <Button class="small" aria-pressed={!hex} onClick={() => amend({ view: null })}>
            Text
          </Button>
          <Button class="small" aria-pressed={hex} onClick={() => amend({ view: "hex" })}>
            Hex
          </Button>
        </div>
      </div>
      <div class="padded stack">
        <ErrorList errors={record.errors} />
        {effect && <p class="notice good">{effect}</p>}
        <RawRecord
          text={record.text}
          hex={hex ? record.hex : undefined}
          marks={record.errors.filter(hasPlace)}
          {...pointing}
        />
      </div>
      {layout && <FieldTable record={record} {...pointing} />}
    </section>
  );
}
