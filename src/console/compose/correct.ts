import type { FunctionInfo, LayoutInfo } from "../../host/function-directory.js";
import type { ExactValues, PageRequest, RecordPage } from "../../host/inspection/record-page.js";
import { get, withQuery } from "../api.js";
import { isRaw, valueAt, withValue } from "../record-values.js";
import { go } from "../route.js";
import { MOST_RECORDS, saveDraft } from "./draft.js";

interface Correction extends Pick<PageRequest, "only"> {
  signon?: string | null;
  /** The record to open. */
  chosen: number | undefined;
}

/** Opens Compose on a file's details. Of more than it can hold, it takes those from the chosen one on. */
export async function correctInCompose(path: string, { signon, only, chosen = 1 }: Correction): Promise<void> {
  const pageFrom = (from: number): Promise<RecordPage> => get(withQuery(path, { from, limit: MOST_RECORDS, only }));
  const start = await pageFrom(1);
  const page =
    (start.records.at(-1)?.number ?? 0) < chosen && start.records.length === MOST_RECORDS
      ? await pageFrom(chosen)
      : start;
  const { layouts } = await get<FunctionInfo>(`api/functions/${page.function}`);
  const details = page.records.flatMap(({ number, layout: name, values, errors }) => {
    const layout = layouts.find((candidate) => candidate.name === name);
    return layout ? { number, record: { layout: layout.name, values: forTyping(values, layout), errors } } : [];
  });
  if (details.length === 0) {
    throw new Error("There is no detail record to correct. Compose writes the PSW record and the trailer itself.");
  }
  const password = start.records.find(({ layout }) => layout === "icm.password");
  saveDraft({
    function: page.function ?? "",
    signon: signon ?? String(password?.values.signon ?? ""),
    records: details.map(({ record }) => record),
    current: Math.max(
      0,
      details.findIndex(({ number }) => number === chosen),
    ),
  });
  go("compose");
}

/** Without what the form has no place for, the blanks after raw text, and the mark of a reject. */
function forTyping(values: ExactValues, { fields }: LayoutInfo): ExactValues {
  let typed: ExactValues = {};
  for (const { name, type } of fields) {
    const value = valueAt(values, name);
    if (value === undefined || type === "filler" || (name === "feedback" && value === "?")) continue;
    typed = withValue(typed, name, isRaw(value) ? { raw: value.raw.replace(/ +$/, "") } : value);
  }
  return typed;
}
