import { isDeepStrictEqual } from "node:util";
import type { MoneyMarketTerms, Security } from "../../store/collections/securities.js";
import type { CycleContext, Producer } from "../producer.js";
import { Cursor } from "./parts/cursor.js";
import { type Instrument, mmiRecord } from "./parts/mmi-record.js";
import type { RowsOf } from "./parts/rows-of.js";

export const mmiecm: Producer = {
  reads: ["securities"],
  count(context) {
    let count = 0;
    for (const _ of listed(context)) count++;
    return count;
  },
  *rows(context): RowsOf<"mmiecm.detail"> {
    for (const instrument of listed(context)) yield { values: mmiRecord("M", instrument, context.calendar) };
  },
};

export const mmiecu: Producer = {
  reads: ["securities"],
  *rows(context): RowsOf<"mmiecm.detail"> {
    const { calendar } = context;
    const before = new Cursor(listed(context.previous()));
    for (const instrument of listed(context)) {
      for (const gone of before.takeWhile(({ cusip }) => cusip < instrument.cusip)) {
        yield { values: mmiRecord("D", gone, calendar) };
      }
      const old = before.takeIf(({ cusip }) => cusip === instrument.cusip);
      // Most rows do not change, and this is far quicker than making both their records.
      if (old && JSON.stringify(old) === JSON.stringify(instrument)) continue;
      const values = mmiRecord(old ? "U" : "A", instrument, calendar);
      if (!old || !isDeepStrictEqual(values, mmiRecord("U", old, calendar))) yield { values };
    }
    for (const gone of before.takeWhile(() => true)) yield { values: mmiRecord("D", gone, calendar) };
  },
};

/** What DTC can process on the next business day (guide 13.06, section 1.1), in CUSIP order. */
function* listed(context: CycleContext): Generator<Instrument> {
  const day = context.calendar.addBusinessDays(context.date, 1);
  const isOutstanding = ({ issued = day, maturity = day }: MoneyMarketTerms): boolean =>
    issued <= day && day <= maturity;
  for (const security of context.rowsOf("securities", "mmi")) {
    if (isInstrument(security) && security.eligible && isOutstanding(security.mmi)) yield security;
  }
}

function isInstrument(security: Security): security is Instrument {
  return security.mmi !== undefined;
}
