import type { RecordTypes } from "../../catalog/record-types.generated.js";
import type { OutputRow } from "../producer.js";

/** Rows of one of our layouts, so that a misspelt field does not compile. */
export type RowsOf<Layout extends keyof RecordTypes> = Generator<OutputRow<Partial<RecordTypes[Layout]>>>;
