format: 1
now: 2026-03-10T08:00:00
exercise:
  title: Chase a rejected deposit
  summary: Follow a deposit that the transfer agent sends back, learn why, and make it good.
  signon: 2001
  briefing: |
    Last week Alder Securities made three deposits of Hazel Foods certificates, and was credited at once. There is word
    that the transfer agent will send one of them back.

    Collect today's STDEPI to see which, and the next day's DTFLGD for the agent's reason in full. The client will have the
    missing paper on Wednesday. Deposit the same shares again on that day, under Events, as a legal deposit with the
    reference AGAIN.
  goals:
    - text: The STDEPI that warns of the reject has been collected
      journal: [{ kind: download, function: STDEPI, outcome: sent, details: { date: 2026-03-10 }, until: 2026-03-12T00:00 }]
    - text: The DTFLGD with the agent's reason has been collected
      journal: [{ kind: download, function: DTFLGD, outcome: sent, details: { date: 2026-03-11 }, until: 2026-03-12T00:00 }]
    - text: The rejected shares were deposited again on Wednesday, and the position is whole
      state:
        - { collection: deposits, where: { reference: AGAIN, cusip: 99000D103, quantity: 850, legal: true, date: 2026-03-11, done: date } }
        - { collection: positions, where: { participant: 2001, cusip: 99000D103, quantity: 12000 } }
  lostWhen:
    - text: The deposit AGAIN has been made, and cannot change. It had to be a legal deposit of the rejected shares, on Wednesday.
      state:
        - { collection: deposits, where: { reference: AGAIN, done: date } }
        - collection: deposits
          where: { reference: AGAIN, participant: 2001, cusip: 99000D103, quantity: 850, legal: true, date: 2026-03-11 }
          count: 0
    - text: Wednesday is over, and the client expected both the reason and the shares by then.
      clock: { from: 2026-03-12T00:00 }
  hints:
    - In STDEPI, the status PDR marks a deposit that is about to be rejected. Looking at a file does not collect it, but a download does.
    - DTFLGD reports each step on the morning after. If you miss a file's window, have it reloaded under Files.
  taught: |
    DTC credits a deposit at once, and takes the credit back if the transfer agent rejects it, perhaps days later. STDEPI
    warns of that on the same morning, with part of the reason. DTFLGD has all of it on the next, for a legal deposit.

participants:
  - { id: 2001, name: ALDER SEC }
  - { id: 2004, name: DOGWOOD TR, transferAgent: true }
signons: [{ id: 2001, password: ALDER1 }]
securities: [{ cusip: 99000D103, description: HAZEL FOODS COM, transferAgent: 2004, price: "22.10" }]
positions: [{ participant: 2001, cusip: 99000D103, quantity: 12000 }]
deposits:
  - { reference: HF-0303, participant: 2001, cusip: 99000D103, quantity: 1200, legal: true, date: T-5, cleared: T+3 }
  - { reference: HF-0304, participant: 2001, cusip: 99000D103, quantity: 850, legal: true, date: T-4, rejected: T, message: DEATH CERTIFICATE IS MISSING }
  - { reference: HF-0305, participant: 2001, cusip: 99000D103, quantity: 400, date: T-3, cleared: T+1 }
