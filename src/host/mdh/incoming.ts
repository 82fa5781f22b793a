import { ANSWER_TYPES, type Block, type BlockCodec, type RequestType } from "../../formats/mdh/blocks.js";
import { frame, LENGTH_BYTES, looksLikeEbcdic, MalformedBlock } from "../../formats/mdh/framing.js";
import { maskBlock } from "../../formats/mdh/mask-block.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import { trimBlanks } from "../../records/layout.js";
import type { Signon } from "../../store/collections/signons.js";

/** One block from a client, read as far as it can be. */
export class Incoming {
  readonly encoding: Encoding;
  /** Empty unless it is two digits. */
  readonly type: string;
  readonly signon: string;
  /** Its type is none that a participant sends. */
  readonly isStrange: boolean;
  request: Block<RequestType> | MalformedBlock;
  private readonly text: string;

  constructor(
    /** With the length bytes. */
    readonly bytes: Buffer,
    /** The connection's, unless this is its first block. */
    encoding: Encoding | undefined,
    codec: BlockCodec,
    /** Set if the length bytes are wrong, in which case nothing after them is read. */
    readonly unreadable?: MalformedBlock,
  ) {
    this.encoding = encoding ?? (looksLikeEbcdic(bytes) ? "cp037" : "ascii");
    this.text = unreadable ? "" : bytesToText(bytes.subarray(LENGTH_BYTES), this.encoding);
    this.type = /^\d\d/.exec(this.text)?.[0] ?? "";
    this.signon = trimBlanks(this.text.slice(8, 16));
    this.isStrange = !unreadable && !Object.hasOwn(ANSWER_TYPES, this.type);
    this.request = unreadable ?? this.decode(codec);
  }

  get function(): string | undefined {
    return "function" in this.request ? this.request.function : undefined;
  }

  /** As the journal may keep it. `signon` is the one that is logged on, or else the one that the block names. */
  masked(signon: Signon | undefined, loggedOn: boolean): Buffer {
    if (this.unreadable) return this.bytes.subarray(0, LENGTH_BYTES);
    const wellFormed = !(this.request instanceof MalformedBlock);
    const masked = maskBlock(this.text, { wellFormed, loggedOn, signon });
    return masked === this.text ? this.bytes : frame(masked, this.encoding);
  }

  private decode(codec: BlockCodec): Block<RequestType> | MalformedBlock {
    if (this.isStrange) {
      const type = this.type || `(not two digits in ${this.encoding})`;
      return new MalformedBlock(`Unknown block type ${type}; send 01, 03, 05, 07 or 90`);
    }
    try {
      return codec.decode(this.text) as Block<RequestType>;
    } catch (error) {
      if (error instanceof MalformedBlock) return error;
      throw error;
    }
  }
}
