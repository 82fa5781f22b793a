format: 1
now: 2026-03-10T09:30:00
exercise:
  title: Check a partial call
  summary: As the paying agent, compare what DTC expects with the issuer's notice before the money is due.
  signon: 2002
  briefing: |
    Birch Bank is the paying agent for the Maple County 4% bonds. The county's notice calls $100,000 of them on Thursday
    12 March, at 102% of face value, with accrued interest of $12 for each $1,000. It has sent $103,200.

    Collect today's RAPPFR and check what DTC expects against the notice. If DTC has it wrong, play its part and correct
    the redemption under Events. Then collect Wednesday's RAPPFR to confirm the amount, and let the call be paid.
  goals:
    - text: Today's RAPPFR has been collected
      journal: [{ kind: download, function: RAPPFR, outcome: sent, details: { date: 2026-03-10 }, until: 2026-03-12T09:00 }]
    - text: Wednesday's RAPPFR has been collected, before the payment
      journal: [{ kind: download, function: RAPPFR, outcome: sent, details: { date: 2026-03-11 }, until: 2026-03-12T09:00 }]
    - text: The call has been paid on the notice's terms
      state:
        - { collection: redemptions, where: { date: 2026-03-12, paid: 100000, principalRate: "1.02", interestRate: "0.012" } }
  lostWhen:
    - text: The call was due on Thursday at 09:00. By then it had to be on the notice's terms, with both files collected.
      clock: { from: 2026-03-12T09:00 }
  hints:
    - The amount due is the redeemed quantity times the sum of the two rates. The rates are for one dollar of face value.
    - DTC has the call at par. Change the redemption's principal rate to 1.02.
  taught: |
    RAPPFR tells the paying agent what DTC expects on each of the five business days before a redemption, so that a
    difference is found before the money moves. Here a missed premium would have cost the holders $2,000. The security's
    story shows how the call was shared among them.

participants:
  - { id: 2001, name: ALDER SEC }
  - { id: 2002, name: BIRCH BANK, payingAgent: true }
  - { id: 2003, name: CEDAR CLR }
  - { id: 2004, name: DOGWOOD TR, transferAgent: true }
signons: [{ id: 2002, password: BIRCH1 }]
securities:
  - { cusip: 99000HAB0, description: MAPLE CNTY 4% 2038, debt: true, minimum: 5000, increment: 5000, issueType: "5", payingAgent: 2002, transferAgent: 2004, fast: true, fastBalance: 400000 }
positions:
  - { participant: 2001, cusip: 99000HAB0, quantity: 300000 }
  - { participant: 2003, cusip: 99000HAB0, quantity: 100000 }
redemptions:
  - { cusip: 99000HAB0, date: T+2, type: partial-call, published: T-8, quantity: 100000, principalRate: "1.00", interestRate: "0.012" }
