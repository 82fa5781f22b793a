import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { detailFormat, ROW_UNITS, readDetails } from "../formats/rows/read-details.js";
import { ANY_GROUP, buildTransmission } from "../formats/transmissions/build-transmission.js";
import { Warnings } from "../formats/transmissions/warnings.js";
import { type CheckOptions, checkFile, type Verdict } from "../input/check-file.js";
import type { ByteSource } from "../records/bytes/byte-source.js";
import { detectForm } from "../records/splitting/detect-form.js";
import { uploadWrapping } from "../records/splitting/wrappings.js";
import { fullId } from "../store/collections/parts.js";

export interface UserFileVerdict extends Verdict {
  /** Where a record stood in the user's file, if a PSW and a trailer were put around it. */
  rowOf(record: number): number | undefined;
  unit: "row" | "line" | "record";
}

/** As `checkFile`, for anything that `send` takes. */
export async function checkUserFile(
  source: ByteSource,
  options: CheckOptions & { signon?: string; name?: string },
): Promise<UserFileVerdict> {
  const { definition, strict } = options;
  const format = source.size === 0 || uploadWrapping(source) ? "transmission" : detailFormat(source, definition);
  const unit = ROW_UNITS[format];
  if (format === "transmission" || (strict && format === "records"))
    return { ...(await checkFile(source, options)), rowOf: () => undefined, unit };

  const warnings = new Warnings();
  if (format === "records")
    warnings.add("There is no PSW record, so one and a trailer were added, as `ccfsim send` adds them.", 1);
  const encoding = format === "records" ? detectForm(source, { width: definition.recordLength }).encoding : "ascii";
  const settings = {
    ...options,
    ...credentials(options),
    encoding,
    warnings,
    transmissionId: 1,
    framing: "fixed",
  } as const;
  const { bytes, rowOf } = buildTransmission(readDetails(source, settings), settings);
  try {
    const verdict = await checkFile(bytes, options);
    return { ...verdict, warnings: [...warnings.list(), ...verdict.warnings], rowOf, unit };
  } finally {
    bytes.release();
  }
}

function credentials({ host, signon }: Pick<CheckOptions, "host"> & { signon?: string }): {
  signon: string;
  password: string;
} {
  if (!host) return { signon: signon ?? ANY_GROUP, password: "" };
  if (signon === undefined) throw new InputError("The file has no PSW record, so say with --signon who sends it.");
  const known = host.store.state.signons.get(fullId(signon.toUpperCase()) ?? "");
  if (known) return { signon: known.id, password: known.password };
  const ids = Array.from(host.store.state.signons.rows(), ({ id }) => id);
  throw new InputError(
    `The scenario has no signon ${quote(signon)}${didYouMean(fullId(signon) ?? signon, ids) || "."}`,
  );
}
