import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DecodedAnswer } from "../../host/transmissions/transmissions.js";
import type { Verdict } from "../../input/check-file.js";
import { send } from "../api.js";
import { counted } from "../format.js";
import { useAction } from "../hooks.js";
import { TONES } from "../parts/badge.js";
import { Button, ConfirmButton } from "../parts/button.js";
import { Problem } from "../parts/states.js";
import { amend, go } from "../route.js";
import { ErrorList } from "./error-list.js";

const RECORDS_SHOWN = 10;

/** What can be done with a dropped transmission, beyond reading it. */
export function Trial({ file, name }: { file: File; name: string }): VNode {
  const [verdict, setVerdict] = useState<Verdict>();
  const action = useAction();
  const check = async (): Promise<void> => setVerdict(await send<Verdict>("POST", `api/trials/${name}`, file));
  async function transmit(): Promise<void> {
    const { entry } = await send<DecodedAnswer>("POST", `api/transmissions/${name}`, file);
    go(`inspector/${entry.id}`);
  }
  const records = [...new Set(verdict?.errors.map(({ record }) => record))].slice(0, RECORDS_SHOWN);
  const untold =
    (verdict?.errorCount ?? 0) - (verdict?.errors.filter(({ record }) => records.includes(record)).length ?? 0);
  return (
    <section class="card padded stack" aria-label="The file against the host">
      <div class="row between">
        <p role="status">
          {verdict ? (
            <>
              <span class={`badge ${TONES[verdict.outcome]}`}>against the host</span> <b>{verdict.summary}</b> Nothing
              was applied.
            </>
          ) : (
            "The host may still reject it: positions, offers, the password and the clock have not been looked at."
          )}
        </p>
        <div class="row tight">
          <Button off={action.busy} onClick={() => action.run(check)}>
            Check against the host
          </Button>
          <ConfirmButton
            off={action.busy}
            question={`Send this file to ${name}?`}
            consequence="It goes as it is, under the signon in its PSW record. The records that pass are applied."
            verb="Send"
            onClick={() => action.run(transmit)}
          >
            Send it…
          </ConfirmButton>
        </div>
      </div>
      <Problem error={action.error} />
      {records.map((record) => (
        <div key={record} class="stack tight">
          {record > 0 && (
            <p>
              <Button class="link" onClick={() => amend({ record })}>
                Record {record}
              </Button>
            </p>
          )}
          <ErrorList errors={verdict?.errors.filter((error) => error.record === record) ?? []} />
        </div>
      ))}
      {untold > 0 && <p class="muted">And {counted(untold, "more error")}.</p>}
    </section>
  );
}
