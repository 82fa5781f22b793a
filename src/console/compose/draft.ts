import { useState } from "preact/hooks";
import type { LayoutInfo } from "../../host/function-directory.js";
import type { ExactValues } from "../../host/inspection/record-page.js";
import type { JournalError } from "../../store/journal-entry.js";
import { storageKey } from "../api.js";
import { type ExactValue, withValue } from "../record-values.js";

export const MOST_RECORDS = 1000;
export const OWN_NUMBER_FIELDS = ["addressee", "participant", "payingAgent"];
const DRAFT_KEY = storageKey("draft");

export interface DraftRecord {
  layout: string;
  values: ExactValues;
  /** What the host said of it when it was last sent. */
  errors?: JournalError[];
  /** The fields that have been changed since. */
  edited?: string[];
  applied?: boolean;
}

export interface Draft {
  function: string;
  signon: string;
  records: DraftRecord[];
  /** The index of the record in the form. */
  current: number;
}

/** The draft outlasts a visit to another view, and a reload. */
export function saveDraft(draft: Draft): void {
  try {
    sessionStorage.setItem(DRAFT_KEY, JSON.stringify(draft));
  } catch {
    throw new Error("The draft is too large for the browser to keep.");
  }
}

export function useDraft(fresh: () => Draft, usable: (draft: Draft) => boolean): [Draft, (draft: Draft) => void] {
  const [draft, setDraft] = useState((): Draft => {
    const kept: Draft | null = JSON.parse(sessionStorage.getItem(DRAFT_KEY) ?? "null");
    return kept && usable(kept) ? kept : fresh();
  });
  function change(changed: Draft): void {
    setDraft(changed);
    saveDraft(changed);
  }
  return [draft, change];
}

/** A record with its defaults, and with the participant's number where it is asked for. */
export function newRecord({ name, fields }: LayoutInfo, participant: string): DraftRecord {
  let values: ExactValues = {};
  for (const field of fields) {
    const value = OWN_NUMBER_FIELDS.includes(field.name) ? participant : field.default;
    if (value !== undefined && field.type !== "filler") values = withValue(values, field.name, value);
  }
  return { layout: name, values };
}

/** The record with some fields changed. What the host said of those no longer holds. */
export function editedRecord(
  { layout, values, errors, edited = [] }: DraftRecord,
  changes: Record<string, ExactValue>,
): DraftRecord {
  let changed = values;
  for (const [name, value] of Object.entries(changes)) changed = withValue(changed, name, value);
  return { layout, values: changed, errors, edited: [...new Set([...edited, ...Object.keys(changes)])] };
}

export function discardDraft(): void {
  sessionStorage.removeItem(DRAFT_KEY);
}
