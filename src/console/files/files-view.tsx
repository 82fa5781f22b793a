import type { VNode } from "preact";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { withQuery } from "../api.js";
import { signonOptions, useSignons } from "../directory.js";
import { useExercise } from "../exercises/exercise.js";
import { useLoad } from "../hooks.js";
import { Choice } from "../parts/form.js";
import { Await, Empty } from "../parts/states.js";
import { amend, href, type Route } from "../route.js";
import { FileList } from "./file-list.js";
import { FileRecords } from "./file-records.js";
import { Mailbox } from "./mailbox.js";
import { ReloadForm } from "./reload-form.js";

export function FilesView({ route: { item, query } }: { route: Route }): VNode {
  const [signons, exercise] = [useSignons(), useExercise()];
  const settled = exercise.data !== undefined || exercise.error;
  const signon = query.signon ?? (settled ? (exercise.data?.signon ?? signons.data?.[0]?.id) : undefined);
  const inMailbox = item === "mailbox";
  return (
    <>
      <div class="heading">
        <h1>Files</h1>
        <div class="row inline">
          <Choice
            label="Signon"
            options={signonOptions(signons.data)}
            value={signon}
            onChange={(id) => amend({ signon: id, offset: null })}
          />
        </div>
      </div>
      <div class="with-side">
        <nav class="side" aria-label="What waits for the signon">
          <a href={href("files", { signon: query.signon })} aria-current={inMailbox ? undefined : "page"}>
            Output files
          </a>
          <a href={href("files/mailbox", { signon: query.signon })} aria-current={inMailbox ? "page" : undefined}>
            MDH mailbox
          </a>
        </nav>
        <div class="stack" key={signon}>
          {signon === undefined ? (
            <Await loaded={settled ? signons : {}}>{() => <Empty title="The scenario has no signon" />}</Await>
          ) : inMailbox ? (
            <Mailbox signon={signon} />
          ) : item ? (
            <FileRecords key={item} name={item} signon={signon} query={query} />
          ) : (
            <OutputFiles signon={signon} />
          )}
        </div>
      </div>
    </>
  );
}

function OutputFiles({ signon }: { signon: string }): VNode {
  const loaded = useLoad<{ files: FileInfo[]; kept: Record<string, string[]> }>(withQuery("api/files", { signon }));
  return (
    <Await loaded={loaded}>
      {({ files, kept }) => (
        <>
          <ReloadForm signon={signon} kept={kept} taken={files.map(({ name }) => name)} />
          <FileList files={files} />
        </>
      )}
    </Await>
  );
}
