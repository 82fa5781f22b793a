import type { VNode } from "preact";
import { useContext, useRef } from "preact/hooks";
import type { JournalEntry } from "../../store/journal-entry.js";
import { HostContext, useLoad } from "../hooks.js";
import { JournalTable } from "../journal/journal-table.js";
import { Button } from "../parts/button.js";
import { type Route, wholeNumber } from "../route.js";
import { ChosenFile } from "./drop-target.js";
import { EntryInspector } from "./entry-inspector.js";
import { FileInspector } from "./file-inspector.js";

export function InspectorView({ route: { item, query } }: { route: Route }): VNode {
  const { file, number } = useContext(ChosenFile);
  const { epoch } = useContext(HostContext);
  const id = wholeNumber(item);
  if (id !== undefined) return <EntryInspector key={`${epoch} ${id}`} id={id} query={query} />;
  return item === "file" && file ? <FileInspector key={number} file={file} query={query} /> : <Start />;
}

function Start(): VNode {
  const { inspect } = useContext(ChosenFile);
  const input = useRef<HTMLInputElement>(null);
  const recent = useLoad<{ entries: JournalEntry[] }>("api/journal?kind=transmission&last=10").data?.entries ?? [];
  return (
    <>
      <div class="heading">
        <h1>Inspector</h1>
      </div>
      <div class="empty dropzone">
        <strong>Drop a file anywhere on this page</strong>
        <p>
          A transmission, a reply or an output file in ASCII or EBCDIC, or rows of CSV. It is read and checked, and
          nothing is applied.
        </p>
        <Button class="primary" onClick={() => input.current?.click()}>
          Choose a file…
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          onChange={({ currentTarget: { files } }) => files?.[0] && inspect(files[0])}
        />
      </div>
      {recent.length > 0 && (
        <div class="card">
          <div class="card-head">
            <h2>Or open a recent transmission</h2>
          </div>
          <JournalTable entries={recent} />
        </div>
      )}
    </>
  );
}
