format: 1
now: 2026-03-10T14:00:00
exercise:
  title: Fix a bankers' acceptance
  summary: Read an update's errors from the MDLS mailbox, and send the whole transaction again.
  signon: 2002
  briefing: |
    Birch Bank has issued a bankers' acceptance for $1,000,000 (99000CBA2) and must tell DTC of the draft behind it.
    The draft, drawn on 2 March by Hazel Foods, finances grain held in a US warehouse since 27 February. It is for the
    full amount, and matures 90 days after it was drawn, on 31 May.

    The update failed, and DTC has left a message in the mailbox that MDLS delivers. Correct the draft and send it again.
  sent:
    - function: MMU5
      rows:
        - { layout: header, cusip: 99000CBA2, signon: "00002002", draftCount: 1 }
        - { layout: draft, cusip: 99000CBA2, draftNumber: 1, faceValue: "1000000.00", drawnDate: 2026-03-02, acceptedDate: 2026-03-02, maturityDate: 2026-05-31, drawer: HAZEL FOODS, drawnOn: BIRCH BANK, tenorDays: 60, tenorText: DRAFT DRAWN, draftType: 3, commodityIndicator: 3, action: A }
        - { layout: trailer, cusip: 99000CBA2, signon: "00002002" }
  goals:
    - text: The acceptance has its draft, with the day that the warehouse received the grain
      state: [{ collection: acceptances, where: { drafts.faceValue: "1000000.00", drafts.warehouseDate: 2026-02-27 } }]
    - text: The draft matures on 31 May, after a tenor of 90 days
      state: [{ collection: acceptances, where: { drafts.maturityDate: 2026-05-31, drafts.tenorDays: 90 } }]
  hints:
    - The message has two errors, both in the draft record.
    - A transaction stands or falls whole, so send the header and the EOT record again too.
  taught: |
    An MMU transaction stands or falls whole, and its errors also wait in the MDLS mailbox. A draft's fields must agree
    with each other: the tenor with its dates, and the kind of draft with the dates that it needs.

participants: [{ id: 2002, name: BIRCH BANK, payingAgent: true }]
signons: [{ id: 2002, password: BIRCH1 }]
securities: [{ cusip: 99000CBA2, description: BIRCH BANK BA, mmi: { issue: 502, maturity: 2026-06-01 } }]
acceptances: [{ cusip: 99000CBA2, issuingAgent: 2002, faceValue: "1000000.00", settlementDate: T-3 }]
