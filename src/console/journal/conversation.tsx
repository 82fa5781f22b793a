import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { JournalEntry } from "../../store/journal-entry.js";
import { withQuery } from "../api.js";
import { counted, longDate, timeOf } from "../format.js";
import { useLoad } from "../hooks.js";
import { OutcomeBadge, TONES } from "../parts/badge.js";
import { Button } from "../parts/button.js";
import { Await } from "../parts/states.js";
import { href } from "../route.js";

const REACH = 500;
const ERRORS_SHOWN = 3;
const BLOCKS: Record<string, string> = {
  "01": "logon",
  "03": "function request",
  "05": "input",
  "07": "data request",
  "08": "data",
  "90": "logoff",
  "99": "system error",
};

/** The MDH connection that an entry belongs to, with the participant on the left and the host on the right. */
export function Conversation({ entryId }: { entryId: number }): VNode {
  const [reach, setReach] = useState(REACH);
  const near = (range: object): string => withQuery("api/journal", { door: "mdh", ...range });
  const anchor = useLoad<JournalEntry>(`api/journal/${entryId}`, { live: false });
  const before = useLoad<{ entries: JournalEntry[] }>(near({ before: entryId, last: reach }), { live: false });
  const after = useLoad<{ entries: JournalEntry[] }>(near({ after: entryId, limit: reach }));
  const sides = [before.data?.entries ?? [], after.data?.entries ?? []] as const;
  return (
    <Await loaded={anchor}>
      {(entry) => {
        const { connection } = entry.details;
        const turns = [...sides[0], entry, ...sides[1]].filter(({ details }) => details.connection === connection);
        return (
          <>
            <div class="heading">
              <div>
                <h1>MDH conversation {connection}</h1>
                <p class="muted">{longDate(entry.at)}. Choose a block to see its bytes.</p>
              </div>
              <div class="row">
                {sides.some(({ length }) => length === reach) && reach < 16_000 && (
                  <Button onClick={() => setReach(reach * 2)}>Look further for its blocks</Button>
                )}
                <a href={href("journal")}>Back to the journal</a>
              </div>
            </div>
            <div class="card padded conversation">
              <div class="row between muted">
                <b>Participant {turns.find(({ signon }) => signon)?.signon}</b>
                <b>DTC</b>
              </div>
              <ol>
                {turns.map((turn) => (
                  <Turn key={turn.id} entry={turn} />
                ))}
              </ol>
            </div>
          </>
        );
      }}
    </Await>
  );
}

function Turn({ entry }: { entry: JournalEntry }): VNode {
  const { id, kind, details, summary, errors, errorCount, effects, outcome } = entry;
  if (kind !== "block") return <li class="aside muted">{summary}</li>;
  const fromHost = details.direction === "out";
  return (
    <li class={fromHost ? "host" : "participant"}>
      <div class="row">
        <a href={href(`inspector/${id}`)}>
          <span class="unseen">{fromHost ? "DTC" : "Participant"}: </span>Block {details.block}{" "}
          {BLOCKS[String(details.block)]}
        </a>
        {!fromHost && entry.function && <code>{entry.function}</code>}
        <span class="muted figures">{timeOf(entry.at)}</span>
        {["warn", "bad"].includes(TONES[outcome]) && <OutcomeBadge outcome={outcome} />}
      </div>
      <p>{summary.replace(/^\w+ (in|out)\. /, "")}</p>
      {effects.map(({ record, text }) => (
        <p key={record} class="muted">
          {text}
        </p>
      ))}
      {errors.slice(0, ERRORS_SHOWN).map(({ record, fieldCode, errorCode, text }, index) => (
        <p key={index} class="wrong">
          Record {record}: <code>{`${fieldCode} ${errorCode}`}</code> {text}
        </p>
      ))}
      {errorCount > ERRORS_SHOWN && <p class="muted">and {counted(errorCount - ERRORS_SHOWN, "more error")}</p>}
    </li>
  );
}
