import type { VNode } from "preact";
import type { Offer } from "../../store/collections/tenders.js";
import { CancelOffer, PayOffer } from "../events/offer-ending.js";
import { shortDate } from "../format.js";
import { Scrolls } from "../parts/data-table.js";
import { Named } from "../parts/named.js";
import { Explained } from "../terms/explained.js";

const ATOP = ["Outside ATOP", "ATOP I", "ATOP II"];
const DATES = {
  start: "Opens",
  end: "Ends",
  protectStart: "Protects from",
  protectEnd: "Protects to",
  dtcProtectEnd: "At DTC to",
  coverEnd: "Covers to",
} as const;

function termsOf(offer: Offer): string {
  const { activity, atop, withdrawals, oddLots, conditional, conditionalOnly, conditions, bid, generated } = offer;
  const terms = [
    `Activity ${activity}`,
    ATOP[atop],
    !withdrawals && "no withdrawals",
    oddLots && "odd lots",
    conditional !== "none" && `${conditional} conditional tenders${conditionalOnly ? " only" : ""}`,
    conditions.length > 0 && `conditions ${conditions.join(" and ")}`,
    bid && `bids $${bid.min} to $${bid.max}`,
    generated && "invented",
  ];
  return terms.filter(Boolean).join(", ");
}

function Ending({ offer: { payment, cancelled, done = [], status } }: { offer: Offer }): VNode {
  const isOver = done.length > 0;
  if (cancelled) return <span class="badge warn">{`${isOver ? "cancelled" : "cancels"} ${shortDate(cancelled)}`}</span>;
  if (!payment) return <span class="badge plain">{status}</span>;
  const { date, proration, price, rate, security } = payment;
  return (
    <>
      <span class={isOver ? "badge good" : "badge plain"}>{`${isOver ? "paid" : "pays"} ${shortDate(date)}`}</span>
      <p class="muted">
        {proration}% at {[price && `$${price}`, security && `${rate} of ${security}`].filter(Boolean).join(" and ")}
      </p>
    </>
  );
}

export function OffersTable({ offers }: { offers: Offer[] }): VNode {
  return (
    <Scrolls label="Offers">
      <table class="offers">
        <thead>
          <tr>
            <th>Target</th>
            <th class="right">Sequence</th>
            <th>
              <Explained>Contra</Explained>
            </th>
            <th>Dates</th>
            <th>Terms</th>
            <th>Status</th>
          </tr>
        </thead>
        <tbody>
          {offers.map((offer) => (
            <tr key={`${offer.target} ${offer.sequence}`}>
              <td>
                <Named id={offer.target} />
              </td>
              <td class="right">{offer.sequence}</td>
              <td>
                <Named id={offer.contra} />
              </td>
              <td class="figures">
                {Object.entries(DATES).map(([key, label]) => {
                  const date = offer[key as keyof typeof DATES];
                  return (
                    date && (
                      <p key={key}>
                        <span class="muted">{label}</span> {date}
                      </p>
                    )
                  );
                })}
              </td>
              <td>
                <Explained>{termsOf(offer)}</Explained>
              </td>
              <td>
                <Ending offer={offer} />
                {!offer.done?.length && (
                  <div class="row tight">
                    <PayOffer offer={offer} />
                    <CancelOffer offer={offer} />
                  </div>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}
