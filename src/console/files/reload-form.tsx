import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { send } from "../api.js";
import { moment, shortDate } from "../format.js";
import { useAction } from "../hooks.js";
import { Choice, Form } from "../parts/form.js";
import { Problem } from "../parts/states.js";
import { Explained } from "../terms/explained.js";

const NAMES = Array.from({ length: 10 }, (_, digit) => `SPEC${digit}`);

interface ReloadFormProps {
  signon: string;
  /** The dates that the host still has of each file. */
  kept: Record<string, string[]>;
  taken: string[];
}

export function ReloadForm({ signon, kept, taken }: ReloadFormProps): VNode | null {
  const functions = Object.keys(kept).filter((name) => kept[name]?.length);
  const [chosen, choose] = useState("");
  const name = functions.includes(chosen) ? chosen : functions[0];
  const [done, setDone] = useState("");
  const action = useAction();
  if (name === undefined) return null;

  async function reload({ date = "", as }: Record<string, string>): Promise<void> {
    setDone("");
    const { closesAt } = await send<{ closesAt: string }>("POST", "api/reloads", { function: name, date, as, signon });
    setDone(`${name} of ${shortDate(date)} is ready as ${as}, until ${moment(closesAt, "")}.`);
  }
  return (
    <Form class="card padded stack" onSubmit={(values) => action.run(() => reload(values))}>
      <div class="row between">
        <h2>
          <Explained>Reload a missed file as SPECx</Explained>
        </h2>
        <div class="row inline">
          <Choice label="File" options={functions} value={name} onChange={choose} />
          <Choice
            name="date"
            label="Cut on"
            options={(kept[name] ?? [])
              .toSorted()
              .toReversed()
              .map((date) => [date, shortDate(date)])}
          />
          <Choice
            name="as"
            label="As"
            options={NAMES.map((spec) => [spec, taken.includes(spec) ? `${spec} (in use)` : spec])}
          />
          <button type="submit">Reload</button>
        </div>
      </div>
      <Problem error={action.error} />
      {done && (
        <p class="notice good" role="status">
          {done}
        </p>
      )}
    </Form>
  );
}
