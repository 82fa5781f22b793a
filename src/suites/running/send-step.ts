import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { InputError, messageOf } from "../../config/input-error.js";
import { detailFormat, readDetails } from "../../formats/rows/read-details.js";
import { sourceOf } from "../../formats/rows/source-of.js";
import { buildTransmission } from "../../formats/transmissions/build-transmission.js";
import { Warnings } from "../../formats/transmissions/warnings.js";
import { DroppedConnection } from "../../host/control/faults.js";
import type { Host } from "../../host/host.js";
import type { HeldBytes } from "../../records/bytes/byte-source.js";
import { fileSource } from "../../records/bytes/file-source.js";
import type { Signon } from "../../store/collections/signons.js";
import type { StepOf } from "../suite-schema.js";

type Send = StepOf<"send">["send"];

export interface Sender {
  catalog: Catalog;
  folder: string;
  signon: Signon;
  transmissionId: number;
}

/** Sends as if over SFTP. A reject or a drop is for the test's checks to judge. */
export async function sendStep(send: Send, host: Host, sender: Sender): Promise<void> {
  const warnings = new Warnings();
  const bytes = outgoingBytes(send, sender, warnings);
  for (const warning of warnings.list()) host.log.warn(`${send.file}: ${warning}`);
  try {
    const ticket = host.transmissions.begin("sftp", send.function, sender.signon.id, basename(send.file ?? "rows"));
    (await host.transmissions.submit(ticket, bytes)).reply.release();
  } catch (error) {
    if (!(error instanceof DroppedConnection)) throw error;
  } finally {
    bytes.release();
  }
}

/** A file with its own PSW record goes as it is. Of any other, `warnings` gets what was repaired. Release the bytes. */
export function outgoingBytes(send: Send, sender: Sender, warnings?: Warnings): HeldBytes {
  const { catalog, folder, signon, transmissionId } = sender;
  const definition = catalog.named(send.function, "input");
  const source = send.file === undefined ? sourceOf(send.rows ?? []) : openFile(send.file, folder);
  if (detailFormat(source, definition) === "transmission") return source;
  try {
    const { id, password, encoding, framing } = signon;
    const common = { definition, catalog, signon: id, encoding };
    const details = readDetails(source, { ...common, name: send.file ?? "The list", warnings });
    return buildTransmission(details, { ...common, password, transmissionId, framing }).bytes;
  } finally {
    source.release();
  }
}

function openFile(file: string, folder: string): HeldBytes {
  try {
    const path = resolve(folder, file);
    if (!statSync(path).isFile()) throw new Error("it is not a file");
    return fileSource(path);
  } catch (error) {
    throw new InputError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
