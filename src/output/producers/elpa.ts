import { shortId } from "../../store/collections/parts.js";
import type { Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import type { RowsOf } from "./parts/rows-of.js";

export const elpa: Producer = {
  reads: ["participants"],
  *rows(context): RowsOf<"elpa.detail"> {
    for (const { id, name, locked, chilled } of context.rowsOf("participants")) {
      const chill = chilled ? "Y" : "N";
      yield {
        values: {
          participant: shortId(id),
          description: fitText(name, 10),
          sdfsEligible: locked ? "0" : "1",
          valuedReceiveChill: chill,
          freeReceiveChill: chill,
        },
      };
    }
  },
};
