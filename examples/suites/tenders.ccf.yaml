# Run it with `ccfsim test examples/suites`. To test a program of your own, put its command after each `run`.
format: 1
scenario: demo
now: 2026-03-10T10:30:00
signon: 2001
tests:
  - name: A file whose answer was lost is applied once
    steps:
      - fault: { match: { function: RTP5 }, times: 1, effect: { drop: after-commit } }
      - run: ccfsim send RTP5 tender.csv
        exit: any
      - expect:
          state: [{ collection: instructions, where: { participant: 2001, quantity: 2000 }, count: 1 }]
          sent: [{ function: RTP5, where: { functionType: VH, contactName: REORG DESK }, count: 1 }]

  - name: A tender after the cutoff fails the job
    steps:
      - clock: 2026-03-10T15:00:00
      - run: ccfsim send RTP5 tender.csv
        exit: nonzero
      - expect:
          journal: [{ function: RTP5, error: AAAH9AAL }]

  - name: Tendered shares are under the contra in the next morning's balances
    steps:
      - send: { function: RTP5, file: tender.csv }
      - clock: { businessDays: 1 }
      - expect:
          file: [{ function: APIBAL, where: { cusip: 99000A992, quantity: 2000 }, count: 1 }]
