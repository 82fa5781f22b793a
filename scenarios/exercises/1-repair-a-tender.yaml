format: 1
now: 2026-03-10T10:40:00
exercise:
  title: Repair a rejected tender
  summary: Find out why a tender came back, and send it again before the cutoff.
  signon: 2001
  briefing: |
    You are on the reorganization desk at Alder Securities. A client wants 250,000 of the Beech 5.25% bonds tendered
    into the exchange offer that ends today. The offer has one condition, which every holder must accept.

    The morning's file went out and DTC rejected it. DTC runs this offer under ATOP II, one of its two procedures
    for tenders, which closes at 11:00. Tendered bonds wait under a second ID, the offer's contra.
  sent:
    - function: RTP5
      rows:
        - { functionType: VH, activity: 52, target: 99000BAA5, sequence: 1, contra: 99000B990, participant: 2001, transactionType: V, quantity: 250000, contactName: REORG DESK, contactPhone: 2125550100, condition1: N }
  goals:
    - text: Exactly 250,000 bonds are in the offer's contra position
      state: [{ collection: positions, where: { participant: 2001, cusip: 99000B990, quantity: 250000 } }]
    - text: DTC accepted a tender file before 11:00
      journal: [{ function: RTP5, outcome: accepted, until: 2026-03-10T11:00 }]
  lostWhen:
    - text: The ATOP II cutoff at 11:00 has passed, and no tender was accepted before it.
      clock: { from: 2026-03-10T11:00 }
      state: [{ collection: instructions, where: { kind: voi }, count: 0 }]
    - text: The offer has ended, and does not hold exactly 250,000 bonds.
      clock: { from: 2026-03-10T16:00 }
  hints:
    - Open the rejected transmission in the journal. The record has two errors.
    - The acknowledgment must be A, and condition 1 must be Y.
  taught: |
    A rejected record comes back with a code for each field at fault, and nothing of it is applied. An offer's class sets
    its cutoff, so a reject on the last morning of an ATOP II offer leaves only minutes.

participants: [{ id: 2001, name: ALDER SEC }]
signons: [{ id: 2001, password: ALDER1 }]
securities:
  - { cusip: 99000BAA5, description: BEECH 5.25% 2031, debt: true, minimum: 100000, increment: 1000 }
  - { cusip: 99000B990, description: BEECH 2031 CONTRA }
positions: [{ participant: 2001, cusip: 99000BAA5, quantity: 2000000 }]
offers: [{ target: 99000BAA5, contra: 99000B990, atop: 2, start: T-15, end: T, conditions: [Y] }]
