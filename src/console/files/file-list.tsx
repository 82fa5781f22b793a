import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { useFunctions } from "../directory.js";
import { grouped, moment, shortDate } from "../format.js";
import { ClockContext, useAction } from "../hooks.js";
import { Empty, Problem } from "../parts/states.js";
import { href } from "../route.js";
import { DownloadButtons } from "./download-buttons.js";

export function FileList({ files }: { files: FileInfo[] }): VNode {
  const { now } = useContext(ClockContext);
  const titles = new Map(useFunctions().data?.map(({ name, title }) => [name, title]));
  const isReload = (file: FileInfo): boolean => file.name !== file.function;
  const action = useAction();
  return (
    <section class="card" aria-label="Open files">
      <div class="card-head">
        <h2>
          Ready to collect <span class="muted">Looking at a file changes nothing. A download collects it</span>
        </h2>
      </div>
      <Problem error={action.error} />
      {files.length === 0 ? (
        <Empty title="No file is open for this signon">
          <a href={href("today")}>Today</a> shows when each one opens.
        </Empty>
      ) : (
        <table class="files">
          <thead>
            <tr>
              <th>File</th>
              <th>Contents</th>
              <th>Cut on</th>
              <th>Open until</th>
              <th class="right">Records</th>
              <th class="right">Download</th>
            </tr>
          </thead>
          <tbody>
            {files
              .toSorted((a, b) => Number(isReload(b)) - Number(isReload(a)))
              .map((file) => (
                <tr key={file.name}>
                  <td>
                    <a class="mono" href={href(`files/${file.name}`, { signon: file.signon })}>
                      {file.name}
                    </a>
                  </td>
                  <td>
                    <span class="muted">
                      {isReload(file) ? `Reload of ${file.function}` : titles.get(file.function)}
                    </span>
                  </td>
                  <td class="figures">{shortDate(file.date)}</td>
                  <td class="figures">{moment(file.closesAt, now)}</td>
                  <td class="right">{grouped(file.recordCount)}</td>
                  <td class="right figures">
                    <DownloadButtons file={file} action={action} />
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
