import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { NamesContext } from "../directory.js";
import { useExercise } from "../exercises/exercise.js";
import { Picker } from "../parts/picker.js";
import { Empty } from "../parts/states.js";
import { amend, href, type Route, wholeNumber } from "../route.js";
import { KeptRecords } from "./kept-records.js";
import { ParticipantStatement } from "./statement.js";
import { SecurityStory } from "./story.js";

export function LedgerView({ route: { item = "story", query } }: { route: Route }): VNode {
  const { participants, securities } = useContext(NamesContext);
  const trainee = useExercise().data?.signon ?? "";
  const participant = query.participant ?? (participants.has(trainee) ? trainee : [...participants.keys()][0]);
  const cusip = query.cusip ?? (item === "story" ? [...securities.keys()][0] : undefined);
  function content(): VNode {
    if (item === "records") return <KeptRecords query={query} />;
    if (item === "statement" && participant) return <ParticipantStatement participant={participant} query={query} />;
    if (item === "story" && cusip)
      return <SecurityStory key={cusip} cusip={cusip} offset={wholeNumber(query.offset) ?? 0} />;
    return <Empty title="There is nothing to show" />;
  }
  return (
    <>
      <div class="heading wraps">
        <div class="row">
          <h1>Ledger</h1>
          <nav class="side across" aria-label="Ways to look at it">
            <a href={href("ledger", { cusip: query.cusip })} aria-current={item === "story" ? "page" : undefined}>
              A security's story
            </a>
            <a
              href={href("ledger/statement", { participant: query.participant })}
              aria-current={item === "statement" ? "page" : undefined}
            >
              A participant's statement
            </a>
          </nav>
        </div>
        <div class="row inline">
          {item === "statement" && (
            <div class="row tight">
              <label for="participant">Participant</label>
              <Picker
                id="participant"
                of="participants"
                value={participant ?? ""}
                onChange={(id) => amend({ participant: id, offset: null })}
              />
            </div>
          )}
          {item !== "records" && (
            <div class="row tight">
              <label for="security">Security</label>
              <Picker
                id="security"
                of="securities"
                any={item === "statement" ? "All" : undefined}
                value={cusip ?? ""}
                onChange={(id) => amend({ cusip: id, offset: null })}
              />
            </div>
          )}
        </div>
      </div>
      {content()}
    </>
  );
}
