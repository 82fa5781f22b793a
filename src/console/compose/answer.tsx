import type { VNode } from "preact";
import type { JournalEntry } from "../../store/journal-entry.js";
import { counted } from "../format.js";
import { ErrorList } from "../inspector/error-list.js";
import { OutcomeBadge } from "../parts/badge.js";
import { href } from "../route.js";

const EFFECTS_SHOWN = 5;

export function Answer({ entry }: { entry: JournalEntry }): VNode {
  const { id, outcome, summary, effects, errors } = entry;
  return (
    <section class="card padded stack" aria-label="The host's answer">
      <div class="row between">
        <p>
          <OutcomeBadge outcome={outcome} /> <b>{summary}</b>
        </p>
        <a href={href(`inspector/${id}`)}>Open in the inspector</a>
      </div>
      {effects.slice(0, EFFECTS_SHOWN).map(({ record, text }) => (
        <p key={record}>{text}</p>
      ))}
      {effects.length > EFFECTS_SHOWN && <p class="muted">and {counted(effects.length - EFFECTS_SHOWN, "other")}</p>}
      {outcome === "refused" && <ErrorList errors={errors} />}
    </section>
  );
}
