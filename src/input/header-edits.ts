import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import type { ErrorNames, IcmHeader } from "../catalog/record-types.generated.js";
import { actsFor } from "../store/collections/signons.js";
import type { InputRecord } from "./input-record.js";
import type { EditContext } from "./rules.js";

export type HeaderRecord = InputRecord<IcmHeader, string>;

export function hasRecordType({ layouts }: FunctionDefinition, recordType: string | undefined): boolean {
  return layouts.some((layout) => layout.recordType === recordType);
}

/** For a record that is of none of the function's layouts. */
export function rejectRecordType(record: HeaderRecord, definition: FunctionDefinition, catalog: Catalog): void {
  const { recordType } = record.values;
  if (hasRecordType(definition, recordType)) {
    record.rejectWhole("recordInconsistent", `it is none of the ${definition.name} record layouts`);
    return;
  }
  const error: ErrorNames["icm"] =
    recordType === ""
      ? "recordTypeMissing"
      : catalog.inDirection("input").some((other) => hasRecordType(other, recordType))
        ? "recordTypeOfAnotherFunction"
        : "recordTypeInvalid";
  record.reject("recordType", definition.wrongRecordType ?? error);
}

export function editAddresseeForm(record: HeaderRecord): void {
  const { addressee = "" } = record.values;
  if (addressee === "") record.reject("addressee", "addresseeMissing");
  else if (!/^[\dMN]\d{7}$/.test(addressee)) record.reject("addressee", "addresseeInvalid");
}

export function editAddresseeAgainstState(record: HeaderRecord, { store, signon }: EditContext): void {
  const { addressee } = record.values;
  if (addressee === undefined) return;
  if (!store.state.participants.get(addressee)) record.reject("addressee", "addresseeUnknown");
  else if (!actsFor(signon, addressee)) record.reject("addressee", "addresseeInvalid", `the signon is ${signon.id}`);
}
