format: 1
now: 2026-03-10T08:30:00
exercise:
  title: Reconcile a prorated tender
  summary: Find out how many shares an offer sent back, and put exactly those into the next one.
  signon: 2001
  briefing: |
    Alder Securities tendered 8,000 Acorn shares for a pension fund, and an odd lot of 90 for a private client. The
    offer was oversubscribed, and is paid this morning with proration.

    Collect DTFMTM, the day's first file of activity after the payment, and work out what came back. The fund wants all
    of its returned shares in the rival offer, sequence 2, which ends today at 15:00. The firm's other Acorn shares
    belong to other clients.
  goals:
    - text: Today's DTFMTM has been collected
      journal: [{ kind: download, function: DTFMTM, outcome: sent, details: { date: 2026-03-10 } }]
    - text: The fund's returned shares, and no others, are in the rival offer's contra position
      state: [{ collection: positions, where: { participant: 2001, cusip: 99000B990, quantity: 3040 } }]
  lostWhen:
    - text: The rival offer's cutoff at 15:00 has passed, and nothing was tendered into it.
      clock: { from: 2026-03-10T15:00 }
      state: [{ collection: instructions, where: { sequence: 2 }, count: 0 }]
    - text: The rival offer has ended, and does not hold the fund's returned shares exactly.
      clock: { from: 2026-03-10T16:00 }
      state: [{ collection: positions, where: { participant: 2001, cusip: 99000B990, quantity: 3040 }, count: 0 }]
    - text: DTC no longer keeps the DTFMTM of 10 March.
      clock: { from: 2026-03-19T00:00 }
  hints:
    - The payment is made at 09:00, and DTFMTM opens at 10:30. Move the clock, and then download the file under Files.
    - Type 097 is what the offer took. A return is a pair of type 026, out of the contra and into the target. The statement under Ledger shows the same postings.
    - The odd lot was taken whole, so all that came back is the fund's. If you tender too many, withdraw them with WH.
  taught: |
    Proration is worked out for each tender, and an odd lot may be exempt. Of the fund's 8,000 shares the offer took 62%,
    and 3,040 came back. A position mixes all of a firm's clients, so only the activity, with each tender's ID, says
    whose shares returned.

participants: [{ id: 2001, name: ALDER SEC }]
signons: [{ id: 2001, password: ALDER1 }]
securities:
  - { cusip: 99000A109, description: ACORN CORP COM }
  - { cusip: 99000A992, description: ACORN CORP CONTRA }
  - { cusip: 99000B990, description: ACORN RIVAL CONTRA }
positions:
  - { participant: 2001, cusip: 99000A109, quantity: 41910 }
  - { participant: 2001, cusip: 99000A992, quantity: 8090 }
offers:
  - { target: 99000A109, contra: 99000A992, start: T-22, end: T-2, oddLots: true, payment: { date: T, price: "22.50", proration: 62 } }
  - { target: 99000A109, contra: 99000B990, sequence: 2, start: T-10, end: T }
instructions:
  - { id: V0000000000001, kind: voi, participant: 2001, target: 99000A109, quantity: 8000, userReference: FUND, date: T-5 }
  - { id: V0000000000002, kind: voi, participant: 2001, target: 99000A109, quantity: 90, oddLot: true, userReference: CLIENT, date: T-4 }
