import type { Place } from "../../records/layout.js";

/** Why a whole transmission is answered with a CF2ERR. */
export class Refusal {
  constructor(
    readonly code: string,
    /** The facts of this case, for the journal. */
    readonly detail?: string,
    readonly place: Place & { record: number; value: string } = {
      record: 1,
      name: "",
      position: 1,
      length: 0,
      value: "",
    },
    /** What to do, where the code's usual advice would mislead. */
    readonly fix?: string,
  ) {}

  static at(code: string, detail: string, record: number, column = 1, fix?: string): Refusal {
    return new Refusal(code, detail, { record, name: "", position: column, length: 1, value: "" }, fix);
  }
}
