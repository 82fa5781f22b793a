import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import type { Encoding } from "../records/code-page.js";
import { decodeRecord, encodeRecord, type RecordInput } from "../records/record-codec.js";
import type { DecodedRecord } from "../records/record-reader.js";
import type { CatalogLayout, ErrorDefinition, FunctionDefinition, FunctionFile } from "./definitions.js";
import { withCutoffError } from "./error-book.js";
import type { TransmissionErrorDefinition } from "./function-file-schema.js";
import type { RecordTypes } from "./record-types.generated.js";
import { ALWAYS_QUEUED } from "./state/check-state-keys.js";

/** The MDH function that delivers a signon's messages. It has no records of its own. */
export const MAILBOX_FUNCTION = "MDLS";

export interface Codec<Values> {
  layout: CatalogLayout;
  decode(record: string, encoding?: Encoding): DecodedRecord<Values>;
  encode(values: RecordInput<Values>, encoding?: Encoding): string;
}

/** Every function, layout and error code that a host knows. It never changes once loaded. */
export class Catalog {
  readonly functions: readonly FunctionDefinition[];
  private readonly icm: FunctionFile;
  private readonly layouts: ReadonlyMap<string, CatalogLayout>;

  constructor(
    /** Our own files; the first holds what all input functions share. */
    readonly files: readonly [FunctionFile, ...FunctionFile[]],
    private readonly byName: ReadonlyMap<string, FunctionDefinition>,
    /** What the user's folders and files hold that has no effect. */
    readonly warnings: readonly string[] = [],
  ) {
    this.icm = files[0];
    this.functions = [...byName.values()].sort((a, b) => (a.direction + a.name < b.direction + b.name ? -1 : 1));
    // A function's own copy of a layout comes last, since it has the header's contents filled in.
    const owners = [
      ...files.map((file) => ({ file, layouts: file.layouts })),
      ...this.functions.filter((f) => f.coded),
    ];
    this.layouts = new Map(
      owners.flatMap(({ file, layouts }) => layouts.map((layout) => [`${file.name}.${layout.name}`, layout] as const)),
    );
  }

  /** The errors of the header and the trailer, which every input function can return. */
  get commonErrors(): readonly ErrorDefinition[] {
    return this.icm.errors;
  }

  get transmissionErrors(): readonly TransmissionErrorDefinition[] {
    return this.icm.transmissionErrors;
  }

  /** Every error of every function. A code can be there more than once, with each function's own text. */
  get allErrors(): ErrorDefinition[] {
    return [...this.commonErrors, ...this.functions.flatMap(({ errors }) => errors)];
  }

  /** The names by which a signon can ask for something at any door. */
  get signonFunctions(): string[] {
    const names = this.functions.flatMap(({ name, mdhName, idleMdhName }) => [name, mdhName ?? idleMdhName ?? []]);
    return [...names.flat(), MAILBOX_FUNCTION];
  }

  /** The output files whose records MDLS delivers too. */
  get queuedFiles(): FunctionDefinition[] {
    return this.functions.filter(({ name, mailbox }) => mailbox || name === ALWAYS_QUEUED);
  }

  find(name: string): FunctionDefinition | undefined {
    return this.byName.get(name);
  }

  findByMdhName(name: string): FunctionDefinition | undefined {
    return this.functions.find((definition) => definition.mdhName === name);
  }

  inDirection(direction: FunctionDefinition["direction"]): FunctionDefinition[] {
    return this.functions.filter((definition) => definition.direction === direction);
  }

  /** For names that users type: any case will do, and a wrong one is answered with the nearest. */
  named(name: string, direction?: FunctionDefinition["direction"]): FunctionDefinition {
    const definition = this.find(name.toUpperCase());
    if (definition && (!direction || definition.direction === direction)) return definition;
    if (definition) {
      throw new InputError(
        `${definition.name} is an ${definition.direction} function, and this needs an ${direction} function.`,
        "not-found",
      );
    }
    const names = (direction ? this.inDirection(direction) : this.functions).map((candidate) => candidate.name);
    const kind = direction ? `${direction} function` : "function";
    throw new InputError(`No ${kind} is named ${quote(name)}${didYouMean(name, names) || "."}`, "not-found");
  }

  /** Everything that a record of the function can be rejected with. */
  errorsOf(definition: FunctionDefinition): ErrorDefinition[] {
    const { errors, direction } = definition;
    const common = direction === "input" ? this.commonErrors : [];
    const all = [...errors, ...common.filter(({ code }) => !errors.some((own) => own.code === code))];
    return withCutoffError(all, definition);
  }

  /** A typed codec for one of our layouts, named `file.layout`. */
  codec<Name extends keyof RecordTypes>(name: Name): Codec<RecordTypes[Name]> {
    const layout = this.layouts.get(name);
    if (!layout) throw new InputError(`No layout is named ${quote(name)}${didYouMean(name, this.layouts.keys())}`);
    return {
      layout,
      decode: (record, encoding) => decodeRecord(record, layout, encoding),
      encode: (values, encoding) => encodeRecord(values, layout, encoding),
    };
  }
}
