import type { Catalog } from "../../catalog/catalog.js";
import type { IcmPassword } from "../../catalog/record-types.generated.js";
import { fieldNamed, fieldText, layoutOf } from "../../records/layout.js";
import { FramingError } from "../../records/splitting/slips.js";
import type { FramedRecord } from "../../records/splitting/split-records.js";
import { uploadWrapping } from "../../records/splitting/wrappings.js";
import { fullId } from "../../store/collections/parts.js";
import { whyNoPassword } from "./missing-password.js";
import { Refusal } from "./refusal.js";
import { TAB, type Upload } from "./upload.js";

export interface PasswordRecord {
  /** In its 8-character form. Undefined, like the ID, if it is malformed. */
  signon: string | undefined;
  transmissionId: number | undefined;
  password: string;
  activity: string;
  /** A refusal that points at one of the record's fields. */
  refuse(code: string, field: keyof IcmPassword, detail?: string): Refusal;
}

export function readPassword(upload: Upload, catalog: Catalog): PasswordRecord | Refusal {
  const wrapping = uploadWrapping(upload.source);
  if (wrapping)
    return Refusal.at("230", new FramingError(`the file is ${wrapping.kind}.`, 1, 0).message, 1, 1, wrapping.remedy);
  let first: FramedRecord | undefined;
  try {
    first = upload.framed().next().value;
  } catch (error) {
    if (!(error instanceof FramingError)) throw error;
    const startsRight = /PSW|\xd7\xe2\xe6/.test(upload.source.read(0, 12).toString("latin1"));
    if (startsRight) return upload.misframed() ?? Refusal.at("112", error.message, error.record, error.column);
    return whyNoPassword(upload, catalog) ?? Refusal.at("230", error.message, error.record, error.column);
  }
  if (first === undefined) return new Refusal("820");
  const { layout, decode } = catalog.codec("icm.password");
  if (!layoutOf(first.text, [layout]))
    return whyNoPassword(upload, catalog) ?? Refusal.at("230", "columns 1-3 must be PSW", 1);

  const text = first.text.padEnd(layout.length);
  const { signon = "", password = "", activity = "", transmissionId } = decode(text).values;
  const tab = text.indexOf("\t");
  return {
    signon: fullId(signon),
    transmissionId: transmissionId || undefined,
    password,
    activity,
    refuse(code, name, detail) {
      const field = fieldNamed(layout, name);
      // A shifted record can put the password in any of its fields, so only values of the right shape are shown.
      const shown = name !== "password" && code !== "240" && code !== "107";
      const cause = tab >= 0 ? new FramingError(TAB, 1, first.offset, tab + 1).message : detail;
      return new Refusal(code, cause, { ...field, record: 1, value: shown ? fieldText(text, field) : "" });
    },
  };
}
