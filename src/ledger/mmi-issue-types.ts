/** What is usual for an issue type, in the codes of MMIECM's positions 207, 52 and 106. */
export interface IssueType {
  issuanceType: string;
  incomePaymentType: "D" | "I" | "P";
  taxable: "Y" | "N";
  minimum: number;
}

export const ISSUE_TYPES: Readonly<Record<string, IssueType>> = {
  120: { issuanceType: "P", incomePaymentType: "I", taxable: "Y", minimum: 100_000 },
  320: { issuanceType: "G", incomePaymentType: "I", taxable: "N", minimum: 100_000 },
  330: { issuanceType: "E", incomePaymentType: "I", taxable: "N", minimum: 100_000 },
  502: { issuanceType: "Q", incomePaymentType: "D", taxable: "Y", minimum: 100_000 },
  504: { issuanceType: "A", incomePaymentType: "I", taxable: "Y", minimum: 100_000 },
  525: { issuanceType: "B", incomePaymentType: "D", taxable: "Y", minimum: 100_000 },
  526: { issuanceType: "C", incomePaymentType: "I", taxable: "Y", minimum: 100_000 },
  530: { issuanceType: "J", incomePaymentType: "P", taxable: "Y", minimum: 1000 },
  531: { issuanceType: "K", incomePaymentType: "P", taxable: "Y", minimum: 100_000 },
  532: { issuanceType: "L", incomePaymentType: "P", taxable: "Y", minimum: 250_000 },
  533: { issuanceType: "J", incomePaymentType: "P", taxable: "Y", minimum: 1000 },
  550: { issuanceType: "N", incomePaymentType: "I", taxable: "Y", minimum: 250_000 },
  560: { issuanceType: "O", incomePaymentType: "D", taxable: "Y", minimum: 1000 },
};

export const USUAL_INCREMENT = 1000;
