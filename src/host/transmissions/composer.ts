import { toEastern } from "../../calendar/eastern.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import { buildTransmission } from "../../formats/transmissions/build-transmission.js";
import type { Encoding } from "../../records/code-page.js";
import { encodeField, type FieldInput } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";
import { checkFieldNames } from "../../records/record-codec.js";
import { RecordWriter } from "../../records/record-writer.js";
import type { Signon } from "../../store/collections/signons.js";
import type { HostCore } from "../core.js";
import { signonNamed } from "../signons.js";
import type { DecodedAnswer, Transmissions } from "./transmissions.js";

export interface Composition {
  signon: string;
  /** The lowest that is free, if left out. */
  transmissionId?: number;
  /** A function with one layout needs no `layout`. */
  records: { layout?: string; values: object }[];
}

export interface PreviewedRecord {
  /** With blanks for each value that does not fit. */
  text: string;
  problems: { field: string; text: string }[];
}

export interface Preview {
  transmissionId: number;
  records: PreviewedRecord[];
}

const HIGHEST_ID = 999;

/** Makes a transmission from field values, as a signon's own program would. */
export class Composer {
  /** IDs that are on their way, and so not yet known to the store as used. */
  private readonly underWay = new Set<string>();

  constructor(
    private readonly core: HostCore,
    private readonly transmissions: Transmissions,
  ) {}

  preview(functionName: string, composition: Composition): Promise<Preview> {
    const definition = this.core.catalog.named(functionName, "input");
    return this.core.read((now) => {
      const { transmissionId, records } = this.prepare(definition, composition, now);
      return { transmissionId, records };
    });
  }

  async send(functionName: string, composition: Composition): Promise<DecodedAnswer> {
    const { core, transmissions, underWay } = this;
    const definition = core.catalog.named(functionName, "input");
    const { bytes, key, ticket } = await core.read((now) => {
      const { signon, transmissionId, records } = this.prepare(definition, composition, now);
      const problems = records.flatMap(({ problems }, index) =>
        problems.map(({ field, text }) => `records[${index}].values.${field}: ${text}`),
      );
      if (problems.length > 0) throw new InputError(problems.slice(0, 20).join("\n"));
      const { id, password, encoding, framing } = signon;
      const details = records.map(({ text }, row) => ({ text, row }));
      const options = { definition, catalog: core.catalog, signon: id, password, transmissionId, encoding, framing };
      const { bytes } = buildTransmission(details, options);
      const key = `${id} ${definition.name} ${transmissionId}`;
      underWay.add(key);
      return { bytes, key, ticket: transmissions.begin("http", definition.name, id) };
    });
    try {
      transmissions.checkSize(bytes.size);
      return transmissions.decode(ticket, await transmissions.submit(ticket, bytes));
    } finally {
      underWay.delete(key);
      bytes.release();
    }
  }

  private prepare(definition: FunctionDefinition, composition: Composition, now: number): Preview & { signon: Signon } {
    const signon = signonNamed(this.core.store, composition.signon);
    const records = composition.records.map(({ layout: name, values }, index) => {
      try {
        const layout = layoutNamed(definition, name);
        checkFieldNames(values, layout);
        return write(values, layout, signon.encoding);
      } catch (error) {
        throw error instanceof InputError ? new InputError(`records[${index}]: ${error.message}`) : error;
      }
    });
    const transmissionId = composition.transmissionId ?? this.freeId(signon.id, definition.name, toEastern(now).date);
    return { signon, records, transmissionId };
  }

  private freeId(signon: string, name: string, date: string): number {
    for (let id = 1; id <= HIGHEST_ID; id++) {
      const used = this.core.store.transmissionIds.isUsed({ date, signon, function: name, id });
      if (!used && !this.underWay.has(`${signon} ${name} ${id}`)) return id;
    }
    throw new InputError(`Signon ${signon} has used all ${HIGHEST_ID} of today's IDs for ${name}.`, "conflict");
  }
}

function layoutNamed({ name: functionName, layouts }: FunctionDefinition, name: string | undefined): CatalogLayout {
  const layout = layouts.find((candidate) => (name === undefined ? layouts.length === 1 : candidate.name === name));
  if (layout) return layout;
  const names = layouts.map((candidate) => candidate.name);
  if (name === undefined) throw new InputError(`give a layout, one of ${names.join(", ")}`);
  throw new InputError(`${functionName} has no layout ${quote(name)}${didYouMean(name, names)}`);
}

function write(values: object, layout: CatalogLayout, encoding: Encoding): PreviewedRecord {
  const problems: PreviewedRecord["problems"] = [];
  const writer = new RecordWriter(
    layout,
    (value, field) => encodeField(padded(value, field), field, encoding),
    encoding,
  );
  const record = writer.write(values, {
    onMisfit: ({ value, reason }, { name }) => problems.push({ field: name, text: `${quote(value)} ${reason}` }),
  });
  return { text: record.toString("latin1"), problems };
}

/** Raw text may leave off its trailing blanks. */
function padded(value: FieldInput, { length }: Field): FieldInput {
  const isRaw = typeof value === "object" && typeof value?.raw === "string";
  return isRaw ? { raw: value.raw.padEnd(length) } : value;
}
