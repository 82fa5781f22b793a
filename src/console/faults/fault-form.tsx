import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { FaultCode } from "../../host/views/fault-codes.js";
import type { FaultEffect } from "../../scenario/faults/fault-schema.js";
import { send } from "../api.js";
import { signonOptions, useFunctions, useSignons } from "../directory.js";
import { useAction, useLoad } from "../hooks.js";
import { DOOR_OPTIONS } from "../journal/doors.js";
import { Choice, Form, type Option } from "../parts/form.js";
import { Problem } from "../parts/states.js";
import { EFFECTS } from "./effects.js";

export function FaultForm(): VNode {
  const [kind, setKind] = useState<keyof FaultEffect>("cf2err");
  const action = useAction();
  const names = useFunctions().data?.flatMap(({ name, mdhName }) => (mdhName ? [name, mdhName] : [name])) ?? [];
  const signons = useSignons();
  const [picked, setPicked] = useState<string>();
  const { input, value } = EFFECTS[kind];
  const codes = useLoad<Partial<Record<keyof FaultEffect, FaultCode[]>>>("api/fault-codes", { live: false }).data;
  const options = input?.options ?? codes?.[kind]?.map(({ code, text }): Option => [code, `${code} – ${text}`]);

  function add({ door, signon, record, times, setting = "", function: name }: Record<string, string>): Promise<void> {
    const number = (text: string | undefined): number | undefined => (text ? Number(text) : undefined);
    const given = Object.entries({ door, function: name, signon, record: number(record) }).filter(([, part]) => part);
    const fault = { match: Object.fromEntries(given), times: number(times), effect: { [kind]: value(setting) } };
    return action.run(() => send("POST", "api/faults", fault));
  }

  return (
    <Form class="card padded stack" onSubmit={add}>
      <h2>Add a fault</h2>
      <div class="row fields">
        <Choice
          label="Effect"
          options={Object.entries(EFFECTS).map(([name, { title }]) => [name, title])}
          value={kind}
          onChange={(name) => {
            setKind(name as keyof FaultEffect);
            setPicked(undefined);
          }}
        />
        {input && options && (
          <Choice
            key={kind}
            name="setting"
            label={input.label}
            options={options}
            value={picked ?? input.initial}
            onChange={setPicked}
          />
        )}
        {input && !options && (
          <label key={kind}>
            {input.label}
            <input name="setting" type={input.type ?? "text"} required defaultValue={input.initial} />
          </label>
        )}
      </div>
      <div class="row fields">
        <Choice name="door" label="Door" any="Any" options={DOOR_OPTIONS} />
        <Choice name="function" label="Function" any="Any" options={[...names, "MDLS"].sort()} />
        <Choice name="signon" label="Signon" any="Any" options={signonOptions(signons.data)} />
        {kind === "recordError" && (
          <label>
            Record number
            <input name="record" type="number" min={1} placeholder="Any" />
          </label>
        )}
        <label>
          Times
          <input name="times" type="number" min={1} placeholder="No limit" />
        </label>
        <button type="submit" class="primary">
          Add the fault
        </button>
      </div>
      <Problem error={action.error} />
    </Form>
  );
}
