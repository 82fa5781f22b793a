import type { VNode } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Inspection } from "../../host/inspection/inspections.js";
import { send, withQuery } from "../api.js";
import { correctInCompose } from "../compose/correct.js";
import { useFunctions } from "../directory.js";
import { counted } from "../format.js";
import { HostContext, type Loaded, useAction } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Choice } from "../parts/form.js";
import { Await, Problem } from "../parts/states.js";
import { amend, type Route, wholeNumber } from "../route.js";
import { RecordBrowser } from "./record-browser.js";
import { Trial } from "./trial.js";
import { Warnings } from "./warnings.js";

function useInspection(file: File, name: string | undefined): Loaded<Inspection> {
  const { epoch } = useContext(HostContext);
  const [loaded, setLoaded] = useState<Loaded<Inspection>>({});
  useEffect(() => {
    const asked = new AbortController();
    setLoaded({});
    // A folder, or a file that has changed since it was chosen, would otherwise look like a host that is away.
    const readable = file.slice(0, 1).arrayBuffer();
    readable
      .catch(() =>
        Promise.reject(new Error("The browser cannot read it: it is a folder, or has been changed or moved.")),
      )
      .then(() => send<Inspection>("POST", withQuery("api/inspections", { function: name }), file, asked.signal))
      .then(
        (data) => setLoaded({ data }),
        (error: Error) => asked.signal.aborted || setLoaded({ error }),
      );
    return () => asked.abort();
  }, [file, name, epoch]);
  return loaded;
}

export function FileInspector({ file, query }: { file: File } & Pick<Route, "query">): VNode {
  const loaded = useInspection(file, query.function);
  const functions = useFunctions().data ?? [];
  const action = useAction();
  const { data } = loaded;
  const path = `api/inspections/${data?.id}/records`;
  const isInput = functions.some(({ name, direction }) => name === data?.function && direction === "input");
  const chosen = wholeNumber(query.record) ?? data?.firstReject;
  const facts = [data?.function, counted(file.size, "byte"), data?.encoding, data?.framing];
  return (
    <>
      <div class="heading">
        <div>
          <h1>
            File <span class="name">{file.name}</span>
          </h1>
          <p>
            {data?.summary && `By its form alone: ${data.summary}`}{" "}
            <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
          </p>
        </div>
        <div class="row inline">
          <Choice
            label="Read as"
            any="What it says it is"
            options={functions.map(({ name }) => name)}
            value={query.function ?? ""}
            onChange={(name) => amend({ function: name, record: null })}
          />
          {isInput && (
            <Button class="primary" onClick={() => action.run(() => correctInCompose(path, { chosen }))}>
              {data?.firstReject ? "Correct in Compose" : "Open in Compose"}
            </Button>
          )}
        </div>
      </div>
      <Problem error={action.error} />
      {isInput &&
        data?.function &&
        (data.fromRows ? (
          <p class="notice">
            Positions, offers and the clock have not been looked at. To send these rows, open them in Compose.
          </p>
        ) : (
          <Trial key={data.id} file={file} name={data.function} />
        ))}
      <Await loaded={loaded}>
        {({ id, warnings, firstReject = 1 }) => (
          <>
            <Warnings warnings={warnings} />
            <RecordBrowser key={id} sources={[{ title: "File", path }]} start={firstReject} query={query} />
          </>
        )}
      </Await>
    </>
  );
}
