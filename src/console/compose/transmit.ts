import { useContext, useEffect, useState } from "preact/hooks";
import type { LayoutInfo } from "../../host/function-directory.js";
import type { ExactValues } from "../../host/inspection/record-page.js";
import type { Composition, Preview } from "../../host/transmissions/composer.js";
import type { DecodedAnswer } from "../../host/transmissions/transmissions.js";
import type { JournalEntry, JournalError } from "../../store/journal-entry.js";
import { get, send } from "../api.js";
import { isOwn } from "../errors.js";
import { words } from "../format.js";
import { HostContext, type Loaded } from "../hooks.js";
import { valueAt, withValue } from "../record-values.js";
import { NUMBER_TYPES, plainDate, plainNumber } from "../typed-values.js";
import type { Draft, DraftRecord } from "./draft.js";

const TYPING_PAUSE_MS = 80;

function plainValues({ layout, values }: DraftRecord, layouts: LayoutInfo[]): ExactValues {
  let plain = values;
  for (const field of layouts.find(({ name }) => name === layout)?.fields ?? []) {
    const typed = valueAt(values, field.name);
    if (typeof typed !== "string") continue;
    if (field.type === "date") plain = withValue(plain, field.name, plainDate(typed));
    if (NUMBER_TYPES.includes(field.type)) plain = withValue(plain, field.name, plainNumber(typed));
  }
  return plain;
}

const bodyOf = ({ signon, records }: Draft, layouts: LayoutInfo[]): Composition => ({
  signon,
  records: records.map((record) => ({ layout: record.layout, values: plainValues(record, layouts) })),
});

const preview = (name: string, body: Composition, signal?: AbortSignal): Promise<Preview> =>
  send("POST", `api/compose/${name}/preview`, body, signal);

/** The record in the form, as the host would write it. */
export function usePreview(draft: Draft, layouts: LayoutInfo[]): Loaded<Preview> {
  const { epoch } = useContext(HostContext);
  const [loaded, setLoaded] = useState<Loaded<Preview> & { of?: string }>({});
  const one = bodyOf({ ...draft, records: draft.records.slice(draft.current, draft.current + 1) }, layouts);
  const of = `${draft.function} ${one.records[0]?.layout} ${draft.current}`;
  useEffect(() => {
    const asked = new AbortController();
    const ask = (): Promise<unknown> =>
      preview(draft.function, one, asked.signal).then(
        (data) => setLoaded({ data, of }),
        (error: Error) => asked.signal.aborted || setLoaded({ error, of }),
      );
    const timer = setTimeout(ask, loaded.of === of ? TYPING_PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      asked.abort();
    };
  }, [JSON.stringify(one), of, epoch]);
  return loaded.of === of ? loaded : {};
}

/** Sends the draft. Gives the journal's entry, and the draft with the host's verdict on each record. */
export async function transmit(draft: Draft, layouts: LayoutInfo[]): Promise<{ entry: JournalEntry; judged: Draft }> {
  const composition = bodyOf(draft, layouts);
  const { transmissionId, records } = await preview(draft.function, composition);
  for (const [index, { problems }] of records.entries()) {
    const [problem] = problems;
    if (problem) throw new Error(`Nothing was sent. Record ${index + 1}, ${words(problem.field)}: ${problem.text}.`);
  }
  // A browser repeats a request whose connection was dropped. With the ID fixed, the host refuses the repeat.
  const body = { ...composition, transmissionId };
  const { entry } = await send<DecodedAnswer>("POST", `api/compose/${draft.function}`, body);
  const partial = entry.errorCount > entry.errors.length;
  const all = partial ? await get<JournalError[]>(`api/journal/${entry.id}/errors?limit=20000`) : entry.errors;
  const judged = draft.records.map((record, index) => {
    // The PSW is the file's first record.
    const errors = all.filter((error) => error.record === index + 2);
    return {
      ...record,
      errors,
      edited: [],
      applied: errors.length === 0 && ["accepted", "partial"].includes(entry.outcome),
    };
  });
  const firstReject = judged.findIndex(({ errors }) => errors.some(isOwn));
  return { entry, judged: { ...draft, records: judged, current: firstReject < 0 ? draft.current : firstReject } };
}
