import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { ANSWER_TYPES, type Block, BlockCodec, type BlockInput, type RequestType } from "../../formats/mdh/blocks.js";
import { ENCODINGS, type Encoding, missingCharacter } from "../../records/code-page.js";
import { signonId } from "../ccf/connection.js";
import { checkTimeout } from "../check-timeout.js";
import { Line, type MdhHost, type TracedBlock } from "./line.js";
import { MdhError } from "./mdh-error.js";

export interface SessionOptions {
  /** Long or short: 00002001 or 2001. */
  signon: string;
  password: string;
  /** ASCII if left out. */
  encoding?: Encoding;
  /** How long an answer may take. 120 if left out. */
  timeoutSeconds?: number;
  /** Sees every block in both directions. */
  onBlock?: (block: TracedBlock) => void;
}

type Verdict = Block<"02" | "04" | "06" | "08" | "91">;

const SUBJECTS = { "02": "logon", "04": "function", "06": "input", "08": "data request", "91": "logoff" };

/** A logged-on connection, which puts the prefix on each block and throws the host's rejections. */
export class Session {
  /** The 06 that answered the logon, if one did. */
  recovered: Block<"06"> | undefined;
  private userNumber = "";

  private constructor(
    readonly line: Line,
    readonly catalog: Catalog,
    readonly signon: string,
    readonly encoding: Encoding,
  ) {}

  static async open(host: MdhHost, options: SessionOptions, catalog: Catalog): Promise<Session> {
    const { password, encoding = "ascii", timeoutSeconds = 120, onBlock } = options;
    const signon = signonId(options.signon);
    if (!ENCODINGS.includes(encoding)) throw new InputError(`The encoding must be one of ${ENCODINGS.join(", ")}.`);
    // The codec's own refusal would quote the value.
    if (!password || password.length > 8 || missingCharacter(password, "ascii") !== undefined) {
      throw new InputError("The password of a logon has 1 to 8 ASCII characters.");
    }
    checkTimeout(timeoutSeconds);
    const line = new Line(host, new BlockCodec(catalog), { encoding, timeoutSeconds, onBlock });
    const session = new Session(line, catalog, signon, encoding);
    try {
      line.send({ type: "01", signon, password });
      const answer = await line.receive("02", "06");
      if (answer.type === "06") session.recovered = answer;
      else session.accept(answer);
      session.userNumber = answer.userNumber;
      return session;
    } catch (error) {
      line.close();
      throw error;
    }
  }

  async ask<Type extends RequestType>(
    request: BlockInput<Type> & { type: Type },
  ): Promise<Block<(typeof ANSWER_TYPES)[Type]>> {
    this.line.send({ ...request, signon: this.signon, userNumber: this.userNumber } as BlockInput);
    const answer = await this.line.receive(ANSWER_TYPES[request.type]);
    this.accept(answer as unknown as Verdict);
    return answer;
  }

  accept(answer: Verdict): void {
    const { type, response, reason } = answer;
    if (response === "A") return;
    const text = ("text" in answer && answer.text) || new BlockCodec(this.catalog).meaning(type, reason);
    throw new MdhError(`The host rejected the ${SUBJECTS[type]} with reason ${reason}. ${text}.`, type, reason);
  }
}
