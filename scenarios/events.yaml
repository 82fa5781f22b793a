# One event of each kind, and an offer that is paid. Every name and number is fictional. T is Tuesday 10 March 2026.
format: 1
now: 2026-03-10T08:00:00

participants:
  - { id: 2001, name: ALDER SEC }
  - { id: 2002, name: BIRCH BANK, payingAgent: true }
  - { id: 2003, name: CEDAR CLR }
  - { id: 2004, name: DOGWOOD TR, transferAgent: true }
signons:
  - { id: G0000123, password: GROUP1, actsFor: [2001, 2002, 2003, 2004] }

securities:
  - { cusip: 99000A109, description: ACORN CORP COM, payingAgent: 2002, transferAgent: 2004, fast: true, fastBalance: 900000, price: "21.40" }
  - { cusip: 99000A992, description: ACORN CORP CONTRA }
  - { cusip: 99000D103, description: HAZEL FOODS COM, payingAgent: 2002, transferAgent: 2004, fast: true }
  - { cusip: 99000HAB0, description: MAPLE CNTY 4% 2038, debt: true, minimum: 5000, increment: 5000, issueType: "5", payingAgent: 2002, transferAgent: 2004, fast: true }
  - { cusip: 99000JAC4, description: ROWAN CMO 2019-A1, debt: true }
  - { cusip: 99000F108, description: JUNIPER INCOME TRUST, transferAgent: 2004 }

positions:
  - { participant: 2001, cusip: 99000A109, quantity: 50000 }
  - { participant: 2001, cusip: 99000A992, quantity: 1000 }
  - { participant: 2001, cusip: 99000HAB0, quantity: 300000 }
  - { participant: 2001, cusip: 99000F108, quantity: 400 }
  - { participant: 2003, cusip: 99000HAB0, quantity: 100000 }
  - { participant: 2003, cusip: 99000D103, quantity: 2000 }
certificates:
  - { participant: 2001, cusip: 99000HAB0, number: R00000000204, quantity: 25000, from: 2022-11-07 }

offers:
  - target: 99000A109
    contra: 99000A992
    end: T+1
    coverEnd: T+2
    payment: { date: T+4, price: "22.50", security: 99000D103, rate: "0.5", proration: 60 }
instructions:
  - { id: V0000000000001, kind: voi, participant: 2001, target: 99000A109, quantity: 1000 }

deposits:
  - { reference: DEP1, participant: 2001, cusip: 99000A109, quantity: 700, date: T, cleared: T+2 }
  - { reference: DEP2, participant: 2001, cusip: 99000A109, quantity: 80, legal: true, date: T, rejected: T+3, rejectedBy: agent, message: STOCK POWER MISSING }
withdrawals:
  - { reference: WT1, participant: 2001, cusip: 99000A109, quantity: 250, date: T, completed: T+2 }
deliveries:
  - { reference: DO1, from: 2001, to: 2003, cusip: 99000A109, quantity: 5000, date: T+1, time: "11:15", amount: "107000.00" }
redemptions:
  - { cusip: 99000HAB0, date: T+6, type: partial-call, published: T, quantity: 100000, principalRate: "1.01", interestRate: "0.02" }
distributions:
  - { cusip: 99000D103, payable: T+5, functionType: "06", record: T+1, rate: "0.05" }
cmoAdjustments:
  - { id: CMO1, deliverer: 2001, receiver: 2003, cusip: 99000JAC4, quantity: 1000000, tradeFactor: "0.52", actualFactor: "0.515", tradedCoupon: "4.5", actualCoupon: "4.5", date: T, time: "08:30" }
ivorsTransactions:
  - { id: IV1, participant: 2001, sponsor: 2003, cusip: 99000F108, type: RC, quantity: 150, bidPrice: "9.85", accruedInterest: "0.02", date: T, time: "13:00", settles: T+1 }
ipoAccounts:
  - { participant: 2003, cusip: 99000D103, account: C-7731, allocated: 500, flipped: 120, from: T-2, to: T+20 }
idUsers:
  - { number: 71234, changed: T+1, userType: "02", userName: BIRCH BANK CUSTODY }
agentContacts:
  - { agent: 2004, contactName: RESTRICTED DESK, contactPhone: "2125550142", city: NEW YORK, state: NY }
