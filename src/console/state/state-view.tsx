import type { VNode } from "preact";
import type { CollectionName } from "../../store/collections/index.js";
import type { Offer } from "../../store/collections/tenders.js";
import { send } from "../api.js";
import { words } from "../format.js";
import { useAction } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import { Problem } from "../parts/states.js";
import { href, type Route } from "../route.js";
import { Collection } from "./collection.js";
import { OffersTable } from "./offers-table.js";

const COLLECTIONS = {
  positions: "What each participant holds. A tender moves shares from an offer's target to its contra CUSIP.",
  offers: "The reorganization offers that RTP tenders into. One ends when it is paid or cancelled.",
  instructions: "Accepted tenders and protects, with their IDs and what remains of each.",
  mmiBalances: "The balances that paying agents confirm through POR.",
  acceptances: "The bankers' acceptances that MMU describes.",
  certificates: "Certificates in custody, which AMO5 asks about.",
  inquiries: "Accepted AMO5 inquiries.",
  securities: "The securities that the host knows.",
  participants: "The firms that the host knows.",
  signons: "Who can log on, and how their output is written. Passwords are not shown.",
} satisfies Partial<Record<CollectionName, string>>;

export function StateView({ route }: { route: Route }): VNode {
  const names = Object.keys(COLLECTIONS) as (keyof typeof COLLECTIONS)[];
  const name = names.find((candidate) => candidate === route.item) ?? "positions";
  const reset = useAction();
  return (
    <>
      <div class="heading">
        <h1>State</h1>
        <ConfirmButton
          question="Reset the host?"
          consequence="The state and the clock go back to the scenario's start. The journal and the faults are emptied, and connections end."
          verb="Reset"
          onClick={() => reset.run(() => send("POST", "api/reset"))}
        >
          Reset the host…
        </ConfirmButton>
      </div>
      <Problem error={reset.error} />
      <div class="with-side">
        <nav class="side" aria-label="Collections">
          {names.map((other) => (
            <a key={other} href={href(`state/${other}`)} aria-current={other === name ? "page" : undefined}>
              {words(other)}
            </a>
          ))}
          <a href={href("events")}>Events →</a>
        </nav>
        <Collection
          key={name}
          name={name}
          about={COLLECTIONS[name]}
          query={route.query}
          table={name === "offers" ? (rows) => <OffersTable offers={rows as Offer[]} /> : undefined}
        />
      </div>
    </>
  );
}
