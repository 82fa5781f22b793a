format: 1
now: 2026-03-12T11:00:00
exercise:
  title: Recover a missed file
  summary: Have a file whose window has closed spooled again under a SPECx name.
  signon: 2001
  briefing: |
    The overnight job at Alder Securities was down on Tuesday 10 March, and that day's CMO adjustments (CMOADJ) were
    never collected. Their window closed on Wednesday morning.

    DTC keeps files for five business days. Have that day's file reloaded as SPEC1, and collect it.
  goals:
    - text: The CMOADJ of 10 March has been collected as SPEC1
      journal: [{ kind: download, function: CMOADJ, outcome: sent, details: { date: 2026-03-10, requested: SPEC1 } }]
  lostWhen:
    - text: DTC keeps files for five business days, and the CMOADJ of 10 March is gone.
      clock: { from: 2026-03-19T00:00 }
  hints:
    - Reloads are under Files. A reload names the function, the day on which the file was cut, and a name from SPEC0 to SPEC9.
    - Looking at a file does not collect it, but a download does.
  taught: |
    A file can be collected only in its window, but DTC keeps it for five business days. A reload comes under a SPECx name,
    and its header still says which file it is and of which day.

participants:
  - { id: 2001, name: ALDER SEC }
  - { id: 2003, name: CEDAR CLR }
signons: [{ id: 2001, password: ALDER1 }]
securities: [{ cusip: 99000JAC4, description: ROWAN CMO 2019-A1, debt: true, minimum: 25000, increment: 1 }]
generate: { seed: 5, perDay: 8 }
