import type { AmoInquiry, ErrorNames } from "../../catalog/record-types.generated.js";
import type { InputRecord } from "../input-record.js";
import type { InputRules } from "../rules.js";

export const inquiryRules: InputRules<InputRecord<AmoInquiry, ErrorNames["amo"]>> = {
  editFields([inquiry], { today }) {
    if (inquiry.values.asOf === today) inquiry.reject("asOf", "asOfToday");
  },

  editAgainstState([inquiry], { store: { state }, schedules, now }) {
    const { addressee: participant, cusip, asOf, userReference } = inquiry.values;
    if (cusip && !state.securities.get(cusip)) return inquiry.reject("cusip", "cusipUnknown");
    if (!participant || !cusip || !asOf) return;
    return () => {
      // An upload that began in time may end after the day's batch, and must then wait for the next.
      const { date } = schedules.timetable.nextCut("AIMBIN", now);
      state.inquiries.put({ date, participant, cusip, asOf, userReference: userReference || undefined });
      return { text: `Captured an inquiry on ${cusip} as of ${asOf} for the batch of ${date}` };
    };
  },
};
