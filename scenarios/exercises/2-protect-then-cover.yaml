format: 1
now: 2026-03-12T15:20:00
exercise:
  title: Protect, then cover
  summary: Keep a client's place in an offer that has closed for tenders, and deliver the next day.
  signon: 2001
  briefing: |
    The cash offer for Acorn Corp (99000A109, contra 99000A992, activity 52, sequence 1) ends today, and a client of
    Alder Securities has just asked to tender 4,000 shares. Tenders closed at 15:00, but protects are taken until 16:00,
    and this offer allows two more business days to cover them.

    Protect the shares now. Then move to the next business day and cover the protect, inside the hours for covers.
  goals:
    - text: 4,000 shares were protected today
      state: [{ collection: instructions, where: { kind: protect, quantity: 4000, date: 2026-03-12 } }]
    - text: The protect is covered in full
      state:
        - { collection: instructions, where: { kind: protect, quantity: 4000, remaining: 0 } }
        - { collection: positions, where: { participant: 2001, cusip: 99000A992, quantity: 4000 } }
  lostWhen:
    - text: Protects closed at 16:00 on the offer's last day, and there was none for 4,000 shares.
      clock: { from: 2026-03-12T16:00 }
      state: [{ collection: instructions, where: { kind: protect, quantity: 4000 }, count: 0 }]
    - text: Covers closed at 15:00 on Monday, the last day for them.
      clock: { from: 2026-03-16T15:00 }
      state: [{ collection: instructions, where: { kind: protect, quantity: 4000, remaining: 0 }, count: 0 }]
    - text: The last day for covers is over, and the offer does not hold exactly 4,000 shares.
      clock: { from: 2026-03-16T16:00 }
  hints:
    - A protect is function type PH with transaction type P. The journal shows the ID that it gets.
    - A cover is CH with transaction type V and the protect's ID. Covers close at 15:00, like tenders.
  taught: |
    A protect keeps a holder's place in an offer and moves no shares. The cover names the protect's ID and moves them to
    the contra CUSIP. Protects are taken for an hour longer than tenders and covers.

participants: [{ id: 2001, name: ALDER SEC }]
signons: [{ id: 2001, password: ALDER1 }]
securities:
  - { cusip: 99000A109, description: ACORN CORP COM }
  - { cusip: 99000A992, description: ACORN CORP CONTRA }
positions: [{ participant: 2001, cusip: 99000A109, quantity: 50000 }]
offers: [{ target: 99000A109, contra: 99000A992, start: T-19, end: T, coverEnd: T+2 }]
