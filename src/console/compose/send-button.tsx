import type { VNode } from "preact";
import { counted } from "../format.js";
import { Button, ConfirmButton } from "../parts/button.js";
import type { DraftRecord } from "./draft.js";

/** It asks first if the host has already applied one of the records as it stands. */
export function SendButton({
  records,
  busy,
  onSend,
}: {
  records: DraftRecord[];
  busy: boolean;
  onSend(): void;
}): VNode {
  const applied = records.filter((record) => record.applied).length;
  if (applied === 0 || busy) {
    return (
      <Button class="primary" off={busy} onClick={onSend}>
        {busy ? "Sending…" : `Send ${counted(records.length, "record")}`}
      </Button>
    );
  }
  return (
    <ConfirmButton
      question="Send accepted records again?"
      consequence={`The host has already accepted ${counted(applied, "record")} here. It would take each for a new instruction, and apply it a second time.`}
      verb="Send again"
      onClick={onSend}
    >
      Send again…
    </ConfirmButton>
  );
}
