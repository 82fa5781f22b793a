import type {
  ErrorNames,
  MmuCommodities,
  MmuDraft,
  MmuHeader,
  MmuTrailer,
} from "../../catalog/record-types.generated.js";
import { isBlank } from "../../records/layout.js";
import type { InputRecord } from "../input-record.js";
import type { Transaction } from "../rules.js";

export type MmuError = ErrorNames["mmu"];

interface Segments {
  header: InputRecord<MmuHeader, MmuError>;
  draft: InputRecord<MmuDraft, MmuError>;
  commodities: InputRecord<MmuCommodities, MmuError>;
  trailer: InputRecord<MmuTrailer, MmuError>;
}

export type HeaderRecord = Segments["header"];
export type DraftRecord = Segments["draft"];
export type TrailerRecord = Segments["trailer"];
/** A record of any of the four layouts, seen through the fields that they share. */
export type UpdateRecord = InputRecord<
  Pick<MmuHeader, "testOrProduction" | "addressee" | "cusip" | "segment">,
  MmuError
>;

type CommodityValues = MmuCommodities["commodities"][number];

/** One of the 14 places in a commodity record. */
export interface SentCommodity {
  values: Partial<CommodityValues>;
  reject(member: keyof CommodityValues, error: MmuError, detail?: string): void;
}

export interface SentDraft {
  record: DraftRecord;
  commodities: SentCommodity[];
}

/** A transaction's records, put together. */
export interface Update {
  header: HeaderRecord | undefined;
  drafts: SentDraft[];
}

/** Drafts and commodities together: guide 11.9, Appendix A. */
export const MOST_COMPONENTS = 401;

/** The record, if it has this layout. */
export function asSegment<Name extends keyof Segments>(record: InputRecord, name: Name): Segments[Name] | undefined {
  return record.layout.name === name && hasBody(record) ? (record as Segments[Name]) : undefined;
}

/** A record of an unknown type has only the standard header. */
export function hasBody(record: InputRecord): boolean {
  return "segment" in record.values;
}

export function readUpdate(records: Transaction): Update {
  const drafts: SentDraft[] = [];
  for (const record of records) {
    const draft = asSegment(record, "draft");
    if (draft) drafts.push({ record: draft, commodities: [] });
    const commodities = asSegment(record, "commodities");
    if (commodities) drafts.at(-1)?.commodities.push(...commoditiesOf(commodities));
  }
  return { header: asSegment(records[0], "header"), drafts };
}

export function countComponents(drafts: readonly { commodities: readonly unknown[] }[]): number {
  return drafts.reduce((count, draft) => count + 1 + draft.commodities.length, 0);
}

/** All that follows a record's first blank commodity is ignored: guide 11.9, section 3.4. */
export function lastUsedColumn(record: InputRecord): number {
  const commodities = asSegment(record, "commodities");
  const [group] = record.layout.groups;
  return commodities && group ? group.position + countUsed(commodities) * group.length - 1 : record.layout.length;
}

function commoditiesOf(record: Segments["commodities"]): SentCommodity[] {
  return (record.values.commodities ?? []).slice(0, countUsed(record)).map((values, i) => ({
    values,
    reject: (member, error, detail) => record.reject(`commodities[${i}].${member}`, error, detail),
  }));
}

/** Reads the text, because the values of fields that have failed are gone. The first commodity is required. */
function countUsed(record: Segments["commodities"]): number {
  const all = record.values.commodities ?? [];
  const blank = all.findIndex((_, i) => {
    const raw = (member: keyof CommodityValues): string => record.raw(`commodities[${i}].${member}`);
    return (
      i > 0 &&
      isBlank(raw("name") + raw("origin") + raw("destination") + raw("storage")) &&
      /^[0 ]*$/.test(raw("value") + raw("percentage"))
    );
  });
  return blank < 0 ? all.length : blank;
}
