import type { IsoDate } from "../../calendar/dates.js";
import { CONDITIONS, type FunctionType, functionTypeOf, hasBid, type Tender } from "./tender.js";

/** What each function type requires of the record itself: guide 9.09, section 3.2. */
export function editTenderFields(tender: Tender, today: IsoDate): void {
  const type = functionTypeOf(tender);
  const { quantity, transactionType } = tender.values;
  if (quantity === undefined)
    tender.reject("quantity", type?.withdraws ? "withdrawalNotNumeric" : "quantityNotNumeric");
  if (!type) return;

  if (transactionType !== undefined && transactionType !== type.transactionType) {
    tender.reject("transactionType", "typesDisagree");
  }
  // Whether a cover may have no quantity depends on its protect.
  if (quantity === 0 && type.code !== "CH")
    tender.reject("quantity", type.withdraws ? "withdrawalZero" : "quantityZero");
  editConditionalQuantity(tender, type);
  editProtectFields(tender, type, today);
  if (type.withdraws) editWithdrawalFields(tender);
  else editSubmissionFields(tender);
  for (const condition of CONDITIONS) {
    if (!type.statesTerms && tender.values[condition]) tender.reject(condition, `${condition}NotForType`);
  }
  warnAboutContact(tender, type);
}

function editConditionalQuantity(tender: Tender, type: FunctionType): undefined {
  const { conditionalQuantity, quantity } = tender.values;
  if (!conditionalQuantity) return;
  if (type.withdraws) return tender.reject("conditionalQuantity", "conditionalNotAllowed");
  if (type.code === "CH") return tender.reject("conditionalQuantity", "conditionalOnCover");
  if (quantity && conditionalQuantity > quantity)
    return tender.reject("conditionalQuantity", "conditionalExceedsQuantity");
}

function editProtectFields(tender: Tender, { code }: FunctionType, today: IsoDate): undefined {
  const { protectId = "", protectDate } = tender.values;
  const hasId = /[^0]/.test(protectId);
  const isNew = code === "VH" || code === "PH";
  if (hasId === isNew) tender.reject("protectId", isNew ? "idNotForType" : "idMissing");

  if (protectDate === undefined) return;
  if (code === "AH" && protectDate === null) return tender.reject("protectDate", "protectDateRequired");
  if (protectDate === null) return;
  if (code !== "AH") return tender.reject("protectDate", code === "CH" ? "protectDateOnCover" : "protectDateNotZero");
  if (protectDate > today) return tender.reject("protectDate", "protectDateInFuture", `today is ${today}`);
}

function editWithdrawalFields(tender: Tender): void {
  if (hasBid(tender)) tender.reject("bidPrice", "bidNotAllowed");
  if (tender.values.oddLot) tender.reject("oddLot", "oddLotOnWithdrawal");
  if (tender.values.acknowledgment) tender.reject("acknowledgment", "acknowledgmentOnWithdrawal");
}

function editSubmissionFields(tender: Tender): void {
  const { oddLot, acknowledgment } = tender.values;
  if (oddLot && oddLot !== "Y" && oddLot !== "N") tender.reject("oddLot", "oddLotInvalid");
  if (acknowledgment !== "A") tender.reject("acknowledgment", "notAcknowledged");
}

/** The guide has this rule but no error code for it, so breaking it is only a warning. */
function warnAboutContact(tender: Tender, { code }: FunctionType): void {
  const hasName = Boolean(tender.values.contactName);
  const hasPhone = /[1-9]/.test(tender.values.contactPhone ?? "");
  if (code === "CH" && (hasName || hasPhone)) {
    tender.warnings.push(
      "DTC's guide wants a blank contact name and a zero phone number on CH, and may reject others.",
    );
  }
  if (code !== "CH" && !(hasName && hasPhone)) {
    tender.warnings.push(
      "DTC's guide requires a contact name and a 10-digit phone number, and may reject a record without.",
    );
  }
}
