import type { ControlClient } from "../client/control/control-client.js";
import { journalPage } from "../client/control/read-journal.js";
import { sendDocument } from "../client/control/send-document.js";
import { withQuery } from "../client/control/with-query.js";
import { readValue } from "../config/read-value.js";
import type { ListedPosting } from "../host/control/postings.js";
import type { Page, RowFilter } from "../host/control/state-control.js";
import type { DecodedAnswer } from "../host/transmissions/transmissions.js";
import { bufferSource } from "../records/bytes/byte-source.js";
import { type FaultFilter, faultFilterSchema } from "../scenario/faults/fault-schema.js";
import type { HostControls } from "../server/host-controls.js";
import { JournalReader } from "../server/journal-reader.js";
import type { CollectionName, Row, RowInput } from "../store/collections/index.js";

type Promised<Member> = Member extends (...values: infer Values) => infer Result
  ? (...values: Values) => Promise<Awaited<Result>>
  : { [Key in keyof Member]: Promised<Member[Key]> };

/** A host's controls over HTTP, where every call gives a promise. */
export type RemoteControls = Promised<Omit<HostControls, "state">> & {
  // Mapping these would lose the link between a collection's name and its rows.
  state: Pick<HostControls["state"], "list" | "put" | "remove">;
};

// No route refuses a page of this size.
const PAGE = 10_000;

export function remoteControls(client: ControlClient): RemoteControls {
  const get = <Answer>(path: string, query?: object): Promise<Answer> => client.call("GET", withQuery(path, query));
  const run = async (method: string, path: string, body?: object): Promise<void> => {
    await client.call(method, path, body);
  };
  const faultsPath = (filter: FaultFilter = {}): string =>
    withQuery("api/faults", readValue(faultFilterSchema, filter, "The filter"));

  async function allPages<Item>(
    path: string,
    query: object,
    { offset = 0, limit = Infinity }: Page = {},
  ): Promise<Item[]> {
    const items: Item[] = [];
    for (;;) {
      const size = Math.min(PAGE, limit - items.length);
      const page = await get<Item[]>(path, { ...query, offset: offset + items.length, limit: size });
      if (items.push(...page) >= limit || page.length < size) return items;
    }
  }

  return {
    functions: {
      list: () => get("api/functions"),
      get: (name) => get(`api/functions/${encodeURIComponent(name)}`),
    },
    clock: {
      read: () => get("api/clock"),
      set: (change) => client.call("PUT", "api/clock", change),
      advance: (step) => client.call("POST", "api/clock/advance", step),
    },
    state: {
      list: <Name extends CollectionName>(name: Name, where?: RowFilter, page?: Page) =>
        get<Row<Name>[]>(`api/state/${name}`, { ...where, ...finite(page) }),
      put: <Name extends CollectionName>(name: Name, rows: RowInput<Name> | RowInput<Name>[] | Buffer) =>
        sendDocument(name, rows, (bytes) => client.call<Row<Name>[]>("POST", `api/state/${name}`, bytes)),
      remove: (name, where) => client.call("DELETE", withQuery(`api/state/${name}`, where)),
    },
    postings: {
      list: async (query) => (await get<{ postings: ListedPosting[] }>("api/postings", query)).postings,
    },
    scenario: {
      export: () => get("api/scenario"),
      replace: (source) => sendDocument("scenario", source, (bytes) => run("PUT", "api/scenario", bytes)),
    },
    journal: new JournalReader({
      list: (filter = {}) => journalPage(client, filter),
      entry: (id) => get(`api/journal/${id}`),
      errors: (id, { fromRecord, ...page } = {}) =>
        page.limit === undefined
          ? get(`api/journal/${id}/errors`, { fromRecord, ...page })
          : allPages(`api/journal/${id}/errors`, { fromRecord }, page),
      bytes: async (id, part) => bufferSource(await client.bytes(`api/journal/${id}/${part}`)),
    }),
    files: {
      list: (options) => get("api/files", options),
      bytes: (name, options) => client.bytes(withQuery(`api/files/${encodeURIComponent(name)}`, options)),
      decode: (name, options) => get(`api/files/${encodeURIComponent(name)}`, { ...finite(options), format: "json" }),
      reload: (request) => client.call("POST", "api/reloads", request),
    },
    faults: {
      list: (filter) => client.call("GET", faultsPath(filter)),
      add: (fault) => client.call("POST", "api/faults", fault),
      remove: (id) => run("DELETE", `api/faults/${id}`),
      clear: (filter) => run("DELETE", faultsPath(filter)),
    },
    snapshots: {
      list: () => get("api/snapshots"),
      take: () => client.call("POST", "api/snapshots"),
      restore: (id) => run("POST", `api/snapshots/${id}/restore`),
      remove: (id) => run("DELETE", `api/snapshots/${id}`),
    },
    calendar: (date) => get("api/calendar", { date }),
    mailbox: (signon, page) => allPages("api/mailbox", { signon }, page),
    warnings: async () => (await get<{ warnings: string[] }>("api/warnings")).warnings,
    reset: (options) => run("POST", "api/reset", options),
    async transmit(functionName, file, options) {
      const path = withQuery(`api/transmissions/${encodeURIComponent(functionName)}`, { ...options, withBytes: true });
      const answer = await client.call<DecodedAnswer & { bytes: string }>("POST", path, Buffer.from(file));
      return { ...answer, bytes: Buffer.from(answer.bytes, "base64") };
    },
  };
}

/** A query says "no limit" by leaving the limit out. */
function finite(page: Page = {}): Page {
  return page.limit === Infinity ? { ...page, limit: undefined } : page;
}
