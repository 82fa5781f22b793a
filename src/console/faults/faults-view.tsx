import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Fault } from "../../scenario/faults/fault-schema.js";
import { send, storageKey } from "../api.js";
import { useAction, useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { describeEffect } from "./effects.js";
import { FaultForm } from "./fault-form.js";

const OFF_KEY = storageKey("faultsOff");

type Listed = Fault & { on: boolean; key: string };

/** The host knows only faults that are on, so this tab remembers those that it switched off. */
function useSwitchedOff(): [Listed[], (faults: Listed[]) => void] {
  const [off, setOff] = useState<Listed[]>(() => JSON.parse(sessionStorage.getItem(OFF_KEY) ?? "[]"));
  function keep(faults: Listed[]): void {
    sessionStorage.setItem(OFF_KEY, JSON.stringify(faults));
    setOff(faults);
  }
  return [off, keep];
}

function describeMatch({ match: { door, function: name, signon, record } }: Fault): string {
  const parts = [door?.toUpperCase(), name, signon && `signon ${signon}`, record && `record ${record}`];
  return parts.filter(Boolean).join(", ") || "Everything";
}

export function FaultsView(): VNode {
  const loaded = useLoad<Fault[]>("api/faults");
  const [off, setOff] = useSwitchedOff();
  const action = useAction();
  const others = (fault: Listed): Listed[] => off.filter(({ key }) => key !== fault.key);

  async function remove(fault: Listed): Promise<void> {
    if (fault.on) await send("DELETE", `api/faults/${fault.id}`);
    setOff(others(fault));
  }
  async function toggle(fault: Listed): Promise<void> {
    const { on, match, times, fired, effect } = fault;
    if (on) await send("DELETE", `api/faults/${fault.id}`);
    else await send("POST", "api/faults", { match, effect, times: times && times - fired });
    setOff(on ? [...others(fault), { ...fault, on: false }] : others(fault));
  }

  return (
    <>
      <div class="heading">
        <div>
          <h1>Faults</h1>
          <p class="muted">Make the host fail on purpose. A reset removes the faults that you add.</p>
        </div>
      </div>
      <Problem error={action.error} />
      <div class="card">
        <Await loaded={loaded}>
          {(active) => {
            const on = active.map((fault) => ({ ...fault, on: true, key: JSON.stringify([fault.id, fault.effect]) }));
            const faults = [...on.filter(({ key }) => !off.some((fault) => fault.key === key)), ...off];
            if (faults.length === 0)
              return <Empty title="No faults">Add one below to see how a client copes with it.</Empty>;
            return (
              <table aria-label="Faults">
                <thead>
                  <tr>
                    <th>On</th>
                    <th>Effect</th>
                    <th>Applies to</th>
                    <th>Fired</th>
                    <th>
                      <span class="unseen">Remove</span>
                    </th>
                  </tr>
                </thead>
                <tbody>
                  {faults
                    .sort((a, b) => a.id - b.id)
                    .map((fault) => (
                      <FaultRow
                        key={fault.key}
                        fault={fault}
                        onToggle={() => action.run(() => toggle(fault))}
                        onRemove={() => action.run(() => remove(fault))}
                      />
                    ))}
                </tbody>
              </table>
            );
          }}
        </Await>
      </div>
      <FaultForm />
    </>
  );
}

function FaultRow({ fault, onToggle, onRemove }: { fault: Listed; onToggle(): void; onRemove(): void }): VNode {
  const { title, detail } = describeEffect(fault.effect);
  return (
    <tr>
      <td>
        <button type="button" role="switch" aria-checked={fault.on} aria-label={title} onClick={onToggle} />
      </td>
      <td>
        {title} <span class="muted">{detail}</span>
      </td>
      <td>{describeMatch(fault)}</td>
      <td class="figures">{fault.times ? `${fault.fired} of ${fault.times}` : fault.fired}</td>
      <td class="right">
        <Button class="small" onClick={onRemove}>
          Remove
        </Button>
      </td>
    </tr>
  );
}
