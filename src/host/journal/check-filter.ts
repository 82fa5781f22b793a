import { type Catalog, MAILBOX_FUNCTION } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { fullId } from "../../store/collections/parts.js";
import type { Door, EntryKind, JournalFilter, Outcome } from "../../store/journal-entry.js";
import type { Store } from "../../store/store.js";

type Filter = JournalFilter & { wait?: number };

const FILE_DOORS: Door[] = ["sftp", "http"];
const DOORS_OF: Partial<Record<EntryKind, Door[]>> = {
  transmission: FILE_DOORS,
  download: FILE_DOORS,
  block: ["mdh"],
  event: ["clock"],
};
const KINDS_OF: Partial<Record<Outcome, EntryKind[]>> = { fired: ["fault"], sent: ["download", "block"] };

/** Throws if no entry can match, since an empty answer would then pass for "nothing happened". */
export function checkFilter(filter: Filter, { store, catalog }: { store: Store; catalog: Catalog }): void {
  const { after = 0, before } = filter;
  if (before !== undefined && after >= before) {
    throw new InputError(`No entry can be both after ${after} and before ${before}.`);
  }
  const cause = ofFunction(filter, catalog) ?? ofSignon(filter, store) ?? ofKind(filter);
  if (cause === undefined) return;
  // The journal can name what the host does not have: a stranger who tried to log on, or a function since removed.
  const matchesAnywhere = store.journal.list({ ...filter, after: undefined, before: undefined, last: 1 }).length > 0;
  if (!matchesAnywhere) throw new InputError(`The filter can never match: ${cause}`);
}

function ofFunction({ function: name, door, kind }: Filter, catalog: Catalog): string | undefined {
  if (name === undefined) return undefined;
  const names = catalog.signonFunctions;
  if (!names.includes(name)) return `no function is named ${quote(name)}${didYouMean(name, names)}`;
  if (door === "clock" || kind === "event") return "an event belongs to no function.";
  const asFile = catalog.findByMdhName(name)?.name;
  const asksForFiles = FILE_DOORS.some((one) => one === door) || kind === "transmission" || kind === "download";
  if (asksForFiles && name === MAILBOX_FUNCTION) return `${name} comes only by MDH.`;
  if (asksForFiles && asFile) return `${name} comes only by MDH. As a file it is named ${asFile}.`;
  const direction = catalog.find(name)?.direction;
  const isCrossed =
    (kind === "transmission" && direction === "output") || (kind === "download" && direction === "input");
  return isCrossed ? `${name} is an ${direction} function, which has no entries of kind ${kind}.` : undefined;
}

function ofSignon({ signon, wait }: Filter, store: Store): string | undefined {
  if (signon === undefined || store.state.signons.get(signon)) return undefined;
  if (fullId(signon) === undefined) return `${quote(signon)} is not a signon's ID, such as 00002001, 2001 or G123.`;
  // The caller may be waiting for a stranger to be turned away.
  return wait ? undefined : `no signon is named ${quote(signon)}, and none has tried that name.`;
}

function ofKind({ kind, door, outcome }: Filter): string | undefined {
  if (kind === undefined) return undefined;
  const doors = DOORS_OF[kind];
  if (door && doors && !doors.includes(door))
    return `the kind ${kind} comes by ${doors.join(" or ")}, never by ${door}.`;
  const kinds = outcome && KINDS_OF[outcome];
  if (kinds && !kinds.includes(kind)) return `the outcome ${outcome} goes only with the kind ${kinds.join(" or ")}.`;
  return kind === "fault" && outcome && !kinds ? "the outcome of a fault is always fired." : undefined;
}
