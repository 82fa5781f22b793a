import { InputError } from "../../config/input-error.js";

/** The host rejected a block, or answered with a 99. */
export class MdhError extends InputError {
  override readonly name: string = "MdhError";

  constructor(
    message: string,
    /** The type of the host's answer: 02, 04, 06, 08, 91 or 99. */
    readonly block: string,
    /** Its reason code. A 99 has none. */
    readonly reason?: string,
  ) {
    super(message, "forbidden");
  }
}
