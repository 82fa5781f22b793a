import type { VNode } from "preact";
import type { FileInfo } from "../../host/downloads/file-info.js";
import { download, withQuery } from "../api.js";
import type { Action } from "../hooks.js";
import { Button } from "../parts/button.js";

/** The only way in which the console collects a file. */
export function DownloadButtons({ file: { name, signon, date }, action }: { file: FileInfo; action: Action }): VNode {
  const save = (format?: "csv"): Promise<void> =>
    action.run(() =>
      download(withQuery(`api/files/${name}`, { signon, format }), `${name}-${date}.${format ?? "dat"}`),
    );
  return (
    <span>
      <Button class="small" aria-label={`Download ${name} as sent`} onClick={() => save()}>
        As sent
      </Button>{" "}
      <Button class="small" aria-label={`Download ${name} as CSV`} onClick={() => save("csv")}>
        CSV
      </Button>
    </span>
  );
}
