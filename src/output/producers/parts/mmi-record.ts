import type { Calendar } from "../../../calendar/calendar.js";
import type { MmiecmDetail } from "../../../catalog/record-types.generated.js";
import { firstIncome, incomeRate } from "../../../ledger/mmi-income.js";
import { ISSUE_TYPES, USUAL_INCREMENT } from "../../../ledger/mmi-issue-types.js";
import type { MoneyMarketTerms, Security } from "../../../store/collections/securities.js";
import { fitText } from "./fit-text.js";

export type Instrument = Security & { mmi: MoneyMarketTerms };

/** A plain dollar issue at a fixed rate. It is one literal, with no spread, since there can be 100,000 of them. */
export function mmiRecord(
  dataType: "M" | "A" | "U" | "D",
  { cusip, description, minimum, increment, mmi }: Instrument,
  calendar: Calendar,
): Partial<MmiecmDetail> {
  const usual = ISSUE_TYPES[mmi.issue];
  const periodic = usual?.incomePaymentType === "P";
  const first = usual && firstIncome(usual.incomePaymentType, mmi, calendar);
  const issuerName = fitText(mmi.issuer ?? description, 22);
  return {
    dataType,
    issueType: mmi.issue,
    description: fitText(description, 20),
    incomeRateType: "F",
    incomePaymentType: usual?.incomePaymentType,
    cusip,
    exDtcDeposit: "N",
    datedDate: mmi.issued,
    maturityDate: mmi.maturity,
    minimumQuantity: minimum ?? usual?.minimum,
    // With a minimum of its own, the security must read as it does in DRIMAS.
    incrementQuantity: increment ?? (minimum === undefined ? usual && USUAL_INCREMENT : 1),
    indexedPrincipal: "N",
    amortizing: "N",
    currency: "USD",
    putOption: "N",
    callable: "N",
    extendableMaturity: "N",
    renewable: "N",
    taxable: usual?.taxable,
    incomeRate: incomeRate(mmi),
    incomeFormula: usual && (periodic ? "02" : "01"),
    incomeIntervalUnit: periodic ? "M" : "",
    incomeInterval: periodic ? 6 : null,
    firstIncomeTargetDay: first?.scheduled.slice(5).replace("-", ""),
    accrualMethod: periodic ? "T" : "",
    accrualMeasure: periodic ? "P" : "",
    incomeRecordDays: periodic ? 15 : null,
    incomeDayBasis: periodic ? "C" : "",
    incomeHolidayShift: periodic ? "B" : "",
    liborIncome: "N",
    liborPrincipal: "N",
    issuanceType: usual?.issuanceType,
    foreignCurrency: "N",
    changeableIncomeInterval: "N",
    putUponDeath: "N",
    rateResettable: "N",
    stepUp: "N",
    incomePerThousand: first?.perThousand,
    firstIncomeDate: first?.paid,
    issuerAcronym: fitText(mmi.acronym ?? issuerName.toUpperCase().replace(/[^A-Z0-9]/g, ""), 4),
    issuerName,
    countryCode: "US",
    bookEntryOrGlobal: "B",
    federallyChartered: "N",
    exchangeable: "N",
  };
}
