import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { FunctionInfo, LayoutInfo } from "../../host/function-directory.js";
import type { JournalEntry } from "../../store/journal-entry.js";
import { type SignonInfo, signonOptions } from "../directory.js";
import { words } from "../format.js";
import { useAction } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Choice } from "../parts/form.js";
import { Problem } from "../parts/states.js";
import { amend } from "../route.js";
import { Answer } from "./answer.js";
import { ClosedNotice } from "./closed-notice.js";
import { type Draft, type DraftRecord, newRecord, useDraft } from "./draft.js";
import { OfferPicker, takesOffer } from "./offer-picker.js";
import { RecordForm } from "./record-form.js";
import { RecordActions, RecordTabs } from "./record-tabs.js";
import { SendButton } from "./send-button.js";
import { handedOver, participantOf, signonAmong } from "./sender.js";
import { transmit, usePreview } from "./transmit.js";

interface ComposerProps {
  functions: FunctionInfo[];
  signons: SignonInfo[];
  usualSignon: string | undefined;
  usualFunction: string;
  /** The function that a link named. */
  askedFor: string | undefined;
}

export function Composer({ functions, signons, usualSignon, usualFunction, askedFor }: ComposerProps): VNode {
  const infoOf = (name: string) => (functions.find((info) => info.name === name) ?? functions[0]) as FunctionInfo;
  const signonOf = (id?: string): SignonInfo => signonAmong(signons, id);
  function blank(name: string, signon: SignonInfo): Draft {
    const info = infoOf(name);
    const records = [newRecord(info.layouts[0] as LayoutInfo, participantOf(signon))];
    return { function: info.name, signon: signon.id, records, current: 0 };
  }
  const [kept, setDraft] = useDraft(
    () => blank(usualFunction, signonOf(usualSignon)),
    ({ function: name, records }) => records.every(({ layout }) => infoOf(name).layouts.some((l) => l.name === layout)),
  );
  const signon = signonOf(kept.signon);
  const draft = { ...kept, signon: signon.id };
  const { records, current } = draft;
  const { layouts } = infoOf(draft.function);
  const record = records[current] as DraftRecord;
  const layout = layouts.find(({ name }) => name === record.layout) as LayoutInfo;
  const preview = usePreview(draft, layouts);
  const [answer, setAnswer] = useState<JournalEntry>();
  const [restarts, setRestarts] = useState(0);
  const [shelved] = useState(() => new Map<string, Draft>());
  const sending = useAction();
  const unsent = records.filter(({ applied }) => !applied);

  const change = (changed: DraftRecord): void => setDraft({ ...draft, records: records.with(current, changed) });

  function show(other: Draft): void {
    setDraft(other);
    setAnswer(undefined);
    setRestarts(restarts + 1);
  }
  /** Looking at another function does not lose what was typed for this one. */
  function changeFunction(name: string): void {
    shelved.set(draft.function, draft);
    show(shelved.get(name) ?? blank(name, signon));
  }
  useEffect(() => {
    if (!askedFor) return;
    if (askedFor !== draft.function) changeFunction(askedFor);
    amend({ function: null });
  }, [askedFor]);
  async function send(): Promise<void> {
    setAnswer(undefined);
    const { entry, judged } = await transmit(draft, layouts);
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
            onChange={changeFunction}
          />
          <Choice
            label="Signon"
            options={signonOptions(signons)}
            value={signon.id}
            onChange={(id) => setDraft(handedOver(draft, signon, signonOf(id)))}
          />
          <Button onClick={() => show(blank(draft.function, signon))}>Clear</Button>
          <SendButton records={records} busy={sending.busy} onSend={() => sending.run(send)} />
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
          {takesOffer(layout) && <OfferPicker record={record} onChange={change} />}
          <RecordForm
            key={`${restarts} ${current} ${records.length} ${layout.name}`}
            layout={layout}
            record={record}
            preview={preview.data?.records[0]}
            onChange={change}
          />
        </section>
      </div>
    </>
  );
}
