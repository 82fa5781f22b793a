import type { EditContext, InputRules, Transaction } from "../rules.js";
import { editAgainstAcceptance, editAgainstAnyAcceptance } from "./acceptance-edits.js";
import { editCommodities } from "./commodity-edits.js";
import { editDraftFields } from "./draft-edits.js";
import { UpdateSequencer } from "./sequencer.js";
import { countComponents, hasBody, lastUsedColumn, MOST_COMPONENTS, readUpdate, type UpdateRecord } from "./update.js";

export const acceptanceRules: InputRules<UpdateRecord> = {
  sequencer: () => new UpdateSequencer(),
  lastUsedColumn,
  editFields: editUpdateFields,
  editAgainstState: editAgainstAcceptance,
  editWithoutState: editAgainstAnyAcceptance,
  failureMessage: errorMessage,
};

function editUpdateFields(records: Transaction<UpdateRecord>): void {
  const { header, drafts } = readUpdate(records);
  for (const draft of drafts) {
    editDraftFields(draft);
    editCommodities(draft.commodities, draft.record);
  }
  const components = countComponents(drafts);
  if (components > MOST_COMPONENTS) header?.reject("cusip", "tooManyComponents", `the transaction has ${components}`);
}

/** Guide 11.9, section 5.4.ii. The layout takes the first 80 errors. */
function errorMessage(records: Transaction<UpdateRecord>, { catalog, signon }: EditContext): string {
  const raw = records.find(hasBody)?.raw("cusip");
  return catalog.codec("mmu.errorMessage").encode({
    signon: signon.id,
    cusip: raw === undefined ? null : { raw },
    errors: records.flatMap((record) => record.errors),
  });
}
