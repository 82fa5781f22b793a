import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { EventForm } from "../../host/views/event-forms.js";
import { ApiError, get, type Query, send, withQuery } from "../api.js";
import { dateOf, lowerWords } from "../format.js";
import { ClockContext, useAction, useLoad } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import type { DataRow } from "../parts/data-table.js";
import { Form } from "../parts/form.js";
import { Await, Empty } from "../parts/states.js";
import { go, href } from "../route.js";
import { Fields } from "./fields.js";
import { rowFrom, typedFrom } from "./form-values.js";
import { KINDS } from "./kinds.js";

export const keyText = ({ key }: EventForm, row: DataRow): string => key.map((name) => row[name]).join(" ");

/** Only a key's last part can have a blank in it. */
function filterFor({ key }: EventForm, text: string): Query {
  const parts = text.split(" ");
  return Object.fromEntries(key.map((name, i) => [name, i === key.length - 1 ? parts.slice(i).join(" ") : parts[i]]));
}

export function StoredEvent({ form, rowKey, saved }: { form: EventForm; rowKey: string; saved: boolean }): VNode {
  const loaded = useLoad<DataRow[]>(withQuery(`api/state/${form.collection}`, filterFor(form, rowKey)));
  return (
    <Await loaded={loaded}>
      {([row]) =>
        row ? (
          <EventEditor key={JSON.stringify(row)} form={form} stored={row} saved={saved} />
        ) : (
          <Empty title={`There is no ${KINDS[form.collection].one} ${rowKey}`} />
        )
      }
    </Await>
  );
}

interface EditorProps {
  form: EventForm;
  stored?: DataRow;
  /** The row has just been written from this page. */
  saved?: boolean;
}

export function EventEditor({ form, stored, saved }: EditorProps): VNode {
  const { collection, fields, key } = form;
  const { one } = KINDS[collection];
  const { now } = useContext(ClockContext);
  const firstDate = fields.find(({ kind, required }) => kind === "date" && required)?.name ?? "";
  const [initial] = useState(() => typedFrom(fields, stored ?? { [firstDate]: dateOf(now) }));
  const [typed, setTyped] = useState(initial);
  const action = useAction();
  const path = `api/state/${collection}`;
  const pathOf = (row: DataRow): string => withQuery(path, filterFor(form, keyText(form, row)));

  /** The host would take a new row with a key in use for a change of the old one. */
  async function refuseTakenKey(row: DataRow): Promise<void> {
    if (key.some((name) => row[name] === undefined)) return;
    // A key that the filter cannot read is explained when the row is posted.
    const taken = await get<DataRow[]>(pathOf(row)).catch(() => []);
    const message = `There is already such a ${one}. Change that one, or give another ${lowerWords(key.at(-1) ?? "")}`;
    if (taken.length > 0) throw new ApiError(message, 409, [{ path: key.at(-1), message }]);
  }
  async function save(): Promise<void> {
    const row = rowFrom(fields, typed);
    if (!stored) await refuseTakenKey(row);
    const [written = row] = await send<DataRow[]>("POST", path, row);
    go(`events/${collection}`, { row: keyText(form, written), saved: true });
  }
  async function remove(row: DataRow): Promise<void> {
    await send("DELETE", pathOf(row));
    go(`events/${collection}`);
  }

  const done = (stored?.done ?? []) as string[];
  return (
    <Form class="card" onSubmit={() => action.run(save)}>
      <div class="card-head">
        <h2>{stored ? `The ${one} ${keyText(form, stored)}` : `A new ${one}`}</h2>
        {typeof stored?.cusip === "string" && (
          <a href={href("ledger", { cusip: stored.cusip })}>The security's story</a>
        )}
      </div>
      <div class="padded stack">
        {saved && typed === initial && (
          <p class="notice good" role="status">
            Saved. Each step happens when the clock reaches its day. One that is dated before today moves nothing.
          </p>
        )}
        {done.length > 0 && (
          <p class="notice">
            What has happened cannot change: {done.map((step) => `${lowerWords(step)} ${stored?.[step]}`).join(", ")}.
          </p>
        )}
        {typeof stored?.dropped === "string" && (
          <p class="notice warn">
            The step of {String(stored[stored.dropped])} was dropped, and the{" "}
            <a href={href("journal", { door: "clock" })}>journal</a> says why. Give it a new date to try again.
          </p>
        )}
        <Fields fields={fields} typed={typed} error={action.error} locked={stored ? key : []} onChange={setTyped} />
      </div>
      <div class="card-foot start">
        <button type="submit" class="primary">
          {stored ? "Save the changes" : `Add the ${one}`}
        </button>
        {stored && done.length === 0 && (
          <ConfirmButton
            question={`Remove this ${one}?`}
            consequence="None of its steps will happen. Files that have been cut stay as they are."
            verb="Remove"
            onClick={() => action.run(() => remove(stored))}
          >
            Remove…
          </ConfirmButton>
        )}
        <a href={href(`events/${collection}`)}>Back to the list</a>
      </div>
    </Form>
  );
}
