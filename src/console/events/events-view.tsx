import type { VNode } from "preact";
import type { EventForm } from "../../host/views/event-forms.js";
import { words } from "../format.js";
import { useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { type DataRow, DataTable } from "../parts/data-table.js";
import { Await } from "../parts/states.js";
import { go, href, type Route } from "../route.js";
import { Collection } from "../state/collection.js";
import { EventEditor, keyText, StoredEvent } from "./event-editor.js";
import { eventHref } from "./event-href.js";
import { KINDS } from "./kinds.js";

export function EventsView({ route }: { route: Route }): VNode {
  const loaded = useLoad<EventForm[]>("api/event-forms", { live: false });
  return <Await loaded={loaded}>{(forms) => <Events forms={forms} route={route} />}</Await>;
}

function Events({ forms, route: { item, query } }: { forms: EventForm[]; route: Route }): VNode {
  const form = (forms.find(({ collection }) => collection === item) ?? forms[0]) as EventForm;
  const { collection, files, fields } = form;
  const { one, about } = KINDS[collection];
  function change(row: DataRow): VNode {
    const key = keyText(form, row);
    return (
      <a href={eventHref(collection, key)} aria-label={`Change ${key}`}>
        Change
      </a>
    );
  }
  /** In the form's order, whichever keys the first row happens to have. */
  function table(rows: DataRow[]): VNode {
    const used = fields.filter(({ name }) => rows.some((row) => name in row));
    const order = Object.fromEntries(used.map(({ name }) => [name, undefined]));
    return <DataTable label={words(collection)} rows={rows.map((row) => ({ ...order, ...row }))} action={change} />;
  }
  function content(): VNode {
    if (query.new) return <EventEditor form={form} />;
    if (query.row) return <StoredEvent key={query.row} form={form} rowKey={query.row} saved={Boolean(query.saved)} />;
    const shownIn = files.length > 0 ? ` See ${files.join(", ")}.` : "";
    return <Collection name={collection} about={about + shownIn} query={query} table={table} />;
  }
  return (
    <>
      <div class="heading">
        <div>
          <h1>Events</h1>
          <p class="muted">What happens at DTC. The clock carries out each step on its day, and the files follow.</p>
        </div>
        {!query.new && (
          <Button class="primary" onClick={() => go(`events/${collection}`, { new: true })}>
            New {one}
          </Button>
        )}
      </div>
      <div class="with-side">
        <nav class="side" aria-label="Kinds of event">
          {forms.map(({ collection: other }) => (
            <a key={other} href={href(`events/${other}`)} aria-current={other === collection ? "page" : undefined}>
              {words(other)}
            </a>
          ))}
          <a href={href("state/offers")}>Offers →</a>
        </nav>
        <div key={collection}>{content()}</div>
      </div>
    </>
  );
}
