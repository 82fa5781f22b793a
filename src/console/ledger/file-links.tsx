import type { VNode } from "preact";
import type { FileLink } from "../../host/views/kept-cycles.js";
import type { Query } from "../api.js";
import { shortDate } from "../format.js";
import { href } from "../route.js";

/** The page with a kept file's records, or with those of them that the filter picks. */
export const recordsHref = (file: FileLink, filter?: Query): string =>
  href("ledger/records", { file: file.function, date: file.date, ...filter });

export function FileLinks({ files, filter }: { files: (FileLink | undefined)[]; filter: Query }): VNode {
  return (
    <div class="row tight">
      {files.map(
        (file) =>
          file && (
            <a key={file.function + file.date} class="chip" href={recordsHref(file, filter)}>
              <b class="mono">{file.function}</b> {shortDate(file.date).slice("Mon, ".length)}
            </a>
          ),
      )}
    </div>
  );
}
