import type { FunctionInfo } from "../../host/function-directory.js";
import type { PageRequest, RecordPage } from "../../host/inspection/record-page.js";
import { get, withQuery } from "../api.js";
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
  const details = page.records.filter(({ layout }) => layouts.some(({ name }) => name === layout));
  if (details.length === 0) {
    throw new Error("There is no detail record to correct. Compose writes the PSW record and the trailer itself.");
  }
  const password = start.records.find(({ layout }) => layout === "icm.password");
  saveDraft({
    function: page.function ?? "",
    signon: signon ?? String(password?.values.signon ?? ""),
    records: details.map(({ layout, values, errors }) => ({
      layout: layout ?? "",
      // A reject comes back with a question mark in its first column.
      values: values.feedback === "?" ? { ...values, feedback: "" } : values,
      errors,
    })),
    current: Math.max(
      0,
      details.findIndex(({ number }) => number === chosen),
    ),
  });
  go("compose");
}
