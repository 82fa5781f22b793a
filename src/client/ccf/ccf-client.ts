import type { Catalog } from "../../catalog/catalog.js";
import { loadCatalogAndWarn } from "../../catalog/load-catalog.js";
import type { InputRecords, OutputRecords } from "../../catalog/record-types.generated.js";
import { InputError } from "../../config/input-error.js";
import { sourceOf } from "../../formats/rows/source-of.js";
import { takeAll } from "../../records/bytes/byte-source.js";
import { decodeRecord, type RecordInput, type RecordValues } from "../../records/record-codec.js";
import { type CcfClientOptions, type CcfHost, connectionTo } from "./connection.js";
import { type GetOptions, getFile } from "./get-file.js";
import { fileAsItIs, goesAsItIs, type SendOptions, wrappedFile } from "./outgoing-file.js";
import { sendFile } from "./send-file.js";
import type { SendVerdict } from "./verdict.js";

type Each<Values> = Values extends unknown ? RecordInput<Values> & { layout?: string } : never;

/** A detail of an input function, by its fields' names. The header may be left out. */
export type SendRow<Name extends string> = Name extends keyof InputRecords ? Each<InputRecords[Name]> : object;

export interface SendResult extends SendVerdict {
  /** The reply's bytes. */
  reply: Buffer;
}

export interface GetResult<Values = RecordValues> {
  function: string;
  /** The details, without the envelope. */
  records: Values[];
  /** The file as it arrived. */
  bytes: Buffer;
  warnings: string[];
}

/** A participant's side of CCF-II, over SFTP. Each call logs on and off, so there is nothing to close. */
export class CcfClient {
  // Private to the language, so that logging a client does not show its password.
  readonly #options: CcfClientOptions;
  readonly #host: CcfHost;
  readonly #catalog: Catalog;

  /** `host` can be what `startHost` gave. */
  constructor(host: CcfHost, options: CcfClientOptions) {
    this.#host = host;
    this.#options = options;
    this.#catalog = loadCatalogAndWarn(options.functions);
  }

  /** Sends rows, or the contents of a CSV, JSON or record file. A reject or a CF2ERR is a result, and is not thrown. */
  async send<Name extends string>(
    functionName: Name,
    input: Iterable<SendRow<Name>> | Buffer | string,
    options: SendOptions = {},
  ): Promise<SendResult> {
    const subject = { definition: this.#catalog.named(functionName, "input"), catalog: this.#catalog };
    const notices: string[] = [];
    const connection = connectionTo(this.#host, this.#options, (notice) => notices.push(notice));
    const { signon, password } = this.#options;
    const held: { release(): void }[] = [];
    try {
      const source = sourceOf(input);
      held.push(source);
      const asItIs = goesAsItIs(source, subject, options);
      if (!asItIs && !password) throw new InputError("The PSW record needs the signon's password, also with a key.");
      const file = asItIs
        ? fileAsItIs(source, subject)
        : wrappedFile(source, subject, { ...options, signon, password: password ?? "", name: "The input" });
      held.push(file);
      const { verdict, reply } = await sendFile(connection, file);
      return { ...verdict, warnings: [...notices, ...verdict.warnings], reply: takeAll(reply) };
    } finally {
      for (const bytes of held) bytes.release();
    }
  }

  /** Collects an output file, or a reload such as SPEC1. Throws if it is closed, or disagrees with its envelope. */
  async get<Name extends string>(
    functionName: Name,
    options: GetOptions = {},
  ): Promise<GetResult<Name extends keyof OutputRecords ? OutputRecords[Name] : RecordValues>> {
    const warnings: string[] = [];
    const connection = connectionTo(this.#host, this.#options, (notice) => warnings.push(notice));
    const { bytes, file, details } = await getFile(connection, functionName, this.#catalog, options);
    const records = Array.from(details(), ({ text, layout, number }) => {
      const { values, problems } = decodeRecord(text, layout, file.encoding);
      warnings.push(...problems.map(({ field }) => `Record ${number} has an unreadable ${field.name}.`));
      return values as never;
    });
    return { function: file.definition.name, records, bytes: takeAll(bytes), warnings };
  }
}
