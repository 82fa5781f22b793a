import { type DecodedDetail, decodeDetail } from "../../formats/rows/write-json.js";
import type { FileCheck } from "../../scenario/checks.js";
import type { Viewpoint } from "../checked-host.js";
import { equals, whereConditions } from "../condition.js";
import type { Search } from "../search.js";

type FileDetail = DecodedDetail & { number: number };

/** Reads the file that is open now. A check is no download: it leaves no journal entry, and uses up no fault. */
export function fileSearch(check: FileCheck, { host, signon }: Viewpoint): Search<FileDetail> {
  const name = check.function;
  return {
    noun: [`${name} record`, `${name} records`],
    conditions: [
      ...whereConditions(check.where, ({ fields }: FileDetail) => fields),
      ...equals(["layout"], check.layout, ({ layout }: FileDetail) => layout),
    ],
    async scan(visit) {
      const { details } = await host.files.openDetails({
        door: "sftp",
        name,
        signon: check.signon ?? signon,
        peek: true,
      });
      try {
        let number = 0;
        for (const record of details.records()) visit({ ...decodeDetail(record), number: ++number }, number);
      } finally {
        details.release();
      }
    },
    label: ({ number }) => `detail ${number} of ${name}`,
  };
}
