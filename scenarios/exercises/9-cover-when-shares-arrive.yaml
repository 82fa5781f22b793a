format: 1
now: 2026-03-12T10:00:00
exercise:
  title: Cover a protect when the shares arrive
  summary: The shares behind a protect are on their way. Cover it once they are in, and before it expires.
  signon: 2001
  briefing: |
    Alder Securities protected 6,000 Acorn shares yesterday, as P0000000000001, for a client who had only just bought
    most of them. The firm holds 1,000 so far. Cedar Clearing owes the rest, and will deliver it in two parts.

    The last day for covers is tomorrow, Friday. Watch for the shares, and cover the whole protect in time.
  goals:
    - text: Both of Cedar's deliveries have arrived
      state: [{ collection: deliveries, where: { to: 2001, done: date }, atLeast: 2 }]
    - text: The protect is covered in full
      state:
        - { collection: instructions, where: { id: P0000000000001, remaining: 0 } }
        - { collection: positions, where: { participant: 2001, cusip: 99000A992, quantity: 6000 } }
  lostWhen:
    - text: Covers closed at 15:00 on Friday, and the protect was not covered in full.
      clock: { from: 2026-03-13T15:00 }
    - text: Some of the protect was withdrawn, so it can no longer be covered in full.
      sent: [{ function: RTP5, where: { functionType: TH, testOrProduction: P }, outcome: accepted }]
  hints:
    - The security's story, under Ledger, shows when each delivery is due.
    - A cover is CH with transaction type V and the protect's ID, and with no contact name or phone. It may be for a part. Covers close at 15:00.
  taught: |
    A protect moves nothing, but a cover needs the shares in the free position at that moment. A protect can be covered in
    parts as they come in. What is left uncovered after the last day expires, and the client loses that part of the offer.

participants:
  - { id: 2001, name: ALDER SEC }
  - { id: 2003, name: CEDAR CLR }
signons: [{ id: 2001, password: ALDER1 }]
securities:
  - { cusip: 99000A109, description: ACORN CORP COM }
  - { cusip: 99000A992, description: ACORN CORP CONTRA }
positions:
  - { participant: 2001, cusip: 99000A109, quantity: 1000 }
  - { participant: 2003, cusip: 99000A109, quantity: 7500 }
offers: [{ target: 99000A109, contra: 99000A992, start: T-20, end: T-1, coverEnd: T+1 }]
instructions: [{ id: P0000000000001, kind: protect, participant: 2001, target: 99000A109, quantity: 6000, date: T-1 }]
deliveries:
  - { reference: CEDAR-1, from: 2003, to: 2001, cusip: 99000A109, quantity: 2000, date: T, time: "15:20", amount: "42800.00" }
  - { reference: CEDAR-2, from: 2003, to: 2001, cusip: 99000A109, quantity: 3000, date: T+1, time: "13:45", amount: "64200.00" }
