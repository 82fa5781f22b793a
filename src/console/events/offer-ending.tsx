import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { CalendarDay } from "../../host/control/calendar-day.js";
import type { FormField } from "../../host/views/event-forms.js";
import type { Offer } from "../../store/collections/tenders.js";
import { send } from "../api.js";
import { dateOf, dayAfter, shortDate } from "../format.js";
import { ClockContext, useAction, useLoad } from "../hooks.js";
import { Button, DialogButton } from "../parts/button.js";
import type { DataRow } from "../parts/data-table.js";
import { Form } from "../parts/form.js";
import { Await, Loading } from "../parts/states.js";
import { Fields } from "./fields.js";
import { rowFrom, typedFrom } from "./form-values.js";

const PAYMENT: FormField[] = [
  { name: "price", kind: "number", required: false, about: "Dollars for each unit that is taken" },
  {
    name: "proration",
    kind: "number",
    required: false,
    default: "100",
    about: "The percentage of each tender that is taken",
  },
  { name: "security", kind: "securities", required: false, about: "Paid as well, or in place of cash" },
  { name: "rate", kind: "number", required: false, about: "Units of it for each that is taken" },
];
const PAYMENT_DATE: FormField = { name: "date", kind: "date", required: true, about: "Tenders are settled at 09:00" };
const CANCELLATION: FormField[] = [
  {
    name: "cancelled",
    kind: "date",
    required: true,
    about: "Every tender returns at 09:00, or at once if that has passed",
  },
];
const DATES = ["start", "end", "protectStart", "protectEnd", "dtcProtectEnd", "coverEnd"] as const;

const titleOf = ({ sequence, target }: Offer): string => `offer ${sequence} for ${target}`;

/** The first day, from this one on, on which DTC is open. */
function useBusinessDayFrom(date: string): string | undefined {
  const { data, stale } = useLoad<CalendarDay>(`api/calendar?date=${date}`, { live: false });
  if (!data || stale) return undefined;
  return data.businessDay ? data.date : data.nextBusinessDay;
}

export function PayOffer({ offer }: { offer: Offer }): VNode {
  const title = `Pay ${titleOf(offer)}`;
  return (
    <DialogButton
      class="small"
      aria-label={title}
      title={title}
      content={(close) => <Payment offer={offer} close={close} />}
    >
      Pay…
    </DialogButton>
  );
}

export function CancelOffer({ offer }: { offer: Offer }): VNode {
  const title = `Cancel ${titleOf(offer)}`;
  return (
    <DialogButton
      class="small"
      aria-label={title}
      title={title}
      content={(close) => <Cancellation offer={offer} close={close} />}
    >
      Cancel…
    </DialogButton>
  );
}

interface EndingProps {
  offer: Offer;
  close(): void;
}

function Cancellation({ offer, close }: EndingProps): VNode {
  const soonest = useBusinessDayFrom(dateOf(useContext(ClockContext).now));
  return (
    <Await loaded={{ data: soonest }}>
      {(day) => (
        <EndingForm
          fields={CANCELLATION}
          initial={{ cancelled: offer.cancelled ?? day }}
          verb="Cancel the offer"
          changed={({ cancelled = "" }) => ({ ...offer, cancelled })}
          close={close}
        />
      )}
    </Await>
  );
}

/** A payment comes after the last day for tenders and covers. So it either waits for that, or the offer closes early. */
function Payment({ offer, close }: EndingProps): VNode {
  const today = dateOf(useContext(ClockContext).now);
  const last = offer.coverEnd ?? [offer.end, offer.end && offer.protectEnd].filter(Boolean).sort().at(-1);
  const isOpen = last !== undefined && last >= today;
  const soonest = useBusinessDayFrom(today);
  const afterCovers = useBusinessDayFrom(isOpen ? dayAfter(last) : today);
  const [early, setEarly] = useState(false);
  if (!soonest || !afterCovers) return <Loading />;

  function paidEarly(terms: DataRow): object {
    const yesterday = dayAfter(today, -1);
    const closed = DATES.flatMap((key) => ((offer[key] ?? "") > yesterday ? [[key, yesterday]] : []));
    return { ...offer, ...Object.fromEntries(closed), cancelled: undefined, payment: { ...terms, date: soonest } };
  }
  return (
    <>
      {isOpen && (
        <fieldset class="stack tight inline">
          <legend class="muted">
            Tenders or covers are taken until {shortDate(last)}, and a payment comes after that.
          </legend>
          <label>
            <input type="radio" name="when" checked={!early} onChange={() => setEarly(false)} />
            Let it run, and pay on {shortDate(afterCovers)} or later
          </label>
          <label>
            <input type="radio" name="when" checked={early} onChange={() => setEarly(true)} />
            Close the offer now, and pay {soonest === today ? "today" : `on ${shortDate(soonest)}`}
          </label>
        </fieldset>
      )}
      <EndingForm
        fields={early ? PAYMENT : [...PAYMENT, PAYMENT_DATE]}
        initial={{ date: afterCovers, ...offer.payment }}
        verb="Pay"
        changed={early ? paidEarly : (payment) => ({ ...offer, cancelled: undefined, payment })}
        close={close}
      />
    </>
  );
}

interface EndingFormProps {
  fields: FormField[];
  initial: DataRow;
  verb: string;
  /** The offer with what was typed. */
  changed(values: DataRow): object;
  close(): void;
}

function EndingForm({ fields, initial, verb, changed, close }: EndingFormProps): VNode {
  const [typed, setTyped] = useState(() => typedFrom(fields, initial));
  const action = useAction();
  const save = (): Promise<void> => send("POST", "api/state/offers", changed(rowFrom(fields, typed))).then(close);
  return (
    <Form class="stack" onSubmit={() => action.run(save)}>
      <Fields fields={fields} typed={typed} error={action.error} onChange={setTyped} />
      <div class="row end">
        <Button onClick={close}>Go back</Button>
        <button type="submit" class="primary">
          {verb}
        </button>
      </div>
    </Form>
  );
}
