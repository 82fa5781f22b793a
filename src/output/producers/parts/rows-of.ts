import type { RecordTypes } from "../../../catalog/record-types.generated.js";
import type { OutputRow } from "../../producer.js";

export type Values<Layout extends keyof RecordTypes> = Partial<RecordTypes[Layout]>;

/** Rows of our layouts, so that a misspelt field does not compile. */
export type RowsOf<Layout extends keyof RecordTypes> = Generator<{ [Each in Layout]: OutputRow<Values<Each>> }[Layout]>;
