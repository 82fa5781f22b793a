import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { JournalEntry } from "../../store/journal-entry.js";
import { signonOptions, useFunctions, useSignons } from "../directory.js";
import { TONES } from "../parts/badge.js";
import { Button } from "../parts/button.js";
import { Choice } from "../parts/form.js";
import { Await, Empty } from "../parts/states.js";
import { amend, href, type Route, wholeNumber } from "../route.js";
import { Conversation } from "./conversation.js";
import { DOOR_OPTIONS } from "./doors.js";
import { JournalTable } from "./journal-table.js";
import { useJournal } from "./use-journal.js";

export function JournalView({ route }: { route: Route }): VNode {
  const id = wholeNumber(route.item);
  return id === undefined ? <Traffic query={route.query} /> : <Conversation key={id} entryId={id} />;
}

function mentions({ summary, name, errors, effects }: JournalEntry, search: string): boolean {
  const causes = errors.map(({ fieldCode, errorCode, text }) => `${fieldCode}${errorCode} ${text}`);
  const texts = [summary, name ?? "", ...causes, ...effects.map(({ text }) => text)];
  return texts.some((text) => text.toLowerCase().includes(search.toLowerCase()));
}

function Traffic({ query }: Pick<Route, "query">): VNode {
  const filter = { door: query.door, function: query.function, signon: query.signon, outcome: query.outcome };
  const [search, setSearch] = useState("");
  const { loaded, showOlder } = useJournal(filter);
  const names = useFunctions().data?.flatMap(({ name, mdhName }) => (mdhName ? [name, mdhName] : [name])) ?? [];
  const signons = useSignons();
  const filtered = search !== "" || Object.values(filter).some(Boolean);
  const bind = (key: keyof typeof filter) => ({
    any: "All",
    value: filter[key] ?? "",
    onChange: (value: string) => amend({ [key]: value }),
  });
  return (
    <>
      <div class="heading">
        <h1>Journal</h1>
        <div class="row fields">
          <Choice label="Door" options={[...DOOR_OPTIONS, ["clock", "Clock (events)"]]} {...bind("door")} />
          <Choice label="Function" options={[...names, "MDLS"].sort()} {...bind("function")} />
          <Choice label="Signon" options={signonOptions(signons.data)} {...bind("signon")} />
          <Choice label="Outcome" options={Object.keys(TONES)} {...bind("outcome")} />
          <label>
            Search
            <input type="search" placeholder="Name, code or text" onInput={(e) => setSearch(e.currentTarget.value)} />
          </label>
        </div>
      </div>
      <div class="card">
        <Await loaded={loaded}>
          {(entries) => {
            const shown = search ? entries.filter((entry) => mentions(entry, search)) : entries;
            if (shown.length > 0) return <JournalTable entries={shown} />;
            if (filtered) return <Empty title="No entry matches">Widen the filters to see more.</Empty>;
            return (
              <Empty title="Nothing has happened yet">
                Traffic over SFTP, MDH and HTTP appears here as it arrives, and so does each step of your events. Upload
                a file, or <a href={href("compose")}>compose a transmission</a>.
              </Empty>
            );
          }}
        </Await>
      </div>
      {showOlder && (
        <div class="row center">
          <Button onClick={showOlder}>{search ? "Search older entries" : "Show older entries"}</Button>
        </div>
      )}
    </>
  );
}
