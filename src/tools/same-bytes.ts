import { fileBytes, type RecordFile } from "../formats/record-file.js";
import type { ByteSource } from "../records/bytes/byte-source.js";

/** The first offset at which writing the file's records again would not give its bytes, if there is one. */
export function firstDifference(file: RecordFile, source: ByteSource): number | undefined {
  function* texts(): Generator<string> {
    for (const { text } of file.records()) yield text;
  }
  let offset = 0;
  for (const chunk of fileBytes(texts(), file)) {
    const original = source.read(offset, chunk.length);
    if (!chunk.equals(original)) return offset + chunk.findIndex((byte, i) => byte !== original[i]);
    offset += chunk.length;
  }
  return offset === source.size ? undefined : offset;
}
