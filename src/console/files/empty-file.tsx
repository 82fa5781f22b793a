import { Fragment, type VNode } from "preact";
import type { FileInfo } from "../../host/downloads/file-info.js";
import type { CycleRecords } from "../../host/views/cycle-records.js";
import type { EventForm } from "../../host/views/event-forms.js";
import { useFunctions } from "../directory.js";
import { counted, lowerWords } from "../format.js";
import { useLoad } from "../hooks.js";
import { recordsHref } from "../ledger/file-links.js";
import { href } from "../route.js";
import { Explained } from "../terms/explained.js";

/** Says why a signon's file has no details, and what would give it some. */
export function EmptyFile({ file }: { file: FileInfo }): VNode {
  const whole = useLoad<CycleRecords>(`api/cycles/${file.function}/${file.date}?limit=1`, { live: false }).data;
  const forms = useLoad<EventForm[]>("api/event-forms", { live: false }).data ?? [];
  const causes = forms.filter(({ files }) => files.includes(file.function));
  const about = useFunctions().data?.find(({ name }) => name === file.function)?.about;
  if (file.recordCount > 0 && whole?.total) return <p class="empty">The file has no more details.</p>;
  return (
    <div class="empty">
      <strong>The file has no details</strong>
      {whole?.total === 0 && <p>When it was cut, there was nothing to report to anyone.</p>}
      {Boolean(whole?.total) && (
        <p>
          There was nothing to report to signon {file.signon}. Others got{" "}
          <a href={recordsHref(file)}>{counted(whole?.total ?? 0, "record")}</a>.
        </p>
      )}
      <p>
        <Explained>{about}</Explained>
      </p>
      {causes.length > 0 && (
        <p>
          To fill a later one, add to{" "}
          {causes.map(({ collection }, index) => (
            <Fragment key={collection}>
              {index > 0 && " or "}
              <a href={href(`events/${collection}`)}>{lowerWords(collection)}</a>
            </Fragment>
          ))}
          .
        </p>
      )}
    </div>
  );
}
