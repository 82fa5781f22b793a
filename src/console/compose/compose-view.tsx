import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { FunctionInfo, LayoutInfo } from "../../host/function-directory.js";
import type { JournalEntry } from "../../store/journal-entry.js";
import { type SignonInfo, signonOptions, useFunctions, useSignons } from "../directory.js";
import { useExercise } from "../exercises/exercise.js";
import { counted, moment, words } from "../format.js";
import { HostContext, useAction, useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Choice } from "../parts/form.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { Answer } from "./answer.js";
import { type Draft, type DraftRecord, newRecord, useDraft } from "./draft.js";
import { RecordForm } from "./record-form.js";
import { RecordActions, RecordTabs } from "./record-tabs.js";
import { transmit, usePreview } from "./transmit.js";

export function ComposeView(): VNode {
  const { epoch } = useContext(HostContext);
  const [functions, signons, exercise] = [useFunctions(), useSignons(), useExercise()];
  const ready = functions.data && signons.data && (exercise.data !== undefined || exercise.error);
  const inputs = functions.data?.filter(({ direction }) => direction === "input") ?? [];
  return (
    <Await loaded={{ data: ready ? signons.data : undefined, error: functions.error ?? signons.error }}>
      {(all) =>
        all.length === 0 ? (
          <Empty title="The scenario has no signon">Add one to send a transmission.</Empty>
        ) : (
          <Composer key={epoch} functions={inputs} signons={all} usualSignon={exercise.data?.signon} />
        )
      }
    </Await>
  );
}

interface ComposerProps {
  functions: FunctionInfo[];
  signons: SignonInfo[];
  usualSignon: string | undefined;
}

function Composer({ functions, signons, usualSignon }: ComposerProps): VNode {
  const infoOf = (name: string) => (functions.find((info) => info.name === name) ?? functions[0]) as FunctionInfo;
  // A PSW record names a signon by its short form.
  const signonOf = (id = "") =>
    (signons.find((known) => [known.id, known.id.slice(4), known.id[0] + known.id.slice(5)].includes(id)) ??
      signons[0]) as SignonInfo;
  const participantOf = ({ id, actsFor }: SignonInfo): string => (/^\d/.test(id) ? id : (actsFor[0] ?? ""));
  function blank(name: string, signon: SignonInfo): Draft {
    const info = infoOf(name);
    const records = [newRecord(info.layouts[0] as LayoutInfo, participantOf(signon))];
    return { function: info.name, signon: signon.id, records, current: 0 };
  }
  const [kept, setDraft] = useDraft(
    () => blank("RTP5", signonOf(usualSignon)),
    ({ function: name, records }) => records.every(({ layout }) => infoOf(name).layouts.some((l) => l.name === layout)),
  );
  const signon = signonOf(kept.signon);
  const draft = { ...kept, signon: signon.id };
  const { records, current } = draft;
  const { layouts } = infoOf(draft.function);
  const record = records[current] as DraftRecord;
  const layout = layouts.find(({ name }) => name === record.layout) as LayoutInfo;
  const preview = usePreview(draft);
  const [answer, setAnswer] = useState<JournalEntry>();
  const [restarts, setRestarts] = useState(0);
  const sending = useAction();
  const unsent = records.filter(({ applied }) => !applied);

  function startOver(name: string): void {
    setDraft(blank(name, signon));
    setAnswer(undefined);
    setRestarts(restarts + 1);
  }
  function changeSignon(id: string): void {
    const [from, to] = [participantOf(signon), participantOf(signonOf(id))];
    const follow = ([key, value]: [string, unknown]) => [
      key,
      value === from && ["addressee", "participant"].includes(key) ? to : value,
    ];
    const moved = records.map((one) => ({
      ...one,
      values: Object.fromEntries(Object.entries(one.values).map(follow)),
    }));
    setDraft({ ...draft, signon: id, records: moved });
  }
  async function send(): Promise<void> {
    setAnswer(undefined);
    const { entry, judged } = await transmit(draft);
    setAnswer(entry);
    setDraft(judged);
    scrollTo(0, 0);
  }

  return (
    <>
      <div class="heading pinned">
        <h1>Compose</h1>
        <div class="row inline">
          <Choice
            label="Function"
            options={functions.map(({ name, title }) => [name, `${name} ${title}`])}
            value={draft.function}
            onChange={startOver}
          />
          <Choice label="Signon" options={signonOptions(signons)} value={signon.id} onChange={changeSignon} />
          <Button onClick={() => startOver(draft.function)}>Clear</Button>
          <Button class="primary" off={sending.busy} onClick={() => sending.run(send)}>
            {sending.busy ? "Sending…" : `Send ${counted(records.length, "record")}`}
          </Button>
        </div>
      </div>
      <ClosedNotice name={draft.function} />
      <Problem error={sending.error ?? preview.error} />
      <div role="status" class="live">
        {answer && <Answer entry={answer} />}
      </div>
      {unsent.length > 0 && unsent.length < records.length && (
        <div class="notice warn row between">
          The accepted records would be applied a second time if you sent them again.
          <Button class="small" onClick={() => setDraft({ ...draft, records: unsent, current: 0 })}>
            Remove the accepted records
          </Button>
        </div>
      )}
      <div class="with-side">
        <RecordTabs draft={draft} layouts={layouts} participant={participantOf(signon)} onChange={setDraft} />
        <section class="card" aria-label="The record">
          <div class="card-head">
            <h2>
              Record {current + 1} <span class="muted">{layout.about ?? words(layout.name)}</span>
            </h2>
            <RecordActions draft={draft} onChange={setDraft} />
          </div>
          <RecordForm
            key={`${restarts} ${current} ${records.length} ${layout.name}`}
            layout={layout}
            record={record}
            preview={preview.data?.records[0]}
            onChange={(changed) => setDraft({ ...draft, records: records.with(current, changed) })}
          />
        </section>
      </div>
    </>
  );
}

function ClosedNotice({ name }: { name: string }): VNode | null {
  const { data, stale } = useLoad<FunctionInfo>(`api/functions/${name}`);
  if (!data || data.open || stale) return null;
  return (
    <p class="notice warn">
      {name} is closed now. It opens on {moment(data.opensAt, "")}.
    </p>
  );
}
