export type { Encoding } from "../records/code-page.js";
export type { Framing } from "../records/framing.js";
export type { RecordInput } from "../records/record-codec.js";
export { type DecodedRecordFile, decodeFile, encodeTransmission, type RecordCodec, recordCodec } from "./codecs.js";
