format: 1
now: 2026-10-09T18:30:00
exercise:
  title: Work across Columbus Day
  summary: The banks are closed on Monday and DTC is open. Miss neither an offer nor a file.
  signon: 2002
  briefing: |
    It is Friday evening at Birch Bank, and Monday is Columbus Day. The merger election for Juniper Rail (99000F108,
    contra 99000F991, activity 52M, sequence 2) ends on the next day that DTC is open, and the bank must tender its
    3,000 shares.

    As a paying agent, the bank also needs the next RAPPFR file of redemptions. Find out on which day each can be done,
    and do both.
  goals:
    - text: 3,000 shares are tendered
      state: [{ collection: positions, where: { participant: 2002, cusip: 99000F991, quantity: 3000 } }]
    - text: The first RAPPFR after Friday's has been collected
      journal: [{ kind: download, function: RAPPFR, outcome: sent, details: { date: 2026-10-13 } }]
  lostWhen:
    - text: The election ended at 15:00 on Monday. DTC is open on Columbus Day.
      clock: { from: 2026-10-12T15:00 }
      state: [{ collection: positions, where: { participant: 2002, cusip: 99000F991, quantity: 3000 }, count: 0 }]
    - text: DTC no longer keeps the RAPPFR of 13 October.
      clock: { from: 2026-10-22T00:00 }
  hints:
    - The timeline shows each day's windows. Tenders close at 15:00.
    - DTC takes tenders on Columbus Day, but cuts no RAPPFR while the banks are closed.
  taught: |
    DTC and the banks keep different holidays. On Columbus Day offers still end, while files that go with payments wait for
    the banks. Check each function's own calendar.

participants: [{ id: 2002, name: BIRCH BANK, payingAgent: true }]
signons: [{ id: 2002, password: BIRCH1 }]
securities:
  - { cusip: 99000F108, description: JUNIPER RAIL COM }
  - { cusip: 99000F991, description: JUNIPER RAIL CONTRA }
  - { cusip: 99000HAB0, description: MAPLE CNTY 4% 2038, debt: true, minimum: 5000, increment: 5000 }
positions: [{ participant: 2002, cusip: 99000F108, quantity: 3000 }]
offers: [{ target: 99000F108, contra: 99000F991, activity: 52M, sequence: 2, start: T-15, end: T+1, withdrawals: false }]
generate: { seed: 6, perDay: 6 }
