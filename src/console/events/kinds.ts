import type { EventForm } from "../../host/views/event-forms.js";

/** What one row of each collection is called, and what it stands for. */
export const KINDS: Record<EventForm["collection"], { one: string; about: string }> = {
  deposits: {
    one: "deposit",
    about: "Certificates come in. The credit is taken back if the transfer agent or DTC rejects them.",
  },
  withdrawals: { one: "withdrawal", about: "Shares leave DTC, to be registered in a holder's own name." },
  deliveries: {
    one: "delivery",
    about: "Shares move between participants. This is how they arrive to cover a protect.",
  },
  redemptions: { one: "redemption", about: "A maturity, a full or partial call, a pre-refunding or a defeasance." },
  distributions: { one: "distribution", about: "A dividend, a split or a payment of interest." },
  cmoAdjustments: {
    one: "CMO adjustment",
    about: "A CMO trade settled on a factor or a coupon that turned out wrong.",
  },
  ivorsTransactions: { one: "IVORS transaction", about: "Units of a trust are redeemed or sold through IVORS." },
  ipoAccounts: { one: "IPO account", about: "A customer's shares from a public offering are tracked." },
  idUsers: {
    one: "ID user",
    about: "An entry in the directory of the Institutional Delivery system is added or changed.",
  },
  agentContacts: { one: "agent contact", about: "Whom to ask at a transfer agent." },
};

/** The meanings of codes that their field's description does not give. */
export const CHOICES: Record<string, Record<string, string>> = {
  functionType: { "02": "Split", "06": "Stock dividend", "08": "Cash dividend", 13: "Interest" },
  type: { RC: "Redemption in cash", RI: "Redemption in kind", SC: "Sale to the sponsor" },
  paymentMethod: { FW: "Wire", CK: "Check" },
  kind: { O: "Original", A: "Adjustment" },
};
