# The demo. Every name and number is fictional.
# Dates are business days from the start, or fixed days in the past, so that the files in examples/ work whenever it starts.
format: 1

participants:
  - { id: "00002001", name: ALDER SEC }
  - { id: "00002002", name: BIRCH BANK, payingAgent: true }
  - { id: "00002003", name: CEDAR CLR }
  - { id: "00002004", name: DOGWOOD TR, payingAgent: true }
  - { id: "00002005", name: ELM CAPITAL, chilled: true }
  - { id: "00002006", name: FIRWOOD CO, locked: true }

signons:
  - { id: "00002001", password: ALDER1 }
  - { id: "00002002", password: BIRCH1 }
  - { id: "00002003", password: CEDAR1, framing: crlf }
  - { id: "00002004", password: DOGWD1, encoding: cp037, framing: fixed, envelope: ccf }
  - { id: G0000123, password: GROUP1, actsFor: ["00002001", "00002003", "00002005", "00002006"] }

securities:
  - { cusip: 99000A109, description: ACORN CORP COM }
  - { cusip: 99000A992, description: ACORN CORP CONTRA }
  - { cusip: 99000BAA5, description: BEECH 5.25% 2031, debt: true, minimum: 100000, increment: 1000 }
  - { cusip: 99000B990, description: BEECH 2031 CONTRA }
  - { cusip: 99000D103, description: HAZEL FOODS COM }
  - { cusip: 99000D996, description: HAZEL FOODS CONTRA }
  - { cusip: 99000F108, description: JUNIPER RAIL COM }
  - { cusip: 99000F991, description: JUNIPER RAIL CONTRA }
  - { cusip: 99000G106, description: LARCH MINING COM, chilled: true }
  - { cusip: 99000HAB0, description: MAPLE CNTY 4% 2038, debt: true, minimum: 5000, increment: 5000 }
  - { cusip: 99000JAC4, description: ROWAN CMO 2019-A1, debt: true, minimum: 25000, increment: 1 }
  - { cusip: 99000KAD9, description: SORREL LP 7% 2029, debt: true, minimum: 250000, increment: 1000, eligible: false }
  - { cusip: 99000CBA2, description: BIRCH BANK BA, mmi: { issue: "502", issued: T-3, maturity: T+60, rate: "4.31", issuer: BIRCH BANK } }
  - { cusip: 99000LCA1, description: WILLOW FUNDING CP, mmi: { issue: "525", issued: T-22, maturity: T+20, rate: "4.18", issuer: WILLOW FUNDING LLC } }
  - { cusip: 99000MDA8, description: YEW FINANCE MTN, mmi: { issue: "530", issued: T-40, maturity: T+500, rate: "4.875", issuer: YEW FINANCE CORP, acronym: YEWF } }
  # Paper that has just matured, and the paper that replaces it: a delete and an add in MMIECU.
  - { cusip: 99000LCB9, description: WILLOW FUNDING CP, mmi: { issue: "525", issued: T-43, maturity: T-1, rate: "4.22", issuer: WILLOW FUNDING LLC } }
  - { cusip: 99000LCC7, description: WILLOW FUNDING CP, mmi: { issue: "525", issued: T, maturity: T+42, rate: "4.15", issuer: WILLOW FUNDING LLC } }

positions:
  - { participant: "00002001", cusip: 99000A109, quantity: 50000 }
  - { participant: "00002001", cusip: 99000BAA5, quantity: 2000000 }
  - { participant: "00002001", cusip: 99000D103, quantity: 12000 }
  - { participant: "00002001", cusip: 99000F108, quantity: 8000 }
  - { participant: "00002003", cusip: 99000A109, quantity: 7500 }
  - { participant: "00002003", cusip: 99000D103, quantity: 99 }
  - { participant: "00002005", cusip: 99000A109, quantity: 1200 }

offers:
  # A plain cash tender.
  - { target: 99000A109, contra: 99000A992, activity: "52", sequence: 1, atop: 1, start: T-5, end: T+20, coverEnd: T+22 }
  # A bond exchange on ATOP II, with two conditions to answer.
  - { target: 99000BAA5, contra: 99000B990, activity: "52", sequence: 1, atop: 2, start: T-10, end: T+10, conditions: ["Y", either] }
  # A Dutch auction.
  - target: 99000D103
    contra: 99000D996
    activity: "52"
    sequence: 1
    start: T-3
    end: T+15
    oddLots: true
    conditional: partial
    bid: { min: "20.00", max: "24.50" }
  # A merger election that cannot be taken back.
  - { target: 99000F108, contra: 99000F991, activity: 52M, sequence: 2, start: T-15, end: T+5, withdrawals: false }

mmiBalances:
  - { payingAgent: "00002002", date: 2024-01-02, aggregate: ME }
  - { payingAgent: "00002002", date: 2024-01-02, aggregate: MU }
  - { payingAgent: "00002002", date: 2024-01-03, aggregate: ME }
  - { payingAgent: "00002002", date: T-1, aggregate: ME }
  - { payingAgent: "00002004", date: T-1, aggregate: MU }

acceptances:
  - { cusip: 99000CBA2, issuingAgent: "00002002", faceValue: "1000000.00", settlementDate: T-3 }

certificates:
  - { participant: "00002001", cusip: 99000A109, number: AC0000000017, quantity: 300, registration: ALDER SEC, account: 10-44120, box: SEG0001, from: 2023-06-01 }
  - { participant: "00002001", cusip: 99000A109, number: AC0000000018, quantity: 125, registration: ALDER SEC NOMINEE, from: 2023-09-15, to: T-10 }
  - { participant: "00002001", cusip: 99000HAB0, number: R00000000204, quantity: 25000, registration: ALDER SEC, from: 2022-11-07 }
  - { participant: "00002003", cusip: 99000D103, number: HF0000004410, quantity: 50, registration: CEDAR CLR, account: C-7731, box: SEG0003, from: T-30 }

# Sent by AMO5 on the business day before, so AIMBIN answers them today. The last finds nothing.
inquiries:
  - { date: T-1, participant: "00002001", cusip: 99000A109, asOf: T-15, userReference: AUDIT1 }
  - { date: T-1, participant: "00002001", cusip: 99000HAB0, asOf: T-2, userReference: AUDIT2 }
  - { date: T-1, participant: "00002003", cusip: 99000D103, asOf: T-2 }
  - { date: T-1, participant: "00002003", cusip: 99000D103, asOf: T-40 }

# A market of invented securities, whose events fill the daily files. It leaves the rows above alone.
generate: { seed: 1, perDay: 25, securities: 12 }
