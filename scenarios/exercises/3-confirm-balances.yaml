format: 1
now: 2026-03-10T13:30:00
exercise:
  title: Confirm balances in date order
  summary: Clear a backlog of money market balances that blocks yesterday's confirmation.
  signon: 2002
  briefing: |
    You confirm money market balances for Birch Bank, a paying agent. Yesterday's confirmation has been rejected, though
    nothing in it looks wrong.

    Find the reason, and leave no balance unconfirmed by the 15:00 cutoff.
  sent:
    - function: POR5
      rows: [{ reportDate: 2026-03-09, payingAgent: 2002, confirmationDate: 2026-03-10, confirmedBy: MMI DESK, aggregate: ALL }]
  goals:
    - text: The balances of 9 March are confirmed
      state: [{ collection: mmiBalances, where: { date: 2026-03-09, confirmed: true }, count: 2 }]
    - text: No balance is left open, and it was done today
      state: [{ collection: mmiBalances, where: { confirmed: false }, count: 0 }]
      journal: [{ kind: transmission, function: POR5, outcome: accepted, from: 2026-03-11T00:00, count: 0 }]
  lostWhen:
    - text: The cutoff at 15:00 has passed with balances still open.
      clock: { from: 2026-03-10T15:00 }
  hints:
    - The state's mmiBalances show which days are open.
    - A day can be confirmed only after every earlier one. Records in one file are taken in order.
  taught: |
    A paying agent confirms its balances in date order, so one forgotten day blocks every later one. The records of a
    file are taken in order, which lets one file clear the whole backlog.

participants: [{ id: 2002, name: BIRCH BANK, payingAgent: true }]
signons: [{ id: 2002, password: BIRCH1 }]
mmiBalances:
  - { payingAgent: 2002, date: T-4, aggregate: ME, confirmed: true }
  - { payingAgent: 2002, date: T-3, aggregate: ME }
  - { payingAgent: 2002, date: T-2, aggregate: ME }
  - { payingAgent: 2002, date: T-2, aggregate: MU }
  - { payingAgent: 2002, date: T-1, aggregate: ME }
  - { payingAgent: 2002, date: T-1, aggregate: MU }
