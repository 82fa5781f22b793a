import type { Field, Layout, Selector } from "../records/layout.js";
import type { CollectionName } from "../store/collections/index.js";
import type { DeclaredEdits, FieldSpec, FunctionSpec, TransmissionErrorDefinition } from "./function-file-schema.js";

export const HEADER_LENGTH = 26;

export interface CatalogField extends Field {
  edits?: DeclaredEdits;
  /** The collection in which the edit `known` looks. */
  knownIn?: CollectionName;
  /** What a record must hold for the edits to run. */
  editsWhen?: readonly Selector[];
}

export interface CatalogLayout extends Layout {
  fields: readonly CatalogField[];
  /** Set if the record starts with the standard header. */
  recordType?: string;
  /** Its fields after the header, nested as its file declares them. */
  outline?: readonly FieldSpec[];
}

export interface ErrorDefinition {
  /** Field code and error code together, as they stand in an error area. */
  code: string;
  fieldCode: string;
  errorCode: string;
  name?: string;
  text: string;
  fix?: string;
  /** The field at fault, where an edit against state raises it. */
  field?: string;
  faultOnly?: string;
}

export interface FunctionDefinition extends Omit<FunctionSpec, "layouts" | "standalone"> {
  recordLength: number;
  layouts: readonly CatalogLayout[];
  /** The errors of its own file. Input functions can also return the catalog's common errors. */
  errors: readonly ErrorDefinition[];
  /** Whether the rules or contents that are coded for a function of this name apply. */
  coded: boolean;
  file: FunctionFile;
  /** An output file's `mdhName`. It opens nothing, but a signon's `functions` may list it. */
  idleMdhName?: string;
}

export interface FunctionFile {
  /** The file's name without folder and extension. */
  name: string;
  guide?: string;
  layouts: readonly CatalogLayout[];
  errors: readonly ErrorDefinition[];
  transmissionErrors: readonly TransmissionErrorDefinition[];
  fieldCodes: Readonly<Record<string, string>>;
  errorCodes: Readonly<Record<string, { text: string; short: string }>>;
  fidelity: readonly string[];
}
