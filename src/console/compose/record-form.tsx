import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { LayoutInfo } from "../../host/function-directory.js";
import type { PreviewedRecord } from "../../host/transmissions/composer.js";
import { hasPlace } from "../errors.js";
import { words } from "../format.js";
import { ErrorList } from "../inspector/error-list.js";
import { RawRecord } from "../inspector/raw-record.js";
import { Button } from "../parts/button.js";
import { type FieldInfo, inUse, isRaw, occurrenceOf, occurrencesUsed, textOf, valueAt } from "../record-values.js";
import { type DraftRecord, editedRecord } from "./draft.js";
import { FieldRow } from "./field-row.js";

interface RecordFormProps {
  layout: LayoutInfo;
  record: DraftRecord;
  preview: PreviewedRecord | undefined;
  onChange(record: DraftRecord): void;
}

// A longer record would push the form out of sight, so it goes below.
const LONGEST_ABOVE_FORM = 300;
const STANDARD = ["feedback", "recordType", "suffix", "version"];

export function RecordForm({ layout: { fields }, record, preview, onChange }: RecordFormProps): VNode {
  const { values, errors: reported = [], edited = [] } = record;
  const errors = reported.filter(({ field }) => !edited.includes(field));
  const [active, setActive] = useState<string>();
  const errorsIn = ({ name }: FieldInfo) => errors.filter(({ field }) => field === name);
  const problemIn = ({ name }: FieldInfo) => preview?.problems.find(({ field }) => field === name)?.text;
  function holds(field: FieldInfo): boolean {
    const value = valueAt(values, field.name);
    return errorsIn(field).length > 0 || /[^ 0.]/.test(String((isRaw(value) ? value.raw : value) ?? ""));
  }
  const [used, setUsed] = useState(() => occurrencesUsed(fields, holds));
  const isUsual = (field: FieldInfo): boolean => (valueAt(values, field.name) ?? "") === (field.default ?? "");
  const [standardAsked, setStandard] = useState(false);
  const unusual = fields.some(
    (field) => STANDARD.includes(field.name) && (!isUsual(field) || errorsIn(field).length > 0),
  );
  if (unusual && !standardAsked) setStandard(true);

  const shown = fields.filter(
    (field) => field.type !== "filler" && inUse(field, used) && (standardAsked || !STANDARD.includes(field.name)),
  );
  const growing = new Set(
    fields.flatMap((field) => (inUse(field, used) ? [] : (occurrenceOf(field.name)?.group ?? []))),
  );
  const length = fields.reduce((end, field) => Math.max(end, field.position + field.length - 1), 0);
  const isLong = length > LONGEST_ABOVE_FORM;
  const raw = (
    <RawRecord
      text={preview?.text ?? " ".repeat(length)}
      fields={fields}
      marks={[...errors.filter(hasPlace), ...fields.filter(problemIn)]}
      active={active}
    />
  );
  return (
    <>
      <div class="padded preview">
        <ErrorList errors={reported} onPick={(name) => document.getElementById(`field-${name}`)?.focus()} />
        {!isLong && raw}
      </div>
      <table class="field-table form" aria-label="Fields">
        <thead>
          <tr>
            <th>Columns</th>
            <th>Field</th>
            <th>Value</th>
            <th title="Send exactly what is typed, even if the field's type does not allow it">Raw</th>
            <th>About</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((field) => (
            <FieldRow
              key={field.name}
              field={field}
              value={valueAt(values, field.name)}
              written={textOf(preview?.text ?? "", field)}
              problem={problemIn(field)}
              errors={errorsIn(field)}
              onPoint={setActive}
              onChange={(value) => onChange(editedRecord(record, { [field.name]: value }))}
            />
          ))}
        </tbody>
      </table>
      <div class="card-foot start">
        {[...growing].map((group) => (
          <Button key={group} class="small" onClick={() => setUsed({ ...used, [group]: (used[group] ?? 1) + 1 })}>
            Add to {words(group).toLowerCase()}
          </Button>
        ))}
        {!standardAsked && (
          <Button class="small" onClick={() => setStandard(true)}>
            Show the whole header
          </Button>
        )}
      </div>
      {isLong && <div class="padded preview">{raw}</div>}
    </>
  );
}
